"""What the server holds while it runs, and how a request reaches it."""

import hashlib
from collections.abc import Callable
from functools import wraps
from typing import TYPE_CHECKING, Any

from flask import current_app, g, jsonify, request, url_for
from flask.typing import ResponseReturnValue

from hydrospec.pipeline.live import Loader
from hydrospec.web.folder import PROJECTS, Folder, refusal
from hydrospec.web.jobs import Jobs
from hydrospec.web.store import State, Store

if TYPE_CHECKING:
    from hydrospec.importer.summary import Imported

Route = Callable[..., ResponseReturnValue]


class Desk:
    """`first` is the project that the command named, if any. `imports` has each document as it was read."""

    def __init__(self, folder: Folder, loader: Loader, first: str) -> None:
        self.folder, self.loader, self.first = folder, loader, first
        self.jobs = Jobs()
        self.imports: dict[tuple[str, ...], Imported] = {}
        self._stores: dict[str, Store] = {}

    def store(self, name: str) -> Store:
        if name not in self._stores:
            if not name.lower().endswith(PROJECTS) and name != self.first:
                raise refusal("this is not a project file", file=name)
            self._stores.setdefault(name, Store(self.folder, name, self.loader))
        return self._stores[name]


def desk() -> Desk:
    found: Desk = current_app.extensions["desk"]
    return found


def with_store(route: Route) -> Route:
    """Gives a route the project in its address, which no other request may use meanwhile."""

    @wraps(route)
    def locked(**parts: Any) -> ResponseReturnValue:
        store = desk().store(g.project)
        with store.lock:
            return route(store, **parts)

    return locked


def seen(store: Store) -> State:
    """The project, provided that it is still what the page showed when the request was sent."""
    return store.seen(request.headers.get("X-Version", ""))


def done(said: str = "", go: str = "") -> ResponseReturnValue:
    """The answer to a change. The page then refreshes itself, or goes to another address."""
    return jsonify(said=said, go=go)


def part_url(path: str, **more: Any) -> str:
    return url_for("screens.part", at=path, **more) if path else url_for("screens.scheme", **more)


def anchor(path: str) -> str:
    """An id for an element. A path may hold any character."""
    return "a" + hashlib.sha256(path.encode(errors="replace")).hexdigest()[:12]

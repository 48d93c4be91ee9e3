"""Puts the page together: its guards, routes, templates and errors."""

import mimetypes
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from flask import Flask, Response, g, jsonify, render_template, request
from flask.typing import ResponseReturnValue
from jinja2 import StrictUndefined
from markupsafe import Markup
from werkzeug.exceptions import HTTPException, RequestEntityTooLarge

from hydrospec import resources
from hydrospec.digits import capitalised, counted, spoken_value, uncapitalised
from hydrospec.errors import Fault, InputError, Place
from hydrospec.outputs.markup import printable
from hydrospec.pipeline.live import Loader
from hydrospec.report.document.prose import sentence
from hydrospec.status import SHAPES, STATUS_WORDS
from hydrospec.web.desk import Desk, anchor, desk, part_url
from hydrospec.web.folder import Folder
from hydrospec.web.guards import UPLOAD_BYTES, guard
from hydrospec.web.routes import details, downloads, editing, imports, reviewing, revisions, screens, start
from hydrospec.web.store import Conflict

_RECORD_KEY = re.compile(r"in the project: \{file: \.\.\., (\w+): [^}]*\}")
_PATH_FIRST = re.compile(r"^[a-z_]+\.\S+: ")


def make_app(folder: Path, project: str, packs: Sequence[str], token: str, port: int) -> Flask:
    # Windows takes these from its registry, where other programs often set them wrong.
    mimetypes.add_type("text/javascript", ".js")
    mimetypes.add_type("text/css", ".css")
    app = Flask(__name__)
    app.extensions["desk"] = Desk(Folder(folder), Loader(folder, packs), project)
    guard(app, token, port)
    _set_up_templates(app)
    app.register_blueprint(start.routes)
    for module in (screens, editing, details, reviewing, revisions, downloads, imports):
        app.register_blueprint(module.routes, url_prefix="/project/<project>")

    @app.url_value_preprocessor
    def take_project(_endpoint: str | None, values: dict[str, Any] | None) -> None:
        g.project = values.pop("project", "") if values else ""

    @app.url_defaults
    def give_project(endpoint: str, values: dict[str, Any]) -> None:
        if g.get("project") and app.url_map.is_endpoint_expecting(endpoint, "project"):
            values.setdefault("project", g.project)

    @app.get("/maths.css")
    def maths_style() -> Response:
        return Response((resources.TEMPLATES / "maths.css").read_bytes(), mimetype="text/css")

    app.register_error_handler(InputError, _refuse)
    app.register_error_handler(HTTPException, _refuse_request)
    return app


def _set_up_templates(app: Flask) -> None:
    app.jinja_options = {
        "undefined": StrictUndefined,
        "trim_blocks": True,
        "lstrip_blocks": True,
        "finalize": _printable,
    }
    app.jinja_env.globals.update(SHAPES=SHAPES, STATUS_WORDS=STATUS_WORDS, part_url=part_url, counted=counted)
    app.jinja_env.filters.update(
        anchor=anchor,
        capitalised=capitalised,
        sentence=sentence,
        spoken=spoken_value,
        uncapitalised=uncapitalised,
        pathless=_pathless,
        for_the_page=_for_the_page,
    )


def _printable(item: object) -> object:
    if isinstance(item, str) and not isinstance(item, Markup) and not item.isprintable():
        return "\n".join(map(printable, item.splitlines()))
    return item


def _pathless(cause: str) -> str:
    """A fault that stands beside its field need not name it."""
    return _PATH_FIRST.sub("", cause)


def _for_the_page(mend: str) -> str:
    """Where the project file has a key for a record, the page has a field."""
    return _RECORD_KEY.sub(r"in the field “\1”", mend)


def _refuse(error: InputError) -> ResponseReturnValue:
    return _faults(error.faults, 409 if isinstance(error, Conflict) else 422)


def _refuse_request(error: HTTPException) -> ResponseReturnValue:
    cause, mend = error.description or error.name, ""
    if error.code == 403:  # it gets no template, as it may not fetch the style sheet
        return Response(cause, 403, mimetype="text/plain")
    if isinstance(error, RequestEntityTooLarge):
        cause = f"this is too large: files may have {UPLOAD_BYTES // 2**20} MB in all"
    elif error.code == 500:
        cause = "hydrospec met a fault of its own, so there is no result"
        mend = "Please report it, with what its window has printed."
    return _faults([Fault(Place(""), cause, mend)], error.code or 500)


def _faults(faults: Sequence[Fault], status: int) -> ResponseReturnValue:
    if request.method == "POST" or "X-Dialog" in request.headers:
        return jsonify(faults=render_template("faults.html", faults=faults)), status
    name = g.get("project", "")
    return render_template("broken.html", faults=faults, name=name, stamp=desk().folder.stamp()), status

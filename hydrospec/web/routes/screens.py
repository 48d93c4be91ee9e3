"""The screens of a project, and the working of its values and checks."""

from typing import Any

from flask import Blueprint, Response, abort, g, redirect, render_template, request
from flask.typing import ResponseReturnValue

from hydrospec.errors import InputError
from hydrospec.forms.hints import DETAILS
from hydrospec.project.binding import Address
from hydrospec.project.labels import parts_of
from hydrospec.project.schema import statable
from hydrospec.report.charts.drawing import draw
from hydrospec.web import changes
from hydrospec.web.desk import desk, part_url, with_store
from hydrospec.web.folder import refusal
from hydrospec.web.jobs import DRAWING
from hydrospec.web.store import Store
from hydrospec.web.views.drawings import drawings_for
from hydrospec.web.views.fields import Field
from hydrospec.web.views.part import ROWS, Part
from hydrospec.web.views.plots import record_figure
from hydrospec.web.views.screen import Screen
from hydrospec.web.views.working import Typesetter

routes = Blueprint("screens", __name__)


def screen_of(store: Store) -> Screen:
    """With what is being typed into a field, if that can be read."""
    if path := request.args.get("typing"):
        try:
            text = changes.with_field_unit(request.args.get("text", ""), request.args.get("unit", ""))
            return Screen(store, store.checked({path: text}))
        except InputError:
            abort(Response(status=204))
    return Screen(store, store.checked())


def render(template: str, screen: Screen, **more: Any) -> str:
    return render_template(template, screen=screen, results=screen.results, project=screen.project, **more)


@routes.get("/")
@with_store
def scheme(store: Store) -> ResponseReturnValue:
    screen = screen_of(store)
    return render("scheme.html", screen, drawings=drawings_for(screen), details=DETAILS)


@routes.get("/part")
@with_store
def part(store: Store) -> ResponseReturnValue:
    screen, path = screen_of(store), request.args.get("at", "")
    if (instance := screen.project.instances.get(path)) is None:
        return redirect(part_url(path.rpartition(".")[0]))
    starts = {name: max(request.args.get(f"from-{name}", 0, int), 0) for name in instance.component.children}
    view, drawings = Part(screen, instance, starts), drawings_for(screen, instance)
    return render(
        "part.html", screen, part=view, drawings=drawings, maths=Typesetter(screen.results), ROWS=ROWS
    )


@routes.get("/stamp")
@with_store
def stamp(store: Store) -> ResponseReturnValue:
    """The page asks for it now and then, to follow changes that were made outside."""
    try:
        return {"stamp": store.state().stamp}
    except InputError:
        return {"stamp": ""}


@routes.post("/complete")
def complete() -> ResponseReturnValue:
    g.is_idle = desk().store(g.project).complete()
    return {}


@routes.get("/value")
@with_store
def value(store: Store) -> ResponseReturnValue:
    screen = screen_of(store)
    if (found := screen.derivations.value_at(request.args["at"])) is None:
        raise refusal("the project no longer has this value")
    definition, instance = found.definition, screen.project.instances.get(found.instance.path)
    # An input takes a source and a tolerance. Any other value may be one that the submission states.
    is_claim = definition.role != "input"
    field, parts = None, {}
    if instance and (
        not is_claim or (definition.role == "quantity" and definition.name in statable(instance.component))
    ):
        field = Field(screen, instance, definition, is_claim)
        written = changes.parts_at(screen.project, Address(instance, definition.name, is_claim))
        parts = {key: written.get(key, "") for key in parts_of(definition)}
    statement = next((each for each in screen.results.statements if each.computed.path == found.path), None)
    maths = Typesetter(screen.results)
    return render(
        "dialogs/value.html", screen, value=found, field=field, parts=parts, statement=statement, maths=maths
    )


@routes.get("/check")
@with_store
def check(store: Store) -> ResponseReturnValue:
    screen, key = screen_of(store), (request.args["rule"], request.args["at"])
    if (found := next((each for each in screen.results.checks if (each.rule, each.at) == key), None)) is None:
        raise refusal("the project no longer has this check")
    return render("dialogs/check.html", screen, check=found, maths=Typesetter(screen.results))


@routes.get("/record.svg")
def plot() -> ResponseReturnValue:
    store = desk().store(g.project)
    with store.lock:
        screen = Screen(store, store.checked())
        address = changes.address_of(screen.project, request.args["at"])
        field = Field(screen, address.instance, address.instance.component.values[address.name])
    if field.record is None:
        abort(404)
    with DRAWING:
        return Response(draw(record_figure(field.record, field.definition), "svg"), mimetype="image/svg+xml")

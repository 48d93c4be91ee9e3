"""Changes to the project: values, parts, pasted rows and records."""

from flask import Blueprint, request
from flask.typing import ResponseReturnValue

from hydrospec.digits import counted, uncapitalised
from hydrospec.errors import InputError
from hydrospec.forms.editing import keys_of
from hydrospec.packs.model import Component
from hydrospec.project.labels import parts_of
from hydrospec.project.model import Instance, Project
from hydrospec.readers.files import File
from hydrospec.web import changes
from hydrospec.web.desk import anchor, desk, done, part_url, seen, with_store
from hydrospec.web.folder import refusal
from hydrospec.web.pasting import heading_of, pasted_edits
from hydrospec.web.routes.screens import render, screen_of
from hydrospec.web.routes.start import uploads
from hydrospec.web.store import Refused, Store
from hydrospec.web.views.fields import linkable
from hydrospec.web.views.part import columns_for

routes = Blueprint("editing", __name__)


@routes.post("/set")
@with_store
def set_field(store: Store) -> ResponseReturnValue:
    """A text that is refused stays in its field, with the reason, until it is mended or discarded."""
    path, typed = request.form["at"], request.form["text"]
    try:
        _set(store, path, changes.with_field_unit(typed, request.form.get("unit", "")))
    except InputError as error:
        store.refused[path] = Refused(typed, error.faults)
        return done("Not saved")
    return done("Saved")


def _set(store: Store, path: str, text: str) -> None:
    state = seen(store)
    address = changes.address_of(state.project, path)
    title = uncapitalised(address.instance.component.values[address.name].title)
    store.save(state, f"the change of the {title}", [changes.set_value(state.project, path, text)])
    store.refused.pop(path, None)
    store.tried.pop(path, None)


@routes.post("/discard")
@with_store
def discard(store: Store) -> ResponseReturnValue:
    store.refused.pop(request.form["at"], None)
    return done("Discarded")


@routes.post("/undo")
@with_store
def undo(store: Store) -> ResponseReturnValue:
    if store.tried:
        store.tried = {}
        return done("Undid the trial")
    seen(store)
    return done(f"Undid {store.undo().label}")


@routes.post("/value")
@with_store
def set_parts(store: Store) -> ResponseReturnValue:
    """A value with its source and tolerance, or a record with the way to read it."""
    state = seen(store)
    address = changes.address_of(state.project, request.form["at"])
    definition = address.instance.component.values[address.name]
    parts = {key: request.form.get(key, "").strip() for key in parts_of(definition)}
    data: tuple[File, ...] = ()
    with desk().folder.adding:
        if definition.type.kind == "record" and any(each.filename for each in request.files.values()):
            file = uploads()[0]
            data = (File(store.folder.free_name(file.name, file.content), file.content),)
            parts["file"] = data[0].name
        elif not parts[parts_of(definition)[0]] and any(parts.values()):
            raise refusal("there is no value to go with this", "Give one, or empty the other fields.")
        label = f"the change of the {uncapitalised(definition.title)}"
        store.save(state, label, [changes.set_parts(address, parts)], data)
    store.refused.pop(address.path, None)
    store.tried.pop(address.path, None)
    return done("Saved")


@routes.get("/record")
@with_store
def record_form(store: Store) -> ResponseReturnValue:
    screen = screen_of(store)
    address = changes.address_of(screen.project, request.args["at"])
    definition, parts = (
        address.instance.component.values[address.name],
        changes.parts_at(screen.project, address),
    )
    return render("dialogs/record.html", screen, path=address.path, definition=definition, parts=parts)


@routes.get("/links")
@with_store
def links_form(store: Store) -> ResponseReturnValue:
    screen = screen_of(store)
    address = changes.address_of(screen.project, request.args["at"])
    about = screen.project, address.instance, address.instance.component.values[address.name]
    return render(
        "dialogs/links.html",
        screen,
        address=address,
        offered=linkable(*about),
        linked=changes.links_of(*about),
    )


@routes.post("/links")
@with_store
def set_links(store: Store) -> ResponseReturnValue:
    _set(store, request.form["at"], ", ".join(request.form.getlist("linked")))
    return done("Saved")


def _collection(project: Project) -> tuple[Instance, Component]:
    parent = changes.instance_at(project, request.values.get("in", ""))
    if (component := parent.component.children.get(request.values.get("component", ""))) is None:
        raise refusal("choose what to add")
    return parent, component


@routes.get("/add")
@with_store
def add_form(store: Store) -> ResponseReturnValue:
    screen = screen_of(store)
    parent = changes.instance_at(screen.project, request.args.get("in", ""))
    component = parent.component.children.get(request.args.get("component", ""))
    return render("dialogs/add.html", screen, parent=parent, component=component)


@routes.post("/add")
@with_store
def add(store: Store) -> ResponseReturnValue:
    state = seen(store)
    parent, component = _collection(state.project)
    name = request.form.get("name", "").strip() or changes.free_id(parent, component)
    edits = changes.add_part(state.project, parent, component, name, {})
    store.save(state, f"the new {uncapitalised(component.title)}", edits)
    if parent.parent is None:
        return done("Added", part_url(".".join(edits[0].keys)))
    return done("Added", part_url(parent.path, _anchor=anchor(parent.path_to(component.name))))


@routes.get("/<any(copy, rename):action>")
@with_store
def name_form(store: Store, action: str) -> ResponseReturnValue:
    screen = screen_of(store)
    return render(
        f"dialogs/{action}.html", screen, instance=changes.instance_at(screen.project, request.args["at"])
    )


@routes.post("/copy")
@with_store
def copy(store: Store) -> ResponseReturnValue:
    state = seen(store)
    instance = changes.instance_at(state.project, request.form["at"])
    if (parent := instance.parent) is None:
        raise refusal("choose a part to copy")
    name = request.form.get("name", "").strip() or changes.free_id(parent, instance.component)
    block = changes.copy_of(state.project, instance)
    edits = changes.add_part(state.project, parent, instance.component, name, block)
    store.save(state, f"the copy of “{instance.label}”", edits)
    return done("Copied", part_url(".".join(edits[0].keys)))


@routes.post("/rename")
@with_store
def rename(store: Store) -> ResponseReturnValue:
    state = seen(store)
    instance = changes.instance_at(state.project, request.form["at"])
    if instance.parent is None or instance.component.single:
        raise refusal("choose a part that has a name")
    name = " ".join(request.form["name"].split())
    store.save(
        state, f"the renaming of “{instance.label}”", changes.rename_part(state.project, instance, name)
    )
    return done("Renamed", part_url(instance.path.removesuffix(instance.id) + name))


@routes.post("/remove")
@with_store
def remove(store: Store) -> ResponseReturnValue:
    state = seen(store)
    instance = changes.instance_at(state.project, request.form["at"])
    if instance.parent is None:
        raise refusal("choose a part to remove")
    store.save(state, f"the removal of “{instance.label}”", changes.remove_part(state.project, instance))
    return done(f"Removed “{instance.label}”. Undo brings it back.")


@routes.get("/paste")
@with_store
def paste_form(store: Store) -> ResponseReturnValue:
    screen = screen_of(store)
    parent, component = _collection(screen.project)
    headings = list(map(heading_of, columns_for(parent, component)))
    return render("dialogs/paste.html", screen, parent=parent, component=component, headings=headings)


@routes.post("/paste")
@with_store
def paste(store: Store) -> ResponseReturnValue:
    state = seen(store)
    parent, component = _collection(state.project)
    edits = pasted_edits(parent, component, request.form["rows"], columns_for(parent, component))
    depth = len(keys_of(parent)) + 1
    rows = counted(len({edit.keys[depth] for edit in edits}), "row")
    store.save(state, f"the paste of {rows}", edits)
    return done(f"Saved {rows}")

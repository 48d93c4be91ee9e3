"""What a reviewer does with the results: try a remedy, or waive a check."""

from flask import Blueprint, request
from flask.typing import ResponseReturnValue

from hydrospec.engine.results import Selection
from hydrospec.pipeline.check import check_project
from hydrospec.readers.files import File
from hydrospec.review.waivers.apply import new_waiver
from hydrospec.review.waivers.recording import with_waiver, without_waivers
from hydrospec.web import changes
from hydrospec.web.desk import done, seen, with_store
from hydrospec.web.folder import refusal
from hydrospec.web.routes.screens import render, screen_of
from hydrospec.web.store import Conflict, Step, Store

routes = Blueprint("reviewing", __name__)


@routes.post("/try")
@with_store
def try_remedy(store: Store) -> ResponseReturnValue:
    """As --set does, so the file stays as the submitter gave it."""
    state = seen(store)
    tried = store.tried | dict(zip(request.form.getlist("at"), request.form.getlist("to"), strict=False))
    store.loader.load(state.project.file, tried.items())
    store.tried = tried
    return done("Trying the remedy")


@routes.post("/try/keep")
@with_store
def keep_trial(store: Store) -> ResponseReturnValue:
    state = seen(store)
    store.save(state, "the remedy", [changes.set_value(state.project, *each) for each in store.tried.items()])
    store.tried = {}
    return done("Saved")


def require_no_trial(store: Store) -> None:
    if store.tried:
        raise refusal("a remedy is being tried, and is not saved", "Keep it or undo it first.")


@routes.get("/waive")
@with_store
def waive_form(store: Store) -> ResponseReturnValue:
    """For one check, or for all those of its finding."""
    require_no_trial(store)
    screen, key = screen_of(store), (request.args["rule"], request.args["at"])
    checks = [each for each in screen.results.checks if (each.rule, each.at) == key]
    if "finding" in request.args:
        checks = next((list(each.checks) for each in screen.findings if each.lead in checks), checks)
    if not (checks := list(filter(screen.may_waive, checks))):
        raise refusal("there is no longer anything to waive here")
    return render("dialogs/waive.html", screen, checks=checks)


@routes.post("/waive")
@with_store
def waive(store: Store) -> ResponseReturnValue:
    require_no_trial(store)
    state, form = seen(store), request.form
    if form["stamp"] != state.stamp:  # a waiver is granted on the figures that the reviewer saw
        raise Conflict
    if not (chosen := form.getlist("checks")):
        raise refusal("no check is ticked")
    results, file = check_project(state.project, Selection()), state.review or File(store.review_name, b"")
    for rule, _, at in (each.partition(" ") for each in chosen):
        file = File(file.name, with_waiver(file, new_waiver(results, rule, at, form["reason"], form["by"])))
    store.write(Step("the waiver", state.review, file))
    store.reviewer = form["by"].strip()
    return done("The waiver is saved")


@routes.post("/withdraw")
@with_store
def withdraw(store: Store) -> ResponseReturnValue:
    if (before := seen(store).review) is None:
        raise refusal("there is no waiver to withdraw")
    checks = {(rule, at) for rule, _, at in (each.partition(" ") for each in request.form.getlist("checks"))}
    store.write(
        Step("the withdrawal of the waiver", before, File(before.name, without_waivers(before, checks)))
    )
    return done("The waiver is withdrawn. Undo brings it back.")

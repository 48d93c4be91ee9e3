"""Evaluates a whole project and gathers its Results."""

from collections.abc import Iterable, Iterator
from itertools import repeat

import numpy as np

from hydrospec.engine.cautions import cautions_of
from hydrospec.engine.column import Column, columns_of
from hydrospec.engine.derivations import Derivations, evaluate_values
from hydrospec.engine.evaluator import Evaluator, Target
from hydrospec.engine.judging import status_codes
from hydrospec.engine.optional import with_optional
from hydrospec.engine.outcome import MISSING
from hydrospec.engine.reliance import with_reliance
from hydrospec.engine.requests import requests_for
from hydrospec.engine.results import Check, Results
from hydrospec.engine.statements import statements_of
from hydrospec.engine.targets import (
    Selection,
    is_dispensable,
    places,
    selected_rules,
    targets_at,
    targets_for_whole,
)
from hydrospec.packs.model import Component, Rule
from hydrospec.project.model import Project
from hydrospec.status import IN_DOUBT, STATUSES


def results_of(
    project: Project,
    selection: Selection,
    lists_values: bool = True,
    seeks_cautions: bool = True,
    earlier: Results | None = None,
) -> Results:
    """`lists_values` says whether the caller will go through all the values. It changes only the speed.

    The cautions, with the search for what each pass relies on, take half the time. They change no status.
    `earlier` are results of this project before an edit, whose work is reused.
    """
    evaluator = Evaluator(project)
    evaluator.columns = columns_of(project)
    if earlier and earlier.derivations:
        from hydrospec.engine.carrying import carry_over

        carry_over(earlier.derivations.so_far, evaluator)
    if whole := lists_values and not evaluator.columns:
        evaluate_values(evaluator)
    derivations = Derivations(evaluator, selection, whole)
    checks = list(_checks(evaluator, selection, derivations))
    checks, reliances = with_reliance(evaluator, checks) if seeks_cautions else (checks, [])
    checks = with_optional(evaluator, checks)
    settle_doubts(evaluator, checks)
    values, unknown = derivations.values(known=True), derivations.values(known=False)
    return Results(
        project,
        selection,
        tuple(checks),
        values,
        unknown,
        statements_of(evaluator, values, unknown),
        requests_for(project, checks),
        outside_of(project),
        derivations=derivations,
        cautions=cautions_of(evaluator, checks, reliances) if seeks_cautions else (),
    )


def settle_doubts(evaluator: Evaluator, checks: Iterable[Check]) -> None:
    """Judges over usual ranges the checks that lack data or are broken."""
    if in_doubt := [check for check in checks if check.status in IN_DOUBT]:
        from hydrospec.engine.doubt import Doubts  # a complete and sound design has no need of it

        doubts = Doubts(evaluator.varied({}))  # so that the results hold no value which only a range needs
        for check in in_doubt:
            doubts.settle(check)


def check_of(evaluator: Evaluator, target: Target, derivations: Derivations | None = None) -> Check:
    outcome = evaluator.judge(target).outcome
    status, needs = STATUSES[status_codes(outcome)], tuple(sorted(outcome.needs))
    return Check(
        target.rule, target.instance, target.at, status, derivations or Derivations(evaluator), needs
    )


def _checks(evaluator: Evaluator, selection: Selection, derivations: Derivations) -> Iterator[Check]:
    """Instance by instance, in report order."""
    chosen = selected_rules(evaluator.project.rules, selection)
    rows: dict[Column, Iterator[tuple[Check, ...]]] = {}  # the checks of each member in turn
    for instance, at in places(evaluator.project.root):
        if (column := evaluator.columns.get(instance)) is None:
            for target in targets_at(instance, at, chosen, selection):
                yield check_of(evaluator, target, derivations)
            continue
        if column not in rows:
            rules = [target.rule for target in targets_at(instance, at, chosen, selection)]
            by_rule = [_column_checks(evaluator, column, rule, derivations) for rule in rules]
            rows[column] = zip(*by_rule, strict=True)
        yield from next(rows[column], ())
    for target in targets_for_whole(evaluator.project, selection):
        yield check_of(evaluator, target, derivations)


def _column_checks(
    evaluator: Evaluator, column: Column, rule: Rule, derivations: Derivations
) -> Iterator[Check]:
    members = column.members
    statuses = map(STATUSES.__getitem__, evaluator.column_codes(column, rule).tolist())
    paths = (member.path for member in members)
    needs = _column_needs(evaluator, column, rule)
    return map(Check, repeat(rule), members, paths, statuses, repeat(derivations), needs)


def _column_needs(evaluator: Evaluator, column: Column, rule: Rule) -> list[tuple[str, ...]]:
    states = column.spread(evaluator.judge_column(column, rule).outcome.state)
    needs: list[tuple[str, ...]] = [()] * len(column)
    for state in np.unique(states[states & MISSING != 0]).tolist():
        decoded = column.decoded(state)
        common, own = (
            (tuple(sorted(decoded[0])), [column.paths(name) for name in decoded[1]]) if decoded else ((), [])
        )
        for rank in np.flatnonzero(states == state).tolist():
            if decoded is None:
                member = column.members[rank]
                needs[rank] = check_of(evaluator, Target(rule, member, member.path)).needs
            else:
                needs[rank] = tuple(sorted({*common, *[paths[rank] for paths in own]})) if own else common
    return needs


def outside_of(project: Project) -> tuple[Component, ...]:
    present = {"", *(instance.component.key for instance in project.instances.values())}
    return tuple(
        component
        for key, component in project.rules.components.items()
        if key not in present
        and key.rpartition(".")[0] in present
        and is_dispensable(component)
        and not component.implied
    )

"""The compliance report's record of what was given and what was assumed."""

from collections.abc import Hashable, Sequence
from itertools import groupby

from hydrospec.engine.results import Value
from hydrospec.packs.model import Joining
from hydrospec.project.load import is_workbook
from hydrospec.project.naming import labels_of
from hydrospec.readers.text import decode
from hydrospec.report.document import data, phrases
from hydrospec.report.document.blocks import (
    Block,
    Listing,
    RowGroup,
    Section,
    Table,
    TableRow,
    Text,
    columns,
    listed,
    paragraph_of,
)
from hydrospec.report.document.draft import Draft
from hydrospec.report.document.groups import Group, siblings, siblings_label
from hydrospec.report.document.matrix import comparison, place_in_comparison
from hydrospec.report.document.placement import is_plain

_MOST_DOWN = 4  # with more instances than this, each takes one line
_MOST_LISTED = 3000


def _goes_across(groups: Sequence[Group]) -> bool:
    """Whether to print one row for each instance. Such a row has no room for sources or tolerances."""
    givens = (given for group in groups for each in group.instances for given in each.given.values())
    return len(groups) > _MOST_DOWN and not any(
        data.sources_text([each]) or each.tolerance for each in givens
    )


def place_inputs(draft: Draft) -> None:
    for groups in siblings(draft.groups):
        rows = [(group, data.given_values(group)) for group in groups]
        if _goes_across(groups):
            place_in_comparison(draft, rows)
        for value in (value for _, values in rows for value in values):
            draft.placement.place(value)


def project_listing(draft: Draft) -> tuple[Listing, ...]:
    file = draft.results.project.file
    if is_workbook(file):
        return ()
    lines = decode(file).rstrip("\n").split("\n")
    if len(lines) > _MOST_LISTED:
        return ()
    draft.listed_lines = len(lines)
    return (Listing(file.name, tuple(lines)),)


def inputs_section(draft: Draft, listing: tuple[Listing, ...]) -> Section:
    heads = columns(("Input", 42), ("Value", 19), ("Given at, and source cited", 39))
    blocks: list[Block] = []
    for is_across, run in groupby(siblings(draft.groups), _goes_across):
        if not is_across:
            row_groups = tuple(
                row_group
                for groups in run
                for group in groups
                if (row_group := _row_group(draft, group)).lines
            )
            if row_groups:
                blocks.append(Table(heads, row_groups))
            continue
        for groups in run:
            rows = [(group, data.given_values(group)) for group in groups]
            blocks += comparison(draft, rows, siblings_label(groups), with_places=True)
    return Section("inputs", "Inputs", (*(blocks or paragraph_of("The project gives no value.")), *listing))


def _row_group(draft: Draft, group: Group) -> RowGroup:
    def line(value: Value) -> TableRow:
        givens = data.givens_of(group, value)
        cells = (
            listed([(value.definition.title,), phrases.symbol(value.definition)], ", ")
            + data.description_mark(value),
            data.given_text(draft, group, value),
            listed(
                [
                    data.places_text(draft, givens),
                    *(each.text for each in paragraph_of(data.sources_text(givens))),
                ]
            ),
        )
        return TableRow(cells, draft.placement.link(value.path))

    return RowGroup(group.label, tuple(map(line, data.given_values(group))), group.component)


def assumptions_section(draft: Draft) -> Section | None:
    """The defaults that were used, including those that only made a rule not apply."""
    used = draft.placement.behind(path for entry in draft.entries for path in entry.check.working.uses)
    alike: dict[Hashable, list[Value]] = {}
    for group in draft.groups:
        for value in group.values:
            if value.origin == "assumed" and (value.path in used or draft.placement.is_placed(value)):
                alike.setdefault((value.definition, value.si), []).append(value)
    if not alike:
        return None

    def line(values: list[Value]) -> TableRow:
        first = next(filter(draft.placement.is_placed, values), values[0])
        holders = [
            each for value in values if (home := draft.placement.home(value)) for each in home.instances
        ]
        cells = (first.definition.title,), (labels_of(holders),), phrases.amount(draft, first)
        return TableRow((*cells, assumed_basis(draft, first)), component=first.instance.component.top_key)

    table = Table(
        columns(("Input", 33), ("For", 24), ("Taken as", 15), ("Basis", 28)),
        (RowGroup("", tuple(map(line, alike.values()))),),
    )
    lead = "These inputs were not given, so each takes its default from the rules. Giving one replaces it."
    return Section("assumptions", "Assumptions", (*paragraph_of(lead), table))


def assumed_basis(draft: Draft, value: Value) -> Text:
    if value.source:
        return draft.cite(value.source)
    if isinstance(value.definition.method, Joining):
        return ("the usual order",)
    return ("a default of the rules" if is_plain(value) else "follows from other values",)

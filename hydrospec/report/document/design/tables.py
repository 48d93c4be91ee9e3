"""A section's tables of data and of results."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from hydrospec.digits import capitalised
from hydrospec.engine.results import Value
from hydrospec.project.naming import labels_of, plural, spoken_of
from hydrospec.report.document import data, phrases
from hydrospec.report.document.blocks import (
    Column,
    Maths,
    RowGroup,
    Span,
    Table,
    TableRow,
    Text,
    columns,
    listed,
)
from hydrospec.report.document.design.chapters import Chapter, Part
from hydrospec.report.document.design.plan import Plan
from hydrospec.report.document.design.references import the, to_equation, to_source
from hydrospec.report.document.groups import Group
from hydrospec.report.document.placement import is_plain
from hydrospec.report.maths.boxes import Amount, Word

_MOST_ACROSS = 6  # parts side by side; more get a row each
_MOST_QUANTITIES = 6  # side by side
_SHORT_TITLE = 45  # letters
_FOLDS = 4  # of a list of single values
ASSUMED = "*"  # before a number
_NONE: Text = ("–",)

Cells = dict[Group, Value]  # one quantity of several parts


def values_table(plan: Plan, caption: str, bands: Sequence[tuple[str, list[TableRow]]], last: str) -> Table:
    """Without a band where there is only one, and without the last heading where it is empty."""
    bands = [(title, rows) for title, rows in bands if rows]
    is_used = any(row.cells[3] for _, rows in bands for row in rows)
    heads = columns(("Quantity", 45), ("Symbol", 10), ("Value", 18), (last if is_used else "", 27))
    groups = tuple(RowGroup(title if len(bands) > 1 else "", tuple(rows)) for title, rows in bands)
    return Table(heads, groups, plan.draft.caption("Table", caption))


def shown_value(plan: Plan, value: Value, linked: bool = False) -> Text:
    return _capitalised(value, phrases.amount(plan.draft, value, linked))


def _capitalised(value: Value, text: Text) -> Text:
    match text:
        case (Maths(row=(Word() as word,)), *rest) if value.definition.type.kind in ("choice", "boolean"):
            return (capitalised(word.text), *rest)
    return text


def data_row(plan: Plan, value: Value, group: Group | None = None) -> TableRow:
    draft, source = plan.draft, _basis(plan, value)
    shown = shown_value(plan, value)
    if group and value.given:
        shown = _capitalised(value, data.given_text(draft, group, value))
        if value.definition.refers_to:
            named = (
                draft.results.project.instances[str(each.value)] for each in data.givens_of(group, value)
            )
            shown = (labels_of(list(dict.fromkeys(named))),)
        source = (text,) if (text := data.sources_text(data.givens_of(group, value))) else ()
    cells = (value.definition.title, *data.description_mark(value)), phrases.symbol(value.definition)
    return TableRow((*cells, shown, source), plan.once(draft.placement.link(value.path)))


def _basis(plan: Plan, value: Value) -> Text:
    cited = to_source(plan.draft, value)
    if value.origin != "assumed":
        return cited or (("Customary",) if value.source else ())
    same = _same_as(plan, value)
    if not plan.is_guess(value):
        return ("Taken as ", *same) if same else ("Derived from the other data",)
    return listed([(Span("Assumed", "strong"), *((" equal to ", *same) if same else ())), cited], ", after ")


def _same_as(plan: Plan, value: Value) -> Text:
    """What an input that is not given copies, if that can be said in a few words."""
    for earlier in plan.copies(value)[1:2]:
        if earlier.given and earlier.instance is value.instance and earlier.definition.symbol:
            return phrases.symbol(earlier.definition)
        is_named = earlier.given or not (is_plain(earlier) or earlier.definition.internal)
        if is_named and len(earlier.definition.title) <= _SHORT_TITLE:
            return (the(plan.draft, earlier.definition.title),)
    return ()


def _given(group: Group) -> list[Value]:
    """A declaration is among the cautions, as a sentence."""
    return [e for e in data.given_values(group) if not (e.definition.declares and isinstance(e.si, bool))]


def data_tables(plan: Plan, chapter: Chapter) -> Iterator[Table]:
    bands, factors = [], []
    for part in chapter.parts:
        own = [] if part.is_many else [data_row(plan, each, part.group) for each in _given(part.group)]
        order = {definition: n for n, definition in enumerate(part.group.first.component.values.values())}
        for value in sorted(part.data, key=lambda each: order.get(each.definition, 0)):
            if value.origin != "assumed":
                factors.append(data_row(plan, value))
            elif not part.is_many:
                own.append(data_row(plan, value))
        bands.append(("" if part is chapter.lead else _band(part), own))
    bands.append(("Factors and coefficients", factors))
    if any(rows for _, rows in bands):
        yield values_table(plan, f"Design data: {chapter.lead.spoken}", bands, "Source")
    for part in (each for each in chapter.parts if each.is_many):
        values = [value for group in part.groups for value in _given(group)]
        values += [each for each in part.data if each.origin == "assumed"]
        tables = _side_by_side(plan, part, values, f"Design data: {_plural(part)}")
        yield from _anchored(plan, tables, plan.shared_anchor(part, "data"))


def result_tables(plan: Plan, chapter: Chapter) -> Iterator[Table]:
    def row(value: Value) -> TableRow:
        draft = plan.draft
        behind = [each for each in plan.copies(value) if each.instance is value.instance]
        places = [to_equation(draft, each) for each in behind] + [_source(plan, each) for each in behind]
        place = next(filter(None, places), ())
        place = listed([("Estimated",), place] if plan.is_guess(value) else [place])
        cells = (value.definition.title,), phrases.symbol(value.definition)
        anchor = plan.once(draft.placement.link(value.path))
        return TableRow((*cells, phrases.amount(draft, value, linked=False), place), anchor)

    bands = [
        (treated.topic.title or "Further results", list(map(row, treated.results)))
        for part in chapter.parts
        for treated in ([] if part.is_many else part.topics)
    ]
    if sum(len(rows) for _, rows in bands) <= 2 * len(bands) + 2:  # too few to be worth their headings
        bands = [("", [each for _, rows in bands for each in rows])]
    if any(rows for _, rows in bands):
        yield values_table(plan, f"Results: {chapter.lead.spoken}", bands, "Reference")
    for part in (each for each in chapter.parts if each.is_many):
        values = [value for treated in part.topics for value in treated.results]
        tables = _side_by_side(plan, part, values, f"Results: {_plural(part)}")
        yield from _anchored(plan, tables, plan.shared_anchor(part, "results"))


def _anchored(plan: Plan, tables: Iterator[Table], anchor: str) -> Iterator[Table]:
    for table in tables:
        first, *rest = table.row_groups[0].lines
        yield replace(table, row_groups=(RowGroup("", (replace(first, anchor=plan.once(anchor)), *rest)),))


def _source(plan: Plan, value: Value) -> Text:
    pick = value.working.pick if value.working else None
    runs = plan.draft.placement.representatives(value.working.uses) if value.working and pick else []
    return next(filter(None, (to_source(plan.draft, each) for each in (value, *runs))), ())


def _band(part: Part) -> str:
    has_one_id = len({each.id for each in part.group.instances}) == 1
    return capitalised(part.group.first.own_name.text) if has_one_id else part.label


def _plural(part: Part) -> str:
    kind = plural(part.group.first.own_name.kind)
    parents = [*{each.parent: None for group in part.groups for each in group.instances}]
    named = [each for each in parents if each and each.parent]
    return f"{spoken_of(named)}, {kind}" if named else kind


def _side_by_side(plan: Plan, part: Part, values: Sequence[Value], caption: str) -> Iterator[Table]:
    known = plan.draft.results.values
    quantities = [
        {g: known[path] for g in part.groups if (path := g.first.path_of(definition.name)) in known}
        for definition in dict.fromkeys(value.definition for value in values)
    ]
    if len(part.groups) <= _MOST_ACROSS and quantities:
        yield _by_column(plan, part, quantities, caption)
    elif len(quantities) == 1:
        yield _folded(plan, part, quantities[0], caption)
    elif quantities:
        count = math.ceil(len(quantities) / _MOST_QUANTITIES)
        size = math.ceil(len(quantities) / count)
        for rank in range(count):
            title = caption + (f" ({rank + 1} of {count})" if count > 1 else "")
            yield _by_row(plan, part, quantities[rank * size : (rank + 1) * size], title)


def _by_column(plan: Plan, part: Part, quantities: Sequence[Cells], caption: str) -> Table:
    rows = []
    for cells in quantities:
        definition = next(iter(cells.values())).definition
        unit = plan.draft.printing.unit(definition.unit).pretty
        numbers = (_number(plan, cells.get(group)) for group in part.groups)
        rows.append(TableRow(((definition.title,), phrases.symbol(definition), (unit,), *numbers)))
    heads = columns(("Quantity", 38), ("Symbol", 9), ("Unit", 8))
    heads += tuple(Column((group.ids,), 11.5, True) for group in part.groups)
    return _table(plan, heads, rows, caption)


def _by_row(plan: Plan, part: Part, quantities: Sequence[Cells], caption: str) -> Table:
    heads = (_kind(part), *(_heading(plan, cells) for cells in quantities))
    rows = [
        TableRow(((group.ids,), *(_number(plan, cells.get(group)) for cells in quantities)))
        for group in part.groups
    ]
    return _table(plan, heads, rows, caption)


def _folded(plan: Plan, part: Part, cells: Cells, caption: str) -> Table:
    pairs: list[tuple[Text, Text]] = [((g.ids,), _number(plan, cells.get(g))) for g in part.groups]
    depth = math.ceil(len(pairs) / _FOLDS)
    pairs += [((), ())] * (depth * _FOLDS - len(pairs))
    rows = [TableRow(tuple(cell for pair in pairs[n::depth] for cell in pair)) for n in range(depth)]
    kind = _kind(part)
    return _table(plan, (Column(kind.title, 1, True), _heading(plan, cells)) * _FOLDS, rows, caption)


def _table(plan: Plan, heads: tuple[Column, ...], rows: list[TableRow], caption: str) -> Table:
    return Table(heads, (RowGroup("", tuple(rows)),), plan.draft.caption("Table", caption))


def _kind(part: Part) -> Column:
    kind = part.group.first.own_name.kind
    return Column((capitalised(kind),), 1)


def _heading(plan: Plan, cells: Cells) -> Column:
    definition = next(iter(cells.values())).definition
    unit = plan.draft.printing.unit(definition.unit).pretty
    return Column(
        listed([(definition.title,), phrases.symbol(definition), (f"({unit})",) * bool(unit)], " "), 1, True
    )


def _number(plan: Plan, value: Value | None) -> Text:
    if value is None:
        return _NONE
    if value.definition.type.kind == "text":
        return phrases.amount(plan.draft, value)
    box = plan.draft.printing.value(value, linked=False)
    mark = (ASSUMED,) if value.origin == "assumed" else ()
    return (*mark, Maths((Amount(box.digits) if isinstance(box, Amount) else box,)))

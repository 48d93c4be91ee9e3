"""The cautions: each by name on the first page, and in full in a table."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from hydrospec.digits import spoken_value, uncapitalised
from hydrospec.engine.annotations import Caution
from hydrospec.outputs import caution_words
from hydrospec.packs.clauses import clause
from hydrospec.project.naming import labels_of
from hydrospec.report.document.blocks import (
    Paragraph,
    RowGroup,
    Section,
    Span,
    Table,
    TableRow,
    Text,
    columns,
    paragraph_of,
)
from hydrospec.report.document.data import places_text
from hydrospec.report.document.draft import Draft
from hydrospec.report.document.prose import sentence, typeset

_SPELT_OUT = 20  # of one input, among many places


def caution_lines(draft: Draft) -> Iterator[Paragraph]:
    """A paragraph for each kind, which names each place once."""
    for kind, groups in groupby(_groups(draft), lambda group: group[0].kind):
        text: Text = (Span(f"{caution_words.KINDS[kind].heading}.", "strong", "cautions"),)
        for where, here in groupby(groups, _where):
            names = "; ".join(map(_name, here))
            text += (" ", Span(f"{where}: ", "title"), f"{names}.") if where else (" ", sentence(names))
        yield Paragraph(text)


def cautions_section(draft: Draft) -> Section | None:
    lead = "A caution breaks no rule and changes no result. It says where a reviewer should look."
    tables = tuple(cautions_table(draft))
    return Section("cautions", "Cautions", (*paragraph_of(lead), *tables)) if tables else None


def cautions_table(draft: Draft, caption: str = "", is_own: bool = False) -> Iterator[Table]:
    """`is_own` words it for the designer's own document, which does not cite the project file."""
    with_places = not is_own
    row_groups = tuple(
        RowGroup(
            "Design premises" if is_own and kind == "declared" else caution_words.KINDS[kind].heading,
            tuple(row for each in groups for row in _rows(draft, each, with_places)),
        )
        for kind, groups in groupby(_groups(draft), lambda group: group[0].kind)
    )
    if row_groups:
        heads = columns(("Where", 22), ("Point" if is_own else "Caution", 57), ("Given at", 21))[
            : 2 + with_places
        ]
        yield Table(heads, row_groups, draft.caption("Table", caption) if caption else None)


def _groups(draft: Draft) -> list[list[Caution]]:
    cautions = draft.results.cautions
    return caution_words.grouped(
        each for each in cautions if not each.instance or draft.includes(each.instance.component.top_key)
    )


def _name(group: Sequence[Caution]) -> str:
    first = group[0]
    if first.definition is None or first.instance is None:
        return first.text.partition(". ")[0]
    what, given = first.definition.title, first.instance.given.get(first.definition.name)
    if all(each.text == first.text for each in group):
        if first.kind == "declared" or given is None:
            what = first.text.partition(". ")[0].rstrip(".")
        elif isinstance(given.value, bool):
            what = clause(what, given.value)
        elif first.definition.type.kind in ("number", "choice"):
            what += f" ({typeset(spoken_value(given.text))})"
    return uncapitalised(what)


def _where(group: Sequence[Caution]) -> str:
    return "; ".join(labels_of(siblings, in_full=True) for siblings in caution_words.by_parent(group))


def _rows(draft: Draft, group: list[Caution], with_places: bool) -> Iterator[TableRow]:
    shown, rest = caution_words.first_texts(group, _SPELT_OUT)
    component = group[0].instance.component.top_key if group[0].instance else ""
    more = f"The same at {len(rest):,} more places. “hydrospec check --all” gives each value."
    for same, text in [*((each, each[0].text) for each in shown), *([(rest, more)] if rest else [])]:
        cells = (_where(same) or "The project",), (typeset(text),), places_text(draft, same)
        yield TableRow(cells[: 2 + with_places], component=component)

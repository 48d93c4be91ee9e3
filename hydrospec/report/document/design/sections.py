"""One section of the appendix: purpose, data, method, results and conclusion."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from hydrospec.project.naming import plural
from hydrospec.report.document.blocks import (
    Block,
    Paragraph,
    Picture,
    Section,
    Table,
    Text,
    listed,
    paragraph_of,
)
from hydrospec.report.document.design.chapters import Chapter
from hydrospec.report.document.design.criteria import conclusion, criteria_table
from hydrospec.report.document.design.declared import declared_table
from hydrospec.report.document.design.method import method_blocks
from hydrospec.report.document.design.plan import Plan
from hydrospec.report.document.design.references import in_a_row, the, to_caption
from hydrospec.report.document.design.tables import ASSUMED, data_tables, result_tables


def chapter_section(plan: Plan, chapter: Chapter) -> Section:
    lead = chapter.lead
    component = lead.group.first.component
    purpose = component.outline.purpose or component.note
    if len(lead.group.instances) > 1 and not lead.is_many and lead.group.first.present:
        purpose = (
            f"{purpose} The {plural(component.title)} are identical, so one calculation covers them.".lstrip()
        )
    data, method = list(_data(plan, chapter)), list(method_blocks(plan, chapter))
    results = list(_results(plan, chapter))
    criteria = results[-1] if chapter.criteria and isinstance(results[-1], Table) else None
    parts = {
        "Purpose": paragraph_of(purpose),
        "Data": data,
        "Method": method,
        "Results": results,
        "Conclusion": list(conclusion(plan, chapter, criteria)),
    }
    blocks = tuple(
        Section(f"{chapter.anchor}-{title.lower()}", title, tuple(held))
        for title, held in parts.items()
        if held
    )
    return Section(chapter.anchor, lead.label, blocks, component=lead.group.component)


def _data(plan: Plan, chapter: Chapter) -> Iterator[Block]:
    if tables := list(data_tables(plan, chapter)):
        yield Paragraph(("The design data are given in ", *_named(tables), "."))
        yield from _with_notes(tables)


def _with_notes(tables: Sequence[Table]) -> Iterator[Block]:
    for table in tables:
        yield table
        if any(
            ASSUMED in cell[:1] for group in table.row_groups for row in group.lines for cell in row.cells
        ):
            yield from paragraph_of(f"{ASSUMED} Assumed, or derived from the other data.", "note")


def _named(blocks: Sequence[Table | Picture]) -> Text:
    return in_a_row([(to_caption(each.caption),) for each in blocks])


def _results(plan: Plan, chapter: Chapter) -> Iterator[Block]:
    if tables := list(result_tables(plan, chapter)):
        yield Paragraph(("The results are given in ", *_named(tables), "."))
        yield from _with_notes(tables)
    for part in chapter.parts:
        for declared in filter(None, (treated.topic.table for treated in part.topics)):
            if table := declared_table(plan, part.group.first, declared):
                yield Paragraph((to_caption(table.caption), f" gives {the(plan.draft, declared.title)}."))
                yield table
                yield from paragraph_of(declared.note, "note")
    pictures = plan.draft.pictures([group for part in chapter.parts for group in part.groups])
    if pictures:
        said: list[Text] = []
        for title, alike in groupby(pictures, lambda each: each.figure.title):
            named = _named(list(alike))
            said.append((*named, f" {'each show' if named[2:] else 'shows'} {the(plan.draft, title)}."))
        yield Paragraph(listed(said, " "))
        yield from pictures
    if chapter.criteria:
        table = criteria_table(plan, chapter)
        is_spread = any(part.is_many and part.group.entries for part in chapter.parts)
        where = ", each where it governs" if is_spread else ""
        yield Paragraph((to_caption(table.caption), f" compares the design with its criteria{where}."))
        yield table

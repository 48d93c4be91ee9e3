"""The design appendix of a feasibility report, in the order of the packs' components."""

from collections import Counter
from collections.abc import Iterator

from hydrospec.digits import in_a_list
from hydrospec.engine.results import Results, Value
from hydrospec.outputs import words
from hydrospec.project.naming import labels_of
from hydrospec.report.document import closing, phrases, prose
from hydrospec.report.document.blocks import (
    Block,
    Document,
    Paragraph,
    RowGroup,
    Section,
    Span,
    Table,
    TableRow,
    columns,
    paragraph_of,
)
from hydrospec.report.document.cautions import cautions_table
from hydrospec.report.document.choosing import choose_for_design
from hydrospec.report.document.design.criteria import lacking
from hydrospec.report.document.design.plan import Plan
from hydrospec.report.document.design.references import in_a_row, to_caption
from hydrospec.report.document.design.sections import chapter_section
from hydrospec.report.document.design.tables import data_row, shown_value, values_table
from hydrospec.report.document.draft import Draft
from hydrospec.report.document.front import absent_text, optional_text, outside_text, verdict_of
from hydrospec.report.options import Options
from hydrospec.review.findings import Finding
from hydrospec.status import UNDECIDED

_NOT_GIVEN = {True: " (assumed)", False: " (derived)"}
_TALLIED = {"pass": "Met", "fail": "Not met", "advisory": "Advisory", "waived": "Waived", "open": "Open"}


def design_appendix(results: Results, options: Options) -> Document:
    draft = Draft(results, options, f"{options.letter}.", choose_for_design)
    plan = Plan(draft)
    sections = [each for each in (_basis(plan), _salient_features(plan)) if each]
    for rank, chapter in enumerate(plan.chapters, len(sections) + 1):
        chapter.number = f"{draft.prefix}{rank}"
    sections += [chapter_section(plan, chapter) for chapter in plan.chapters]
    sections += [_summary(plan), closing.references_section(draft)]
    details = results.project.details
    made = [
        details.client and f"for {details.client}",
        details.prepared_by and f"by {details.prepared_by}",
        details.date and f"on {details.date}",
    ]
    prepared = f"Prepared {' '.join(filter(None, made))}." if any(made) else ""
    return Document(
        "appendix", f"Appendix {options.letter}: Design calculations", details.full_title,
        (*paragraph_of(details.description), *paragraph_of(prepared)), draft.numbered([*sections]),
        draft.components, draft.checks_by_number, depth=1,
    )  # fmt: skip


def _basis(plan: Plan) -> Section:
    draft = plan.draft
    results, options = draft.results, draft.options
    covered = in_a_list([prose.uncapitalised(title) for _, title in draft.components] or ["project"])
    scope = f"It covers only the {covered}. " if options.components else ""
    units = " Here lb is a mass, and lbf is a force." if options.us_units else ""
    blocks: list[Block] = [
        *paragraph_of(
            f"This appendix sets out the design calculations. {scope}Each section gives the purpose, the "
            "data, the method, the results and a conclusion. The outcome is summarised at the end."
        ),
        *paragraph_of(
            "Each equation is given in symbols and then in numbers. Unit conversions are not shown, and "
            f"rounding is applied only to the printed figures.{units} A value that was not given and had to "
            "be assumed is marked as such. A method or limit without a reference is customary practice."
        ),
        *paragraph_of(
            "A criterion is a requirement or a recommendation. A requirement that is not met is marked Fail, "
            "and a recommendation that is not followed is marked Advisory. Utilisation is the demand divided "
            "by the limit. Checks that merely screen the data are listed only where they are not satisfied, "
            "so the numbers of the checks (C1, C2 and so on) have gaps."
        ),
        *_rules(results),
    ]
    if plan.constants:
        rows = [data_row(plan, each) for each in plan.constants]
        table = values_table(plan, "Constants", [("", rows)], "Source")
        blocks += [
            Paragraph(("The constants in ", to_caption(table.caption), " are used throughout.")),
            table,
        ]
    if pictures := draft.drawings(plan.findings, _finding_anchor):
        named = in_a_row([(to_caption(each.caption),) for each in pictures])
        blocks += [Paragraph(("The scheme is shown in ", *named, ".")), *pictures]
    return Section("basis", "Basis of the calculations", tuple(blocks))


def _rules(results: Results) -> Iterator[Paragraph]:
    rules = results.project.rules
    named = in_a_list([f"“{pack.title}” ({pack.name} {pack.version})" for pack in rules.packs])
    said = [f"The methods and criteria are those of {named}."]
    said += [
        f"About {pack.name}: {pack.note}" if rules.packs[1:] else pack.note
        for pack in rules.packs
        if pack.note
    ]
    yield from paragraph_of(" ".join(said))
    for clash in rules.clashes:
        yield from paragraph_of(words.clash_text(clash), "note")


def _salient_features(plan: Plan) -> Section | None:
    draft = plan.draft

    def line(value: Value) -> TableRow:
        title = value.definition.title + (
            _NOT_GIVEN[plan.is_guess(value)] if value.origin == "assumed" else ""
        )
        return TableRow(((title,), shown_value(plan, value, linked=True)))

    row_groups = tuple(
        RowGroup(group.label, tuple(map(line, salient)), group.component)
        for group in draft.groups
        if (salient := group.in_pack_order(each for each in group.values if each.definition.salient))
    )
    if not row_groups:
        return None
    table = Table(
        columns(("Feature", 62), ("Value", 38)), row_groups, draft.caption("Table", "Salient features")
    )
    lead = Paragraph((to_caption(table.caption), " lists the main features of the scheme."))
    return Section("features", "Salient features", (lead, table))


def _summary(plan: Plan) -> Section:
    draft = plan.draft
    blocks: list[Block] = [*_verdict(draft), *_tally(plan), *_findings(plan), *_requests(draft)]
    for table in cautions_table(draft, "Points to confirm", is_own=True):
        lead = (
            "The results depend on the points in ",
            to_caption(table.caption),
            ", which should be confirmed.",
        )
        blocks += [Paragraph(lead), table]
    blocks += closing.departures(draft)
    return Section("summary", "Summary of results", tuple(blocks))


def _verdict(draft: Draft) -> Iterator[Block]:
    results = draft.results
    yield verdict_of(results)
    root = results.project.root
    others = [
        prose.uncapitalised(root.component.children[key].title)
        for key, held in root.children.items()
        if held and not draft.includes(key)
    ]
    said = ["These counts take in every check at every place, including those that merely screen the data."]
    if others:
        said.append(f"The counts also cover the parts that are not shown here: {', '.join(others)}.")
    if optional := optional_text(results):
        said.append(f"Not checked, as optional data was not given: {optional}.")
    if absent := absent_text(results):
        said.append(f"The scheme has no {' or '.join(absent.rsplit(', ', 1))}.")
    if outside := outside_text(results):
        said.append(f"This appendix does not cover the following: {outside}.")
    yield from (Paragraph((each,)) for each in said)


def _tally(plan: Plan) -> Iterator[Block]:
    lines = []
    for chapter in plan.chapters:
        counts = Counter("open" if e.check.status in UNDECIDED else e.check.status for e in chapter.criteria)
        numbers = ((f"{counts[each]:,}" if counts[each] else "–",) for each in _TALLIED)
        section = Span(chapter.number, "number", chapter.anchor)
        lines.append(
            TableRow(((section,), (chapter.lead.label,), *numbers), component=chapter.lead.group.component)
        )
    if lines:
        tallied = ((each, 11) for each in _TALLIED.values())
        heads = columns(("Section", 10), ("Subject", 35), *tallied, numeric=_TALLIED.values())
        table = Table(heads, (RowGroup("", tuple(lines)),), plan.draft.caption("Table", "Outcome by section"))
        yield Paragraph((to_caption(table.caption), " counts the criteria that each section lists."))
        yield table


def _finding_anchor(finding: Finding) -> str:
    return f"finding-{finding.rank}"


def _findings(plan: Plan) -> Iterator[Block]:
    draft, lines = plan.draft, []
    entries = {(check.rule, check.at): entry for entry in draft.entries for check in entry.checks}
    for finding in plan.findings:
        if (entry := entries.get((finding.lead.rule, finding.lead.at))) is None:
            continue
        chapter = plan.chapter_of(finding.lead.instance)
        cells = (
            (finding.number,),
            (Span(chapter.number, "number", chapter.anchor),) if chapter else (),
            (labels_of(finding.instances),),
            (prose.sentence(finding.headline.text(draft.printing.unit, is_typeset=True)),),
            (phrases.badge(entry, ""),),
        )
        lines.append(TableRow(cells, _finding_anchor(finding), finding.status, entry.group.component))
    if lines:
        heads = columns(("No.", 6), ("Section", 10), ("Where", 22), ("Finding", 42), ("Outcome", 20))
        table = Table(heads, (RowGroup("", tuple(lines)),), draft.caption("Table", "Findings"))
        yield Paragraph((to_caption(table.caption), " lists where the design falls short of its criteria."))
        yield table


def _requests(draft: Draft) -> Iterator[Block]:
    lines = tuple(
        TableRow(
            (
                (prose.sentence(lacking(each))[:-1],),
                (labels_of(held) if (held := [h for h in each.holders if h.parent]) else "",),
            )
        )
        for each in draft.results.requests
        if draft.includes(each.component.top_key)
    )
    if lines:
        heads = columns(("Data", 58), ("For", 42))
        table = Table(heads, (RowGroup("", lines),), draft.caption("Table", "Data still needed"))
        yield Paragraph(
            ("The open criteria can be settled with the data in ", to_caption(table.caption), ".")
        )
        yield table

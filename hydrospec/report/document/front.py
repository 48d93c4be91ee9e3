"""The first page: whose design it is, the verdict, and what a reader must not miss."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import groupby

from hydrospec._version import __version__
from hydrospec.digits import counted, in_a_list
from hydrospec.engine.results import Check, Results
from hydrospec.outputs import review_words, words
from hydrospec.project.model import Instance
from hydrospec.project.naming import parts_named, spoken_of
from hydrospec.report.document import prose
from hydrospec.report.document.blocks import (
    Badge,
    Block,
    Paragraph,
    RowGroup,
    Span,
    Table,
    TableRow,
    Text,
    VerdictBox,
    columns,
    listed,
    paragraph_of,
)
from hydrospec.report.document.cautions import caution_lines
from hydrospec.report.document.draft import Draft
from hydrospec.report.document.findings import close_passes, finding_anchor, headline, place_of
from hydrospec.report.document.lists import alike_statements, asked_for, asked_of

_FINDINGS_SHOWN = 8
_REQUESTS_SHOWN = 3


def verdict_of(results: Results) -> VerdictBox:
    found = Counter(check.status for check in results.checks if check.level == "requirement")
    likely = sum(
        (check.level, check.status, check.outlook) == ("requirement", "missing", "likely")
        for check in results.checks
    )
    of_them = f" ({likely:,} would be met with any usual value)" if likely else ""
    parts = [
        f"{counted(count, 'requirement')} {text}."
        for count, text in [
            (found["fail"], "fails" if found["fail"] == 1 else "fail"),
            (found["missing"], f"could not be checked for lack of data{of_them}"),
            (found["undetermined"], "could not be decided"),
        ]
        if count
    ]
    if not parts and not found["pass"]:
        parts = ["No requirement was shown to be met."]
    elif not parts:
        scope = "that was selected" if results.partial else "that applies to the components and data given"
        but = ", except those waived" if found["waived"] else ""
        parts = [f"The design meets every requirement {scope}{but}."]
    if results.is_compliant_in_part:
        parts.append(f"Only these were reviewed: {_titles(results, results.scope.reviewed)}.")
    counts = tuple((status, count) for status, count in results.summary.items() if count)
    qualifiers = tuple(map(prose.sentence, words.verdict_qualifiers(results)))
    return VerdictBox(results.verdict, results.verdict_words, " ".join(parts), qualifiers, counts)


def details_table(draft: Draft) -> Table:
    project, review = draft.results.project, draft.results.review
    details = project.details
    packs = "; ".join(f"{pack.name} {pack.version} ({pack.title})" for pack in project.rules.packs)
    facts = {
        "Revision": details.revision,
        "Dated": details.date,
        "Client": details.client,
        "Prepared by": details.prepared_by,
        "Project file": project.file.name,
        "Review file": review.file.name if review else "",
        "Rule packs": packs,
        "Checked on": f"{draft.options.written.date().isoformat()}, with hydrospec {__version__}",
    }
    lines = tuple(TableRow(((name,), (text,))) for name, text in facts.items() if text)
    return Table(columns(("", 16), ("", 84)), (RowGroup("", lines),), style="facts")


def pack_notes(results: Results) -> Iterator[Paragraph]:
    for pack in results.project.rules.packs:
        yield from paragraph_of(pack.note and f"Note on the rule pack {pack.name}: {pack.note}", "note")
    for clash in results.project.rules.clashes:
        yield from paragraph_of(words.clash_text(clash), "note")


def optional_text(results: Results) -> str:
    """The requirements that were not checked because optional data was not given."""
    return _questions(check for check in results.checks if check.applies_with)


def _questions(checks: Iterable[Check]) -> str:
    places: dict[str, dict[Instance, None]] = {}
    for check in checks:
        places.setdefault(_as_a_question(check.definition.title), {})[check.instance] = None
    by_place: dict[str, list[str]] = {}
    for title, where in places.items():
        place = "" if next(iter(where)).component.single else f" ({spoken_of(list(where))})"
        by_place.setdefault(place, []).append(title)
    return "; ".join(in_a_list(titles) + place for place, titles in by_place.items())


def _as_a_question(title: str) -> str:
    """A title that is a statement must not read as if it had been found true."""
    return "whether " * title.startswith(("The ", "A ", "An ", "Each ", "Every ")) + prose.uncapitalised(
        title
    )


def outside_text(results: Results) -> str:
    """What the project lacks. A part whose data is asked for is not outside the review."""
    asked = {each.component for each in results.requests}
    return _titles(results, (each.key for each in review_words.undescribed(results) if each not in asked))


def absent_text(results: Results) -> str:
    return _titles(results, results.scope.absent)


def _titles(results: Results, keys: Iterable[str]) -> str:
    components = results.project.rules.components

    said = []
    for above, own in groupby(keys, lambda key: key.rpartition(".")[0]):
        if not above:
            said += [prose.uncapitalised(components[key].title) for key in own]
            continue
        parent, parts = components[above], in_a_list([parts_named(components[key]) for key in own])
        said.append(parts if parent.single else f"{parts} of the {prose.uncapitalised(parent.title)}")
    return ", ".join(said)


def front_page(draft: Draft) -> Iterator[Block]:
    yield from paragraph_of(draft.results.project.details.description)
    yield verdict_of(draft.results)
    yield details_table(draft)
    yield from pack_notes(draft.results)
    findings = draft.findings
    lines = []
    for finding in findings[:_FINDINGS_SHOWN]:
        link, where = finding_anchor(finding), place_of(finding)
        said = Span(headline(draft, finding), link=link), Span(where and f" ({where})", "quiet")
        lines.append(TableRow(((Badge(finding.number, finding.status, link),), said)))
    if lines:
        yield Table(
            columns(
                ("Finding", 19 if any(f.status == "undetermined" for f in findings) else 15),
                ("What is wrong", 81),
            ),
            (RowGroup("", tuple(lines)),),
        )
    yield from caution_lines(draft)
    if doubtful := _questions(
        check
        for check in draft.results.checks
        if check.on_default and (check.status, check.level) == ("missing", "requirement")
    ):
        lead = Span("Not met with assumed values, so the actual ones are needed: ", "strong", "requests")
        yield Paragraph((lead, f"{doubtful}."))
    if also := listed(_also(draft, len(findings) - len(lines))):
        yield Paragraph((Span("See also: ", "strong"), *also, "."))
    if wanted := [each for each in draft.results.requests if each.requirements][:_REQUESTS_SHOWN]:
        named = (
            f"{in_a_list([prose.uncapitalised(asked_for(each)) for each in alike])} ({where})"
            for where, alike in groupby(wanted, asked_of)
        )
        yield Paragraph((Span("Ask first for: ", "strong"), f"{'; '.join(named)}."))
    if optional := optional_text(draft.results):
        yield Paragraph((Span("Not checked, as optional data was not given: ", "strong"), f"{optional}."))
    if absent := absent_text(draft.results):
        yield Paragraph((Span("Declared absent: ", "strong"), f"{absent}."))
    if outside := outside_text(draft.results):
        yield Paragraph((Span("Outside this review: ", "strong"), f"{outside}."))
    heads = columns(("Sign-off", 16), ("Name", 34), ("Signature", 34), ("Date", 16))
    blanks = tuple(TableRow(((role,), (), (), ())) for role in ("Checked by", "Approved by"))
    yield Table(heads, (RowGroup("", blanks),), style="form")


def _also(draft: Draft, more_findings: int) -> Iterator[Text]:
    results = draft.results
    wrong = sum(same[0].agrees is False for same in alike_statements(draft))
    lapsed = sum(waiver.state == "lapsed" for waiver in results.review.waivers) if results.review else 0
    changes, passes = len(results.project.rules.changes), len(close_passes(draft))
    for count, text, link in [
        (more_findings, counted(more_findings, "more finding"), "findings"),
        (len(results.requests), f"{counted(len(results.requests), 'item')} of data still needed", "requests"),
        (
            wrong,
            f"{counted(wrong, 'stated result')} that {'disagrees' if wrong == 1 else 'disagree'}",
            "disagreements",
        ),
        (passes, f"{passes:,} {'pass' if passes == 1 else 'passes'} within the tolerances", "findings"),
        (lapsed, counted(lapsed, "lapsed waiver"), "departures"),
        (changes, f"{counted(changes, 'change')} to the rules", "departures"),
    ]:
        if count:
            yield (Span(text, link=link),)

"""What is wrong and what would mend it, and in an annex the other ways to mend it."""

from collections.abc import Iterator, Sequence

from hydrospec.digits import capitalised, counted
from hydrospec.engine.annotations import Remedy
from hydrospec.engine.results import Check
from hydrospec.outputs import finding_words, review_words
from hydrospec.outputs.words import shortened
from hydrospec.report.document import phrases, prose
from hydrospec.report.document.blocks import (
    Badge,
    Block,
    Break,
    Card,
    Paragraph,
    RowGroup,
    Section,
    Span,
    Table,
    TableRow,
    Text,
    columns,
    listed,
    paragraph_of,
)
from hydrospec.report.document.draft import Draft
from hydrospec.report.document.groups import Entry
from hydrospec.review.findings import Finding
from hydrospec.status import BROKEN

_PLACES_SHOWN = 4
_SENSITIVITIES_SHOWN = 3
_NEAREST_SHOWN = 8


def finding_anchor(finding: Finding) -> str:
    return f"finding-{finding.number}"


def headline(draft: Draft, finding: Finding) -> str:
    return finding.headline.text(draft.printing.unit, is_typeset=True)


def place_of(finding: Finding) -> str:
    """Nothing for a component of which there can be only one."""
    return "" if finding.lead.instance.component.single else finding_words.spoken_place(finding)


def findings_section(draft: Draft) -> Section:
    blocks: list[Block] = [_card(draft, finding) for finding in draft.findings]
    blocks = blocks or [*paragraph_of("The checks that could be made gave no findings.")]
    blocks += [*_close_passes(draft), *_nearest(draft)]
    if draft.findings or blocks[1:]:
        blocks += paragraph_of(
            "The annex of the full report gives the working of each check, by its number.", "note"
        )
    return Section("findings", "Findings", tuple(blocks))


def _entries(draft: Draft, checks: Sequence[Check]) -> list[Entry]:
    return list({id(entry): entry for entry in map(draft.entry_of, checks)}.values())


def _card(draft: Draft, finding: Finding) -> Card:
    rule, by_rule = finding.lead.definition, [_entries(draft, checks) for checks in finding.by_rule]
    shown = [entry for entries in by_rule for entry in entries[:_PLACES_SHOWN]]
    where = Span(f"{capitalised(place)}. " if (place := place_of(finding)) else "", "title")
    blocks: list[Block] = [Paragraph((where, rule.why))]
    remedy = finding_words.remedy_text(draft.results, finding, prose.typeset)
    if remedy := remedy or (rule.advice if finding.status in BROKEN else ""):
        blocks.append(Paragraph((Span("Remedy: ", "strong"), remedy)))
    has_places = len({entry.group for entry in shown}) > 1
    rows = tuple(_check_row(draft, entry, has_places) for entry in shown)
    blocks.append(Table(columns(("", 19), ("", 43), ("", 38)), (RowGroup("", rows),), style="checks"))
    if more := sum(len(entry.checks) for entries in by_rule for entry in entries[_PLACES_SHOWN:]):
        blocks += paragraph_of(
            f"The same at {counted(more, 'more place')}, listed in the full report.", "note"
        )
    blocks += _estimates(draft, [entry.check for entry in shown])
    for waiver in dict.fromkeys(review_words.waiver_text(entry.check) for entry in shown):
        blocks += paragraph_of(waiver)
    blocks += _comments(draft, finding)
    title = Badge(finding.number, finding.status), " ", Span(headline(draft, finding), "strong")
    return Card(title, tuple(blocks), finding.status, shown[0].group.component, finding_anchor(finding))


def _check_row(draft: Draft, entry: Entry, with_place: bool) -> TableRow:
    check, rule = entry.check, entry.check.definition
    source = "customary practice" if rule.source and not rule.source.source else str(rule.source or "")
    named = (rule.title, f" ({entry.group.spoken})" * with_place, Break())
    cells = (
        (phrases.badge(entry, "" if draft.is_summary else None),),
        (*named, Span(f"{rule.level.capitalize()}: {source}", "quiet")),
        phrases.in_brief(draft, check),
    )
    return TableRow(cells, status=check.status)


def _estimates(draft: Draft, checks: Sequence[Check]) -> Iterator[Paragraph]:
    named = dict.fromkeys(
        (
            f"{phrases.titled(each, check)} (",
            *phrases.amount(draft, each, linked=False),
            f"; {each.source.brief})" if each.source else ")",
        )
        for check in checks
        for each in check.estimates
    )
    if named:
        lead = f"This result uses {'an estimate' if len(named) == 1 else 'estimates'}: "
        yield Paragraph((lead, *listed(named), ". The submitter may give the actual figure."), "note")


def _comments(draft: Draft, finding: Finding) -> Iterator[Paragraph]:
    review, checked = draft.results.review, {(check.rule, check.at) for check in finding.checks}
    for comment in review.comments if review else ():
        if (comment.rule, comment.at) in checked:
            yield Paragraph((Span(f"Comment by {comment.by}, {comment.date}: ", "strong"), comment.text))


def close_passes(draft: Draft) -> list[Entry]:
    return [entry for entry in draft.entries if entry.check.within_tolerance]


def _close_passes(draft: Draft) -> Iterator[Table]:
    caption = "Passes to confirm: the margin lies within the tolerances of the inputs"
    return _passes(draft, close_passes(draft), caption)


def _nearest(draft: Draft) -> Iterator[Table]:
    """A consistency check that passes is always near 1, which says nothing."""
    worst: dict[str, Entry] = {}
    for entry in sorted(
        (each for each in draft.entries if each.is_criterion), key=lambda each: each.severity
    ):
        check = entry.check
        if (check.status, check.level) == ("pass", "requirement") and (check.utilisation or 0) >= 0.8:
            worst.setdefault(check.rule, entry)
    caption = "Requirements that pass with the least margin"
    return _passes(draft, list(worst.values())[:_NEAREST_SHOWN], caption)


def _passes(draft: Draft, entries: Sequence[Entry], caption: str) -> Iterator[Table]:
    def line(entry: Entry) -> TableRow:
        check = entry.check
        cells = (
            (phrases.badge(entry, "" if draft.is_summary else None),),
            (check.definition.title, Break(), Span(entry.group.label, "quiet")),
            phrases.figures(draft, check),
            (phrases.utilisation(check),),
        )
        return TableRow(cells, status=check.status, component=entry.group.component)

    if entries:
        heads = columns(
            ("Check", 13), ("Rule", 39), ("Result", 37), ("Utilisation", 11), numeric=["Utilisation"]
        )
        yield Table(heads, (RowGroup("", tuple(map(line, entries))),), draft.caption("Table", caption))


def remedies_section(draft: Draft) -> Section | None:
    def lines(finding: Finding) -> Iterator[TableRow]:
        for checks in finding.by_rule:
            for entry in _entries(draft, checks)[:_PLACES_SHOWN]:
                if (check := entry.check).remedies is not None:
                    rule = check.definition.title, Break(), Span(entry.group.label, "quiet")
                    cells = (
                        (phrases.badge(entry),),
                        rule,
                        _remedies(draft, check),
                        _sensitivities(draft, check),
                    )
                    yield TableRow(cells, status=check.status, component=entry.group.component)

    groups = [
        RowGroup(f"{each.number}. {headline(draft, each)}", tuple(lines(each))) for each in draft.findings
    ]
    if not (groups := [group for group in groups if group.lines]):
        return None
    heads = columns(
        ("Check", 16), ("Rule", 22), ("It would pass with", 34), ("For a rise of 1\u00a0% in", 28)
    )
    lead = "Each change is of one input, with all the others as they are, and is for that check alone."
    return Section(
        "remedies", "Other remedies, and sensitivities", (*paragraph_of(lead), Table(heads, tuple(groups)))
    )


def _remedies(draft: Draft, check: Check) -> Text:
    options = listed((_remedy(draft, check, remedy) for remedy in check.remedies or ()), "; or ")
    return options or (review_words.NO_REMEDY,)


def _remedy(draft: Draft, check: Check, remedy: Remedy) -> Text:
    broken = dict.fromkeys(
        "this rule elsewhere" if rule == check.rule else f"“{draft.rules[rule].title}”"
        for rule, _ in remedy.breaks
    )
    return (
        f"{phrases.titled(draft.results.values[remedy.path], check)} ",
        Span(review_words.remedy_bounds(remedy, prose.typeset).replace(" ", "\u00a0", 1), "strong"),
        f", which breaks {shortened(list(broken), 3)}" if broken else "",
    )


def _sensitivities(draft: Draft, check: Check) -> Text:
    def effects() -> Iterator[Text]:
        for each in check.sensitivities[:_SENSITIVITIES_SHOWN]:
            measure, change = review_words.effect_of(check, each)
            change = change.replace("-", "−").replace(" ", "\u00a0")
            yield (f"{phrases.titled(draft.results.values[each.path], check)}: {measure} {change}",)

    return listed(effects(), Break())

"""The last sections: departures from the rules, the limits of the review, references, and the record."""

from collections.abc import Iterator, Sequence

from hydrospec.engine.annotations import Review
from hydrospec.evidence.packing import pack_digest
from hydrospec.packs.model import Change, Source
from hydrospec.report.document import prose
from hydrospec.report.document.blocks import (
    Block,
    Break,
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
from hydrospec.report.document.front import absent_text, outside_text

_BASES = (
    "Each citation gives its basis. Read: checked against that text. Reported: a second source, which is "
    "named, says so. Customary: common practice, with no text checked."
)
_STATES = {"active": "In force", "lapsed": "Lapsed", "unused": "Not used"}


def departures_section(draft: Draft) -> Section | None:
    blocks = tuple(departures(draft))
    return Section("departures", "Waivers, comments and changes", blocks) if blocks else None


def departures(draft: Draft) -> Iterator[Table]:
    project, review = draft.results.project, draft.results.review
    if review:
        yield from _review(draft, review)
    changes = [_change(change) for change in project.rules.changes]
    yield from _table(draft, "Changes to the rules", changes, ("What", 35), ("Change", 23), ("Detail", 42))
    settings = [((Span(path, "code"),), (text or "removed",)) for path, text in project.settings]
    caption = "Inputs changed for this report, which therefore is not of the project file as it stands"
    yield from _table(draft, caption, settings, ("Input", 65), ("Set to", 35))


def _change(change: Change) -> tuple[Text, ...]:
    action = "Disabled" if change.action == "disable" else "Overridden"
    details = [
        change.reason,
        change.before and f"Was: {change.before}",
        change.after and f"Now: {change.after}",
    ]
    return (
        (change.title, Break(), Span(change.name, "code")),
        (f"{action} by {change.pack}", Break(), Span(change.place.short, "quiet")),
        listed(((each,) for each in details if each), Break()),
    )


def _review(draft: Draft, review: Review) -> Iterator[Table]:
    def subject(rule: str, at: str) -> Text:
        title = draft.rules[rule].title if rule in draft.rules else rule
        return (title or "The project", Break(), Span(at, "code")) if rule or not at else (Span(at, "code"),)

    waivers = [
        (
            subject(each.rule, each.at),
            (each.reason,),
            (each.by, Break(), each.date),
            (Span(_STATES[each.state], "strong"), f": {'; '.join(each.changes)}" if each.changes else ""),
        )
        for each in review.waivers
    ]
    yield from _table(draft, "Waivers", waivers, ("Of", 32), ("Reason", 31), ("By", 16), ("State", 21))
    comments = [(subject(e.rule, e.at), (e.text,), (e.by, Break(), e.date)) for e in review.comments]
    yield from _table(draft, "Comments", comments, ("On", 32), ("Comment", 52), ("By", 16))


def _table(
    draft: Draft, caption: str, rows: Sequence[tuple[Text, ...]], *heads: tuple[str, float]
) -> Iterator[Table]:
    if rows:
        yield Table(
            columns(*heads), (RowGroup("", tuple(map(TableRow, rows))),), draft.caption("Table", caption)
        )


def scope_section(draft: Draft) -> Section:
    results = draft.results
    blocks = paragraph_of(
        "This report applies the rules of the packs named to the data given. It does not test whether that "
        "data is true, and says nothing of matters for which the packs have no rule."
    )
    if absent := absent_text(results):
        blocks += paragraph_of(f"The project declares that the scheme has none of these: {absent}.")
    if outside := outside_text(results):
        blocks += paragraph_of(f"The project does not describe these, so they were not checked: {outside}.")
    if results.selection.whole:
        blocks += paragraph_of(
            "The whole scheme was asked for: each component must be given or declared absent."
        )
    if select := results.selection.select:
        blocks += paragraph_of(f"Only these rules were selected: {', '.join(select)}.")
    if ignore := results.selection.ignore:
        blocks += paragraph_of(f"These rules were left out: {', '.join(ignore)}.")
    return Section("scope", "Outside the review", blocks)


def references_section(draft: Draft) -> Section:
    """Call this after every section that cites a source."""
    sources = sorted(draft.cited.values(), key=lambda source: source.short.casefold())
    items = [Paragraph(_reference(each), "reference", draft.source_anchor(each)) for each in sources]
    return Section("references", "References", (*paragraph_of(_BASES, "note"), *items))


def _reference(source: Source) -> Text:
    by = " ".join(filter(None, [source.author, source.year and f"({source.year})"])) if source.author else ""
    rest = [source.publisher, "" if source.author else source.year]
    after = [prose.sentence(", ".join(filter(None, rest))), source.note, source.url]
    return (
        Span(source.short, "strong"),
        *(
            (": ", f"{by}. " if by else "", Span(source.title, "title"))
            if by or source.title != source.short
            else ()
        ),
        " ".join([".", *filter(None, after)]),
    )


def record_section(draft: Draft) -> Section:
    project, review = draft.results.project, draft.results.review
    files = [("Project", project.file), *(("Data", each) for each in project.data_files)]
    files += [("Review", review.file)] if review else []
    rows = [(role, file.name, file.sha256) for role, file in files]
    rows += [("Pack", f"{pack.name} {pack.version}", pack_digest(pack)) for pack in project.rules.packs]
    lines = tuple(TableRow(((role,), (name,), (Span(digest, "code"),))) for role, name, digest in rows)
    lead = (
        "The HTML and PDF editions carry these files and the results. The command “hydrospec verify” "
        "recomputes the report from them. That proves that the report follows from its data. "
        "It does not prove who wrote it."
    )
    blocks: list[Block] = [
        *paragraph_of(lead),
        Table(columns(("Role", 9), ("File", 27), ("SHA-256", 64)), (RowGroup("", lines),)),
    ]
    return Section("record", "Record of the files used", tuple(blocks))

"""A section's table of criteria, and the conclusion that follows from it."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from hydrospec.digits import counted, in_a_list
from hydrospec.engine.results import Check, Request
from hydrospec.outputs import doubt_words
from hydrospec.report.document import phrases, prose
from hydrospec.report.document.blocks import (
    Break,
    Maths,
    Paragraph,
    RowGroup,
    Span,
    Table,
    TableRow,
    Text,
    columns,
    listed,
)
from hydrospec.report.document.design.chapters import Chapter
from hydrospec.report.document.design.method import sentences
from hydrospec.report.document.design.plan import Plan
from hydrospec.report.document.design.references import to_caption, to_section
from hydrospec.report.document.groups import Entry
from hydrospec.report.document.lists import asked_for
from hydrospec.report.maths.as_text import maths_text
from hydrospec.report.maths.boxes import EQUALS, Amount, Box, Fence, Row, Symbol, Word
from hydrospec.report.maths.facts import facts
from hydrospec.report.maths.substitution import Substitution
from hydrospec.review.headlines import headline_of
from hydrospec.status import FINDINGS, Status

_NEEDS_NAMED = 3
# What is said of one criterion and of several, from the worst.
_OUTCOMES: dict[Status, tuple[str, str]] = {
    "fail": ("is not met", "are not met"),
    "undetermined": ("cannot be decided", "cannot be decided"),
    "advisory": ("is a recommendation that is not followed", "are recommendations that are not followed"),
    "waived": ("has been waived", "have been waived"),
    "missing": ("remains open for lack of data", "remain open for lack of data"),
    "pass": ("is met", "are met"),
}


def criteria_table(plan: Plan, chapter: Chapter) -> Table:
    draft = plan.draft

    shown = (
        value for part in chapter.parts for each in part.topics for value in (*each.steps, *each.results)
    )
    defined = {value.definition.title for value in (*shown, *plan.data_of(chapter))}

    def row(entry: Entry) -> TableRow:
        check, source = entry.check, entry.check.definition.source
        cited = draft.cite(source) if source and source.source else ()
        quiet = tuple(replace(each, style="quiet") for each in cited if isinstance(each, Span))
        cells = (
            listed([(check.definition.title + _place(chapter, entry),), quiet], Break()),
            _outcome(plan, check, defined),
            (phrases.utilisation(check),),
            (phrases.badge(entry, ""),),
        )
        return TableRow(cells, plan.once(phrases.line_anchor(entry)), check.status)

    heads = columns(
        ("Criterion", 37), ("Result", 32), ("Utilisation", 13), ("Outcome", 20), numeric=("Utilisation",)
    )
    caption = draft.caption("Table", f"Design criteria: {chapter.lead.spoken}")
    return Table(heads, (RowGroup("", tuple(map(row, chapter.criteria))),), caption)


def _place(chapter: Chapter, entry: Entry) -> str:
    """Nothing where the section has only one such part."""
    kind = entry.check.instance.component
    if all(each.group is entry.group for each in chapter.entries if each.check.instance.component is kind):
        return ""
    like = (each for each in chapter.entries if each.check.rule == entry.check.rule)
    is_open = entry.check.status == "missing"
    more = sum(each.check.status == "missing" for each in like) - 1 if is_open else 0
    return f" ({entry.group.ids}{f' and {more:,} more' if more else ''})"


def _outcome(plan: Plan, check: Check, defined: set[str]) -> Text:
    status = check.underlying or check.status
    if status == "missing":
        return _needs(plan, check, defined)
    if check.whatever or status == "undetermined":
        return phrases.outcome(plan.draft, check)
    return _facts(plan, check, defined)


def _facts(plan: Plan, check: Check, defined: set[str]) -> Text:
    working = plan.under_one_name(check.working)
    if (step := working.step("check")) is None or step.result is None:
        return ()
    filling = Substitution(step, working, check.definition.component, plan.draft.printing)
    rows = list(dict.fromkeys(facts(filling, step.formula.tree, brief=True)))
    numeric = [row for row in rows if any(isinstance(box, Amount) for box in row)]
    if not numeric and check.status != "pass":
        said = (maths_text(prose.in_words(row)) for row in rows)
        return (prose.sentence("; ".join(said)).removesuffix("."),)
    rows = [_without_strange_symbols(row, defined) for row in numeric]
    # A pass on named values need not also show the bounds that only screen them.
    named = [row for row in rows if any(isinstance(box, Symbol) for box in row)]
    return listed(((Maths(row),) for row in (check.status == "pass" and named) or rows), Break())


def _without_strange_symbols(row: Row, defined: set[str]) -> Row:
    """A symbol that the appendix defines nowhere gives way to its number."""
    boxes: list[Box] = []
    for box in row:
        match boxes[-2:] if box == EQUALS else None:
            case [Word(), Fence()]:  # the least or greatest of several
                del boxes[-2:]
            case [*_, Symbol() as last] if not (last.link or last.hint in defined):
                boxes.pop()
            case _:
                boxes.append(box)
    return tuple(boxes)


def lacking(request: Request) -> str:
    return prose.uncapitalised(asked_for(request))


def _needs(plan: Plan, check: Check, defined: set[str]) -> Text:
    draft = plan.draft
    ranks = sorted({draft.request_ranks[path] for path in check.needs if path in draft.request_ranks})
    titles = [lacking(draft.results.requests[rank - 1]) for rank in ranks]
    if len(titles) > _NEEDS_NAMED + 1:
        titles[_NEEDS_NAMED:] = [f"and {len(titles) - _NEEDS_NAMED} more items"]
    said: Text = (f"Not given: {'; '.join(titles)}." if titles else "Data is lacking.",)
    if check.on_default:
        figures = _facts(plan, check, defined)
        said += (" It is not met on the assumed value", *((": ", *figures) if figures else ()), ".")
    elif check.outlook == "likely":
        said += (" It is met for any usual value.",)
    return (*said, f" {prose.sentence(text)}") if (text := doubt_words.holds_if_text(check)) else said


def conclusion(plan: Plan, chapter: Chapter, table: Table | None) -> Iterator[Paragraph]:
    found = (
        sentences(plan, part.group.first, treated, treated.topic.conclusion)
        for part in chapter.parts
        for treated in ([] if part.is_many else part.topics)
    )
    if text := listed(found, " "):
        yield Paragraph(text)
    text = _tally(chapter, table) if table else _no_criteria(chapter)
    if guesses := sum(plan.is_guess(each) for part in chapter.parts for each in part.data):
        text += (f" The design data include {counted(guesses, 'assumed value')}.",)
    yield Paragraph(text)
    entries = {(check.rule, check.at): entry for entry in chapter.entries for check in entry.checks}
    for finding in plan.findings:
        if entry := next(filter(None, (entries.get((each.rule, each.at)) for each in finding.checks)), None):
            yield Paragraph(
                (phrases.badge(entry, ""), f": {_headline(plan, entry.check, _place(chapter, entry))}")
            )
        elif (home := plan.chapter_of(finding.lead.instance)) and chapter in plan.concerned(finding):
            lead = "A criterion in ", *to_section(home), " also bears on this part. "
            yield Paragraph((*lead, _headline(plan, finding.lead)))


def _no_criteria(chapter: Chapter) -> Text:
    if any(each.check.status == "pass" for each in chapter.entries):
        return ("The data is consistent. No design criterion applies to it.",)
    return ("No design criterion applies.",)


def _tally(chapter: Chapter, table: Table) -> Text:
    """Counts the rows of the table, and says how many findings it has no room for."""
    counts, total = Counter(entry.check.status for entry in chapter.criteria), len(chapter.criteria)
    name = to_caption(table.caption)
    if len(counts) == 1:
        one, many = _OUTCOMES[next(iter(counts))]
        subject = (
            "The criterion" if total == 1 else "Both criteria" if total == 2 else f"All {total} criteria"
        )
        is_denial = "pass" not in counts and total > 1
        text: Text = (
            f"{f'The {total} criteria' if is_denial else subject} in ",
            name,
            f" {many if total > 1 else one}.",
        )
    else:
        said = [f"{counts[key]} {words[counts[key] > 1]}" for key, words in _OUTCOMES.items() if counts[key]]
        text = (f"Of the {total} criteria in ", name, f", {in_a_list(said)}.")
    shown = set(chapter.criteria)
    if rest := sum(each.check.status in FINDINGS and each not in shown for each in chapter.entries):
        text += (f" The table leaves out {counted(rest, 'more finding')} of the same kinds.",)
    return text


def _headline(plan: Plan, check: Check, place: str = "") -> str:
    return prose.sentence(headline_of(check).text(plan.draft.printing.unit, is_typeset=True) + place)

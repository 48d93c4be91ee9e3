"""A section's method: for each topic a few sentences, then its equations."""

from collections.abc import Iterable, Iterator

from hydrospec.engine.results import Value
from hydrospec.engine.working import Working
from hydrospec.packs.model import Run
from hydrospec.packs.outline_model import Sentence
from hydrospec.project.model import Instance
from hydrospec.report.document import phrases, prose
from hydrospec.report.document.blocks import Block, Equation, Maths, Paragraph, Span, Text, listed
from hydrospec.report.document.design.chapters import Chapter, Treated
from hydrospec.report.document.design.plan import Plan
from hydrospec.report.document.design.references import the, to_equation, to_section, to_source
from hydrospec.report.document.design.tidying import operands
from hydrospec.report.maths.symbols import symbol_of, symbols_in
from hydrospec.report.maths.worked import worked

_PROSE_FIGURES = 3


def sentences(plan: Plan, instance: Instance, treated: Treated, written: Iterable[Sentence]) -> Text:
    """Leaves out one with an unknown value, and all if a later pack has redefined what they describe."""
    values = [each for each in (*treated.steps, *treated.results) if each.origin == "computed"]
    packs = [pack.name for pack in plan.draft.results.project.rules.packs]
    later = packs[packs.index(treated.topic.pack) + 1 :] if treated.topic.pack else []
    if any(each.definition.pack in later for each in values):
        return ()
    texts: list[Text] = []
    for sentence in written:
        found = [part if isinstance(part, str) else plan.value(instance, part) for part in sentence]
        if None not in found:
            texts.append(tuple(word for part in found for word in _words(plan, part)))
    return listed(texts, " ")


def _words(plan: Plan, part: str | Value | None) -> Text:
    if not isinstance(part, Value):
        return (part,) if part else ()
    shown = phrases.amount(plan.draft, part)
    if isinstance(part.si, float) and part.origin == "computed" and not part.definition.type.levels:
        link = plan.draft.placement.link(part.path)
        shown = (Maths((plan.draft.printing.amount(part.si, part.definition.unit, _PROSE_FIGURES, link),)),)
    return (*shown, *[" (assumed)"] * plan.is_guess(part))


def method_blocks(plan: Plan, chapter: Chapter) -> Iterator[Block]:
    explained: set[object] = set()
    for part in chapter.parts:
        topics = [each for each in part.topics if each.steps or each.topic.method]
        if part.is_many and any(each.steps for each in topics):
            name = part.group.first.own_name
            one = name.text if name.is_numbered else f"the {name.text}"
            yield Paragraph(
                (f"The working that follows is for {one}. The others are calculated in the same way.",),
                "lead",
            )
        for treated in topics:
            title = treated.topic.title or ("Further calculations" if len(topics) > 1 else "")
            lead = (Span(f"{title}.", "strong"),) if title else ()
            if text := listed([lead, sentences(plan, part.group.first, treated, treated.topic.method)], " "):
                yield Paragraph(text, "lead" if treated.steps else "")
            yield from (_equation(plan, chapter, value, explained) for value in treated.steps)


def _equation(plan: Plan, chapter: Chapter, value: Value, explained: set[object]) -> Equation:
    draft, definition = plan.draft, value.definition
    working = plan.working(value)
    shown = worked(value, working, draft.printing)
    notes: list[Text] = [
        (f"{remark.lead} ", *listed((Maths(row),) for row in remark.rows), ".") for remark in shown.remarks
    ]
    if isinstance(definition.method, Run):
        notes.insert(0, (prose.sentence(definition.method.description),))
    if key := listed(_key(plan, chapter, value, working, explained)):
        notes.insert(0, ("where ", *key, "."))
    if definition.note and definition.role != "input" and not plan.is_outlined(value):
        notes.append((definition.note,))
    source = to_source(draft, value)
    title = (definition.title, *((" [", *source, "]") if source else ()))
    number, anchor = draft.placement.numbers[value.path], plan.once(draft.placement.link(value.path))
    return Equation(title, (symbol_of(definition),), shown.sides, tuple(notes), number, anchor)


def _key(
    plan: Plan, chapter: Chapter, value: Value, working: Working, explained: set[object]
) -> Iterator[Text]:
    """Says, once in a section, what each symbol means that is not in its data or an equation above."""
    draft = plan.draft
    explained.add(value.definition)
    for step in working.steps:
        symbols = symbols_in(step.formula, draft.printing.rules, value.definition.component)
        for key, used in operands(step, working, draft.printing):
            home = plan.chapter_of(used.instance)
            is_data = any(each.definition is used.definition for each in plan.data_of(chapter))
            if (
                used.definition in explained
                or is_data
                or (used.given and home is chapter)
                or key not in symbols
            ):
                continue
            explained.add(used.definition)
            if used.definition.role == "analysis":
                continue
            last = [each for each in plan.copies(used) if not each.definition.internal][-1:] or [used]
            home = plan.chapter_of(last[0].instance)
            place = to_equation(draft, last[0]) or (to_section(home) if home and home is not chapter else ())
            meaning = f" is {the(draft, used.definition.title)}"
            yield (Maths((symbols[key],)), meaning, *((" (", *place, ")") if place else ()))

"""One step of a calculation, and the key to the symbols that steps use."""

from collections.abc import Hashable, Iterable, Iterator

from hydrospec.engine.results import Value
from hydrospec.engine.working import Working
from hydrospec.packs.clauses import clause
from hydrospec.packs.model import Joining, Run
from hydrospec.report.document import phrases
from hydrospec.report.document.blocks import Break, Equation, Maths, Paragraph, Span, Text, listed
from hydrospec.report.document.draft import Draft
from hydrospec.report.document.groups import Group
from hydrospec.report.document.placement import is_numbered
from hydrospec.report.document.prose import sentence, uncapitalised
from hydrospec.report.maths.boxes import EQUALS, Row, Symbol, Word, joined
from hydrospec.report.maths.substitution import governing_path
from hydrospec.report.maths.symbols import symbol_of, symbols_in
from hydrospec.report.maths.worked import worked


def step_of(draft: Draft, value: Value, context: str = "") -> Equation | Paragraph:
    """A value with no arithmetic takes one line."""
    working, definition, anchor = (
        value.working or Working(),
        value.definition,
        draft.placement.link(value.path),
    )
    shown = worked(value, working, draft.printing)
    notes = [
        (f"{remark.lead} ", *listed((Maths(row),) for row in remark.rows), ".") for remark in shown.remarks
    ]
    if isinstance(value.si, bool):
        said = sentence(clause(definition.title, value.si))[:-1] + " (assumed)" * (value.origin == "assumed")
        reasons = listed((Maths(row),) for remark in shown.remarks for row in remark.rows)
        cited = (" [", *draft.cite(value.source), "]") if value.source else ()
        because = (", because ", *reasons) if reasons else ()
        return Paragraph(
            (said, *because, *cited, ".", Span(context and f" {context}", "quiet")), anchor=anchor
        )
    subject: Row = (symbol_of(definition),) if definition.symbol else ()
    title = definition.title + (", assumed" if value.origin == "assumed" else "")
    source = (" [", *draft.cite(value.source), "]") if value.source else ()
    if context:
        notes.append((context if is_numbered(value) else Span(context, "quiet"),))
    if not is_numbered(value):
        sides = (subject, *shown.sides) if isinstance(value.si, float) else shown.sides[-1:]
        stated = Maths(joined(filter(None, sides), EQUALS))
        if isinstance(definition.method, Joining):
            stated = Maths((Word(phrases.feeders(draft, value)),))
        runs = (
            draft.placement.representatives(working.bindings.get(working.pick.run.name, ()))
            if working.pick
            else []
        )
        origin = [part for run in runs for part in (", by the analysis ", *_origin(draft, run))]
        return Paragraph(listed([(f"{title}: ", stated, *origin, *source, "."), *notes], " "), anchor=anchor)
    if isinstance(definition.method, Run) and definition.method.description not in draft.explained:
        draft.explained.add(definition.method.description)
        notes.insert(0, (sentence(definition.method.description), Break()))
    number = draft.placement.numbers[value.path]
    subject = subject or (symbol_of(definition),)
    return Equation((title, *source), subject, shown.sides, tuple(notes), number, anchor)


def symbol_key(draft: Draft, workings: Iterable[Working], group: Group, known: set[str]) -> Text:
    """Says what each symbol means and where it comes from. Skips the paths in `known`, and adds to them."""
    items: dict[Hashable, Text] = {}
    for symbol, value in _symbols(draft, workings, group):
        if value.path not in known:
            known.add(value.path)
            is_own = (
                draft.options.template == "compliance" and value.instance.component is group.first.component
            )
            origin = () if is_own and value.given else (" ", *_origin(draft, value))
            meaning = Maths((symbol,)), f", {uncapitalised(value.definition.title)}", *origin
            items.setdefault((symbol, value.definition if is_own else value.path), meaning)
    return ("Here ", *listed(items.values()), ".") if items else ()


def _symbols(draft: Draft, workings: Iterable[Working], group: Group) -> Iterator[tuple[Symbol, Value]]:
    for working in workings:
        for step in working.steps:
            symbols = symbols_in(step.formula, draft.printing.rules, group.first.component.key)
            for key, symbol in symbols.items():
                path = governing_path(key, working, draft.printing) or next(
                    iter(working.bindings.get(key, ())), ""
                )
                if (
                    isinstance(symbol, Symbol)
                    and step.formula.links[key].function != "each"
                    and (value := draft.placement.representative(path))
                ):
                    yield symbol, value


def _origin(draft: Draft, value: Value) -> Text:
    link = draft.placement.link(value.path)
    if number := draft.placement.numbers.get(value.path):
        return (Span(f"(eq.\u00a0{number})", link=link),)
    if value.given or value.origin == "computed":
        return (Span(f"({value.instance.spoken})", link=link),)
    if value.origin == "assumed":
        return (Span("(assumed)", link=link),)
    return ("(", *draft.cite(value.source), ")")

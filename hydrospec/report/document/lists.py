"""The lists of data still needed and of stated results."""

from collections.abc import Hashable, Iterator, Sequence

from hydrospec.digits import capitalised, counted, in_a_list, spoken_value
from hydrospec.engine.results import Request, Statement
from hydrospec.outputs.doubt_words import LIKELY, depends_on_a_value
from hydrospec.outputs.words import shortened
from hydrospec.packs.clauses import clause
from hydrospec.packs.model import FROM
from hydrospec.project.naming import labels_of, parts_named, spoken_of
from hydrospec.report.document import phrases, prose
from hydrospec.report.document.blocks import (
    Aside,
    Block,
    Break,
    Card,
    Equation,
    Maths,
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
from hydrospec.report.document.draft import Draft
from hydrospec.report.document.groups import Entry
from hydrospec.report.maths.amounts import Printing
from hydrospec.report.maths.symbols import symbol_of
from hydrospec.report.maths.worked import worked

_PLACES_SHOWN = 4
_CHOICES_SHOWN = 6


def asked_for(request: Request) -> str:
    if request.definition is None:
        return f"Details of the {parts_named(request.component)}"
    if request.definition.name == FROM:
        return "The part that feeds it"
    is_question = request.definition.type.kind == "boolean"
    return f"Whether {clause(request.title, True)}" if is_question else request.title


def asked_of(request: Request) -> str:
    holders = [each for each in request.holders if each.parent]
    return spoken_of(holders) if holders else "the project"


def _form(draft: Draft, request: Request) -> str:
    """Its unit, or its choices if they are few."""
    if (definition := request.definition) is None:
        return ""
    choices = definition.type.choices if len(definition.type.choices) <= _CHOICES_SHOWN else ()
    form = in_a_list(list(map(spoken_value, choices)), "or") or draft.printing.unit(definition.unit).pretty
    return form and f" ({form})"


def requests_section(draft: Draft) -> Section | None:
    if not (requests := draft.results.requests):
        return None

    def line(rank: int, request: Request) -> TableRow:
        count, noun = (
            (request.requirements, "requirement")
            if request.requirements
            else (request.recommendations, "recommendation")
        )
        cells = (
            (f"D{rank}",),
            (
                asked_for(request),
                Span(_form(draft, request), "quiet"),
                Aside("Path", shortened(request.paths, 6)),
            ),
            (capitalised(asked_of(request)),),
            (counted(count, noun), Span(f" ({LIKELY})" * request.is_likely, "quiet")),
        )
        return TableRow(cells, f"request-{rank}", "missing", request.component.top_key)

    heads = columns(("No.", 6), ("Please give", 49), ("For", 24), ("Needed for", 21))
    lead = "The items that can change the verdict come first."
    table = Table(heads, (RowGroup("", tuple(line(*each) for each in enumerate(requests, 1))),))
    return Section("requests", "Data still needed", (*paragraph_of(lead), table, *_thresholds(draft)))


def _thresholds(draft: Draft) -> Iterator[Table]:
    """The open checks that say more than what they need. Lesser ones are left to the annex."""
    by_rule: dict[str, list[Entry]] = {}
    for entry in draft.entries:
        if depends_on_a_value(entry.check) and (entry.check.level == "requirement" or entry.check.on_default):
            by_rule.setdefault(entry.check.rule, []).append(entry)
    lines = []
    for entries in sorted(by_rule.values(), key=lambda each: each[0].check.level != "requirement"):
        for rank, entry in enumerate(entries[:_PLACES_SHOWN], 1):
            where = phrases.places(entry, len(entries[rank:]) if rank == _PLACES_SHOWN else 0)
            rule = entry.check.definition.title, Break(), Span(where, "quiet")
            cells = (
                (phrases.badge(entry, "" if draft.is_summary else None),),
                rule,
                phrases.outcome(draft, entry.check),
            )
            lines.append(TableRow(cells, status="missing", component=entry.group.component))
    if lines:
        heads = columns(("Check", 20.5), ("Rule", 34), ("What is known", 45.5))
        yield Table(heads, (RowGroup("", tuple(lines)),), draft.caption("Table", "What the data must show"))


def alike_statements(draft: Draft) -> list[list[Statement]]:
    alike: dict[Hashable, list[Statement]] = {}
    for each in draft.results.statements:
        shown = draft.placement.representative(each.computed.path) or each.computed
        alike.setdefault((shown.path, each.stated.text), []).append(each)
    return list(alike.values())


def statements_section(draft: Draft) -> Section | None:
    if not (statements := draft.results.statements):
        return None
    alike = alike_statements(draft)
    lead = (
        f"The submission states {counted(len(statements), 'result')}. One agrees if it is within 1\u00a0% of "
        "the recomputed value (for a level, at most 0.1\u00a0m), or within half a unit of its last digit."
    )
    wrong = [same for same in alike if same[0].agrees is False]
    blocks: list[Block] = [*paragraph_of(lead), *(_disagreement(draft, same) for same in wrong)]
    if lines := tuple(_statement(draft, same) for same in alike if same[0].agrees is not False):
        heads = columns(("Result", 34), ("Of", 24), ("Stated", 14), ("Recomputed", 14), ("Outcome", 14))
        caption = draft.caption("Table", "The other stated results") if wrong else None
        blocks.append(Table(heads, (RowGroup("", lines),), caption))
    return Section("statements", "Stated results", tuple(blocks))


def _holders(same: Sequence[Statement]) -> str:
    return labels_of([each.computed.instance for each in same])


def _recomputed(draft: Draft, statement: Statement) -> Text:
    """In the unit of the statement, so that the two can be compared."""
    value = statement.computed
    if not isinstance(value.si, float):
        return phrases.amount(draft, value) if value.known else ("–",)
    printing = Printing(draft.printing.rules, draft.printing.values)
    figures = printing.figures(value, statement.stated.unit)
    return (
        Maths((printing.amount(value.si, statement.stated.unit, figures, draft.placement.link(value.path)),)),
    )


def _statement(draft: Draft, same: Sequence[Statement]) -> TableRow:
    statement, value = same[0], same[0].computed
    cells = (
        (value.definition.title,),
        (_holders(same),),
        (Span(statement.stated.text, link=draft.place(statement.stated.place).link),),
        _recomputed(draft, statement),
        (_outcome(statement),),
    )
    return TableRow(cells, component=value.instance.component.top_key)


def _outcome(statement: Statement) -> str:
    if statement.agrees:
        return "agrees"
    if statement.computed.known:
        return f"unconfirmed: recomputed {'on defaults' if statement.assumed else 'by a simpler model'}"
    return "lacks data" if statement.computed.needs else "cannot be recomputed"


def _disagreement(draft: Draft, same: Sequence[Statement]) -> Card:
    statement, value = same[0], same[0].computed
    numbers = (
        f"{_holders(same)}: stated as ",
        Span(statement.stated.text, "strong"),
        " (",
        draft.place(statement.stated.place),
        "), but given as " if value.given else "), recomputed as ",
        *_recomputed(draft, statement),
        f". {statement.slip}",
    )
    blocks: list[Block] = [Paragraph(numbers)]
    if value.working and len(sides := worked(value, value.working, draft.printing).sides) > 1:
        blocks.append(Equation((), (symbol_of(value.definition),), sides))
    shown = draft.placement.representative(value.path)
    if shown and (number := draft.placement.numbers.get(shown.path)):
        link = Span(f"equation {number}", link=draft.placement.link(value.path))
        blocks.append(Paragraph(("See ", link, " for its source and the steps before it."), "note"))
    title = Span(f"Disagrees: {prose.uncapitalised(value.definition.title)}", "strong")
    return Card((title,), tuple(blocks), component=value.instance.component.top_key)


def disagreements_section(draft: Draft) -> Section | None:
    def line(same: Sequence[Statement]) -> TableRow:
        statement, value = same[0], same[0].computed
        cells = (
            (value.definition.title, Break(), Span(_holders(same), "quiet")),
            (prose.typeset(statement.stated.text),),
            _recomputed(draft, statement),
            (statement.slip,),
        )
        return TableRow(cells, component=value.instance.component.top_key)

    if not (lines := tuple(line(same) for same in alike_statements(draft) if same[0].agrees is False)):
        return None
    heads = columns(("Result", 31), ("Stated", 13), ("Recomputed", 14), ("Possible cause", 42))
    lead = (
        "The submission states these results, but its own data gives others. They do not change the verdict."
    )
    table = Table(heads, (RowGroup("", lines),))
    return Section("disagreements", "Stated results that disagree", (*paragraph_of(lead), table))

"""How a check or a value is put in a few words."""

from hydrospec.digits import counted, figures_to_tell_apart, significant, telling_apart
from hydrospec.engine.results import Check, Value
from hydrospec.formula.tree import Name
from hydrospec.outputs import doubt_words
from hydrospec.outputs.words import shortened, true_sign
from hydrospec.packs.model import Citation, Definition, Joining, Rule
from hydrospec.project.layout import feeders_in
from hydrospec.project.naming import spoken_of
from hydrospec.report.document.blocks import Badge, Maths, Span, Text, listed
from hydrospec.report.document.draft import Draft
from hydrospec.report.document.groups import Entry
from hydrospec.report.document.prose import (
    facts_of,
    in_words,
    sentence,
    typeset,
    uncapitalised,
    why_not_applicable,
)
from hydrospec.report.maths.boxes import EQUALS, Amount, Row, Sign, Word
from hydrospec.report.maths.symbols import definition_of, symbol_of
from hydrospec.review.headlines import comparison_in


def badge(entry: Entry, link: str | None = None) -> Badge:
    return Badge(entry.number, entry.check.status, best_anchor(entry) if link is None else link)


def line_anchor(entry: Entry) -> str:
    return f"check-{entry.number}"


def working_anchor(entry: Entry) -> str:
    """Only a finding has a working of its own."""
    is_worked = entry.was_evaluated and entry.group.is_worked and entry.check.status != "pass"
    return f"working-{entry.number}" if is_worked else ""


def best_anchor(entry: Entry) -> str:
    return working_anchor(entry) or line_anchor(entry)


def outcome(draft: Draft, check: Check, is_prose: bool = False) -> Text:
    status = check.underlying or check.status
    if status == "missing":
        return _needs(draft, check)
    if check.whatever:
        return _whatever(draft, check, is_prose)
    if status == "undetermined":
        return (sentence(check.reason),)
    if status == "not_applicable":
        return (why_not_applicable(draft.printing, check),)
    return _facts(draft, check, is_prose)


def in_brief(draft: Draft, check: Check) -> Text:
    """How it came out, for a page that has no key to the symbols."""
    if check.whatever:
        miss = figures(draft, check)
        return ("At best, ", *miss) if miss else ("Not met, whatever the missing data",)
    if check.governing and len(facts_of(draft.printing, check, "check", brief=True)) == 1:
        return figures(draft, check)
    first, *rest = outcome(draft, check, is_prose=True) or ("",)
    if isinstance(first, Maths) and isinstance(word := first.row[0], Word):
        first = Maths((Word(sentence(word.text).removesuffix("."), word.link), *first.row[1:]))
    return first, *rest


def figures(draft: Draft, check: Check) -> Text:
    """ "4 mm against a minimum of 5.9 mm" """
    compared = comparison_in(check)
    return (compared.text(draft.printing.unit, is_typeset=True),) if compared else ()


def on_source(citation: Citation | None) -> str:
    if citation is None or not citation.note:
        return ""
    return f"On the source: {citation.note}" if citation.source else citation.note


def _facts(draft: Draft, check: Check, is_prose: bool) -> Text:
    rows = facts_of(draft.printing, check, "check", brief=True)
    return listed((Maths(in_words(row, True) if is_prose else row),) for row in rows)


def _needs(draft: Draft, check: Check) -> Text:
    ranks = sorted({draft.request_ranks[path] for path in check.needs if path in draft.request_ranks})
    if not ranks:  # a waived check asks for nothing
        return (f"Needs {shortened(check.needs, 2)}",)
    numbers = listed(((Span(f"D{rank}", link=f"request-{rank}"),) for rank in ranks), ", ")
    title = f", {uncapitalised(draft.results.requests[ranks[0] - 1].title)}"
    is_named = len(ranks) == 1 and not (check.holds_if or check.on_default)  # which name it themselves
    return "Needs ", *numbers, title if is_named else "", *_outlook(draft, check)


def _outlook(draft: Draft, check: Check) -> Text:
    said: Text = (". Likely to be met",) if check.outlook == "likely" else ()
    if check.on_default:
        facts = _facts(draft, check, is_prose=True)
        said = (
            f". It is not met with {typeset(doubt_words.defaults_text(check))}{': ' if facts else ''}",
            *facts,
        )
    elif check.outlook == "depends" and not check.holds_if:
        said = (". It may or may not be met",)
    return (*said, f". {typeset(sentence(text))}") if (text := doubt_words.holds_if_text(check)) else said


def _whatever(draft: Draft, check: Check, is_prose: bool) -> Text:
    """In prose it names every input, with its usual range."""
    said = f"It is not met, {typeset(doubt_words.whatever_text(check, in_full=is_prose))}."
    if (miss := check.nearest_miss) is None:
        return (said,)
    unit, links = draft.printing.unit(miss.unit), check.definition.check.links
    numbers = telling_apart(miss.left, miss.right, unit, miss.of_levels)
    sides: list[Row] = []
    for side, number in zip(miss.sides, numbers, strict=True):
        amount = Amount(number.partition(" ")[0], unit.pretty)
        named = definition_of(links[side.key], draft.printing.rules) if isinstance(side, Name) else None
        sides.append((symbol_of(named), EQUALS, amount) if named else (amount,))
    row = *sides[0], Sign(true_sign(miss)), *sides[1]
    return f"{said} At best, ", Maths(in_words(row, True) if is_prose else row), "."


def utilisation(check: Check) -> str:
    """To more figures where it would otherwise print as 1."""
    if (ratio := check.utilisation) is None:
        return ""
    if (figures := figures_to_tell_apart(ratio, 1.0, 3)) > 3 or 0.995 <= ratio < 0.9995 or ratio >= 100:
        return significant(ratio, figures)
    return f"{ratio:.2f}" if ratio >= 0.01 else "<0.01"


def margin(draft: Draft, check: Check) -> Text:
    if (governing := check.governing) is None:
        return ()
    amount = Maths((draft.printing.amount(governing.margin, governing.unit, 3),))
    ratio = f", utilisation {utilisation(check)}" if check.utilisation is not None else ""
    return "Margin ", amount, f"{ratio}."


def symbol(definition: Definition) -> Text:
    return (Maths((symbol_of(definition),)),) if definition.symbol else ()


def amount(draft: Draft, value: Value, linked: bool = True) -> Text:
    if isinstance(value.definition.method, Joining):  # as words, which can wrap
        return (feeders(draft, value),)
    if value.definition.type.kind == "text":
        return (str(value.si),)
    return (Maths((draft.printing.value(value, linked),)),)


def feeders(draft: Draft, value: Value) -> str:
    found = feeders_in(str(value.si), draft.results.project.instances)
    return spoken_of(list(found)) if found else "nothing"


def titled(value: Value, check: Check) -> str:
    """A value's title, followed by its instance if that is not the checked one."""
    is_own = value.instance.component.single or f"{check.at}.".startswith(f"{value.instance.path}.")
    return uncapitalised(value.definition.title) + ("" if is_own else f" ({value.instance.spoken})")


def places(worst: Entry, more: int) -> str:
    return worst.group.label + (f"; and {counted(more, 'more place')}" if more else "")


def basis(draft: Draft, rule: Rule) -> Text:
    return f"{rule.level.capitalize()} ", Span(rule.id, "code"), ", from ", *draft.cite(rule.source), "."

"""Explains the result of a condition by true statements, such as t = 4 mm < t_req = 5.895 mm."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from hydrospec.digits import significant, with_article
from hydrospec.formula import tree
from hydrospec.formula.checking import BOOLEAN, NUMBER, Type, type_of
from hydrospec.formula.tree import Expr
from hydrospec.outputs.words import BROKEN_SIGNS, SIGNS
from hydrospec.packs.clauses import clause
from hydrospec.report.maths.amounts import MORE_FIGURES, least_figures, word_for
from hydrospec.report.maths.arithmetic import holds
from hydrospec.report.maths.boxes import EQUALS, Amount, Row, Sign, Word, joined
from hydrospec.report.maths.layout import spoken
from hydrospec.report.maths.substitution import Substitution
from hydrospec.report.maths.symbols import definition_of


def facts(filling: Substitution, node: Expr, brief: bool = False) -> Iterator[Row]:
    """Only the parts that decide it. A `brief` statement leaves the arithmetic out."""
    if filling.is_bookkeeping(node):
        return
    match node:
        case tree.Logic():
            deciding = [each for each in node.operands if filling.value(each) is (node.operator == "or")]
            # One reason is enough, except that a check must show every way in which it fails.
            is_failure = filling.step.role == "check" and node.operator == "and"
            for operand in (deciding if is_failure else deciding[:1]) or node.operands:
                yield from facts(filling, operand, brief)
        case tree.Not() | tree.Member():
            yield from facts(filling, node.operand, brief)
        case tree.Piecewise() if node in (taken := filling.step.taken or {}):
            yield from facts(filling, node.branches[taken[node]][0], brief)
        case tree.Compare():
            yield from _comparison(filling, node, brief)
        case tree.Name() | tree.Query() if isinstance(plain := filling.value(node), bool | str):
            yield _state(filling, node, plain)


def branch_facts(filling: Substitution) -> Iterator[Row]:
    """Why each Piecewise took its branch."""
    for node, index in (filling.step.taken or {}).items():
        conditions = [condition for _, condition in node.branches[: index + 1]]
        for condition in conditions if conditions[-1] == tree.Truth(True) else conditions[-1:]:
            yield from facts(filling, condition)


def _state(filling: Substitution, node: tree.Name | tree.Query, plain: bool | str) -> Row:
    definition = definition_of(filling.formula.links[node.key], filling.printing.rules)
    title, link = definition.title if definition else spoken(node.key), filling.link(node.key)
    if isinstance(node, tree.Query) and node.function in ("given", "known"):
        subject = f"“{title}”" if definition and definition.type == BOOLEAN else with_article(title)
        return Word(subject), Sign("is" if plain else "is not"), Word(node.function)
    if isinstance(node, tree.Query) and node.function in ("is_first", "is_last"):
        return (Word(f"it is {'' if plain else 'not '}the {node.function.removeprefix('is_')}"),)
    if isinstance(node, tree.Query) and node.function in ("all", "any"):
        share = {"all": ("not all", "all"), "any": ("none", "at least one")}[node.function][bool(plain)]
        return (Word(f"“{title}” holds for {share}", link),)
    if isinstance(plain, bool):
        return (Word(clause(title, plain), link),)
    subject = with_article(title)
    choice = word_for(plain) if subject.startswith("the ") else Word(f"“{spoken(plain)}”")
    return Word(subject, link), Sign("is"), choice


def _comparison(filling: Substitution, node: tree.Compare, brief: bool) -> Iterator[Row]:
    found = [filling.value(side) for side in node.operands]
    numbers = [each for each in found if isinstance(each, float)]
    if not numbers:
        for side in node.operands:
            yield from facts(filling, side, brief)
    elif _counts(node) and isinstance(query := node.operands[0], tree.Query):
        things = spoken(query.name.rpartition(".")[2])
        yield (Word(f"{things} are given" if numbers[0] else f"no {things} are given"),)
    elif len(found) == len(numbers) and (len(found) == 2 or filling.value(node)):
        yield _chain(filling, node, numbers, brief)
    elif len(found) > 2:
        pairs = zip(node.operators, pairwise(node.operands), strict=True)
        links = [tree.Compare((sign,), sides) for sign, sides in pairs]
        for link in [each for each in links if filling.value(each) is False] or links:
            yield from _comparison(filling, link, brief)


def _counts(node: tree.Compare) -> bool:
    """Whether it only asks if there are any."""
    match node.operands:
        case tree.Query(function="count"), tree.Number(si=0):
            return True
    return False


def _chain(filling: Substitution, node: tree.Compare, sis: list[float], brief: bool) -> Row:
    decided = {(each.operator, each.sides): each.holds for each in filling.step.comparisons}
    known = _types(filling)
    types = [type_of(side, known) for side in node.operands]
    named = (kind for side, kind in zip(node.operands, types, strict=True) if isinstance(side, tree.Name))
    unit = filling.printing.unit(next(named, types[0]).unit)
    numbers = [si / unit.factor for si in sis]
    figures = _telling_apart(numbers, any(kind.levels for kind in types))

    def side(index: int) -> Row:
        part, digits = node.operands[index], significant(numbers[index], figures[index])
        key = part.key if isinstance(part, tree.Name | tree.Query) else ""
        amount = (Amount(digits, unit.pretty, filling.link(key)),)
        if _is_literal(part) or (brief and not key):
            return amount
        steps: list[Row] = [filling.symbols.row(part), amount]
        if not brief and not isinstance(filling.filled(part), tree.Name):
            steps.insert(1, filling.numbers(part, digits, unit, figures[index]))
        return joined(dict.fromkeys(steps), EQUALS)

    row = side(0)
    for index, (sign, sides) in enumerate(zip(node.operators, pairwise(node.operands), strict=True)):
        is_true = decided.get((sign, sides), holds(sign, sis[index], sis[index + 1]))
        row += (Sign((SIGNS if is_true else BROKEN_SIGNS)[sign]), *side(index + 1))
    last = [box.parts if isinstance(box, Amount) else box for box in row[-3:]]
    return row[:-2] if last == [last[-1], EQUALS, last[-1]] else row


def _is_literal(node: Expr) -> bool:
    return isinstance(node.operand if isinstance(node, tree.Negate) else node, tree.Number)


def _types(filling: Substitution) -> dict[str, Type]:
    known = {}
    for key, link in filling.formula.links.items():
        definition = definition_of(link, filling.printing.rules)
        if link.function in ("given", "known", "is_first", "is_last"):
            known[key] = BOOLEAN
        else:
            known[key] = definition.type if definition and key not in filling.formula.plain else NUMBER
    return known


def _telling_apart(numbers: Sequence[float], are_levels: bool) -> list[int]:
    """The number of figures at which the printed numbers compare as the exact ones do."""

    def order(row: Sequence[float]) -> list[tuple[bool, bool]]:
        return [(holds("<", left, right), holds(">", left, right)) for left, right in pairwise(row)]

    least = [least_figures(number, are_levels) for number in numbers]
    for more in MORE_FIGURES:
        figures = [max(each, more) for each in least]
        if order([float(significant(*pair)) for pair in zip(numbers, figures, strict=True)]) == order(
            numbers
        ):
            break
    return figures

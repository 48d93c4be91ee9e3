"""Says when a stated result differs from ours by the ratio of a familiar mistake, such as kW for kVA."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from hydrospec.classes import dataclass
from hydrospec.digits import significant, with_article, with_unit
from hydrospec.engine.results import Results, Statement, Value
from hydrospec.review.tracing import values_behind
from hydrospec.units.dimension import BASES

_CLOSE = 0.005
_VERY_CLOSE = 0.001  # for a factor from elsewhere in the project: among so many, one may fit by chance
_COARSEST = 0.02  # a number printed more roughly than this fits almost any ratio
_NEAREST_VALUES = 200
_FOOT = 0.3048


@dataclass(frozen=True)
class _Mistake:
    """A mistake that multiplies or divides the result by `factor`. `name` is that factor in words."""

    factor: float
    name: str
    hint: str
    share: float = _CLOSE


def with_likely_mistakes(results: Results) -> Results:
    factors: dict[float, list[Value]] = {}
    for value in results.values.values():
        if value.given and (factor := _as_factor(value)):
            factors.setdefault(factor, []).append(value)
    elsewhere = [_own_factor(values[0], factor, _VERY_CLOSE) for factor, values in factors.items()]
    # If the project has many factors, one of them will match by chance, so none of them is suggested.
    elsewhere = elsewhere if len(elsewhere) <= 40 else []
    return replace(
        results,
        statements=tuple(
            replace(each, slip=_mistake_text(each, results, elsewhere)) if each.agrees is False else each
            for each in results.statements
        ),
    )


def _mistake_text(statement: Statement, results: Results, elsewhere: list[_Mistake]) -> str:
    stated, ours = statement.stated.value, statement.computed.si
    if not (isinstance(stated, float) and isinstance(ours, float) and stated and ours):
        return ""
    rounding = statement.stated.resolution / 2 / abs(stated)

    def fits(ratio: float, share: float) -> bool:
        return abs(stated - ratio * ours) <= abs(stated) * max(share, min(rounding, 4 * share))

    if fits(-1, _CLOSE):
        return "The stated value is the recomputed one with the opposite sign."
    for mistake in _possible_mistakes(statement.computed, abs(stated / ours), results, elsewhere):
        if rounding <= _COARSEST or mistake.share > _VERY_CLOSE:
            for ratio, word in ((mistake.factor, "multiplied"), (1 / mistake.factor, "divided")):
                if fits(ratio, mistake.share):
                    return f"The stated value is the recomputed one {word} by {mistake.name}: {mistake.hint}."
    return ""


def _possible_mistakes(
    value: Value, ratio: float, results: Results, elsewhere: list[_Mistake]
) -> Iterator[_Mistake]:
    """The mistakes that are possible for a value of this kind, the likeliest first."""
    powers = dict(zip(BASES, value.definition.unit.dimension.exponents, strict=True))
    if powers["m"] and not powers["kg"] and not powers["A"]:
        factor = (1 / _FOOT) ** abs(float(powers["m"]))
        yield _Mistake(factor, significant(factor), "feet and metres may have been mixed")
    if value.definition.type.levels:
        return
    if 0 < ratio < math.inf and 0 < (tens := abs(round(math.log10(ratio)))) < 13:
        yield _Mistake(10.0**tens, f"{10**tens:,}", "a decimal point or a unit's prefix may have slipped")
    behind = list(islice(values_behind(results, [value.path]), _NEAREST_VALUES))
    is_electrical = any(each.definition.unit.dimension.exponents[BASES.index("A")] for each in behind)
    if is_electrical:
        yield _Mistake(math.sqrt(3), "√3", "line and phase values may have been mixed")
    for each in behind[1:]:
        if each.origin != "computed" and (own := _as_factor(each)):
            yield _own_factor(each, own, _CLOSE)
    yield from _counts(behind, results)
    if value.definition.unit.dimension.si_unit == "m":
        yield _Mistake(25.4, "25.4", "inches and millimetres may have been mixed")
    if powers["kg"] and not powers["A"]:
        yield _Mistake(9.80665, "9.81", "mass and weight may have been mixed")
    if powers["s"] and not powers["A"]:
        yield _Mistake(60, "60", "seconds, minutes or hours may have been mixed")
        yield _Mistake(3600, "3,600", "seconds and hours may have been mixed")
    yield from elsewhere
    if is_electrical:
        yield _Mistake(0.8, "0.8, a usual power factor", "kW and kVA may have been mixed", _VERY_CLOSE)
    for instance in dict.fromkeys(each.instance for each in behind):
        for name in instance.component.inputs:
            beside = results.values.get(instance.path_of(name))
            if beside and (own := _as_factor(beside)):
                yield _own_factor(beside, own, _VERY_CLOSE)


def _counts(behind: list[Value], results: Results) -> Iterator[_Mistake]:
    """Mistakes by a count, such as one unit for all units. The collections that the value uses come first."""
    near = [(each.instance.parent, each.instance.component.name) for each in behind]
    root = results.project.root
    step = behind[0].working.step("formula") if behind[0].working else None
    has_root = step is not None and "sqrt(" in step.formula.text
    for parent, name in dict.fromkeys([*near, *((root, name) for name in root.children)]):
        if parent and (count := len(parent.children.get(name, ()))) > 1:
            hint = "the value for one may have been confused with the total"
            number = f"the number of {name.replace('_', ' ')}"
            yield _Mistake(count, f"{count}, {number}", hint)
            if has_root:
                yield _Mistake(math.sqrt(count), f"√{count}, the root of {number}", hint)


def _as_factor(value: Value) -> float | None:
    """A plain number far enough from 1 to explain a disagreement, and near enough to be a factor."""
    unit = value.definition.unit
    if isinstance(value.si, float) and unit.dimension.is_plain and not unit.kind:
        return value.si if 0.2 <= value.si <= 0.97 or 1.03 <= value.si <= 5 else None
    return None


def _own_factor(value: Value, factor: float, share: float) -> _Mistake:
    where = f" ({value.instance.spoken})" if value.instance.parent else ""
    name = f"{with_unit(factor, value.definition.unit)}, {with_article(value.definition.title)}{where}"
    return _Mistake(factor, name, "that factor may have been wrongly applied or left out", share)

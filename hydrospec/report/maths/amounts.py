"""Values as a report prints them: in which unit, to how many figures, and linked to what."""

import math
from collections.abc import Callable, Mapping
from functools import cache

from hydrospec.classes import dataclass
from hydrospec.digits import FIGURES, level_figures, significant
from hydrospec.engine.results import Value
from hydrospec.packs.model import RuleSet
from hydrospec.report.maths.boxes import Amount, Word
from hydrospec.report.maths.layout import spoken
from hydrospec.units import Unit, us_customary

MORE_FIGURES = (FIGURES, 5, 6, 7, 8, 9, 10, 12, 14, 17)
_SHORT = 6  # a result that is exact in this many figures is printed whole
_TYPED = 10

_us_customary = cache(us_customary)


def least_figures(number: float, is_level: bool = False, is_typed: bool = False) -> int:
    for figures in range(FIGURES, (_TYPED if is_typed else _SHORT) + 1):
        if math.isclose(float(f"{number:.{figures}g}"), number, rel_tol=1e-13):
            return figures
    return max(FIGURES, level_figures(number)) if is_level else FIGURES


def rounds_to(number: float, digits: str, figures: int) -> bool:
    """Whether `digits` is a fair rounding of the number. Half way, either neighbour is."""
    if significant(number, figures) == digits:
        return True
    nudge = abs(number) * 1e-13
    return digits in (significant(number - nudge, figures), significant(number + nudge, figures))


def word_for(plain: bool | str, link: str = "") -> Word:
    return Word(spoken(plain) if isinstance(plain, str) else "yes" if plain else "no", link)


@dataclass(frozen=True, slots=True)
class Printing:
    """`link` gives the anchor for a value's path, or nothing."""

    rules: RuleSet
    values: Mapping[str, Value]
    us_units: bool = False
    link: Callable[[str], str] = lambda _: ""
    currency: str = ""

    def unit(self, unit: Unit) -> Unit:
        return (_us_customary(unit) if self.us_units else unit).in_currency(self.currency)

    def figures(self, value: Value, unit: Unit | None = None) -> int:
        if not isinstance(value.si, float):
            return FIGURES
        number = value.si / (unit or self.unit(value.definition.unit)).factor
        return least_figures(number, bool(value.definition.type.levels), value.origin != "computed")

    def amount(self, si: float, unit: Unit, figures: int = 0, link: str = "") -> Amount:
        shown = self.unit(unit)
        number = si / shown.factor
        return Amount(significant(number, figures or least_figures(number)), shown.pretty, link)

    def value(self, value: Value, linked: bool = True) -> Amount | Word:
        link = self.link(value.path) if linked else ""
        if isinstance(value.si, float):
            return self.amount(value.si, value.definition.unit, self.figures(value), link)
        if value.definition.type.kind == "reference":
            return Word(
                str(value.si).rpartition(".")[2] if value.definition.refers_to else str(value.si), link
            )
        if value.definition.type.kind == "text":
            return Word(str(value.si), link)
        if value.si is None:
            return Word(getattr(value.given and value.given.value, "file", "") or "see the analysis", link)
        return word_for(value.si, link)

"""A unit of measure."""

from dataclasses import field, replace
from fractions import Fraction

from hydrospec.classes import dataclass
from hydrospec.units.dimension import Dimension
from hydrospec.units.money import BASE


@dataclass(frozen=True, slots=True)
class Unit:
    """`kind` tells apart what shares a dimension: "apparent" (VA), "reactive" (var), "angle", "kelvin" or "".
    For money it is the currency.

    `ratio` is `factor` as two whole numbers, so that a conversion rounds only once.
    """

    text: str
    pretty: str
    factor: float
    dimension: Dimension
    kind: str = ""
    ratio: tuple[int, int] = field(default=(1, 1), repr=False, compare=False)

    def __str__(self) -> str:
        return self.text

    def __hash__(self) -> int:
        return hash(self.text)

    def in_currency(self, currency: str) -> "Unit":
        """A pack's unit of money names no currency. This puts in that of a project."""
        if not (currency and self.dimension.is_money):
            return self
        return replace(
            self, text=self.text.replace(BASE, currency), pretty=self.pretty.replace(BASE, currency)
        )

    @property
    def exact(self) -> Fraction:
        return Fraction(*self.ratio)


PLAIN = Unit("", "", 1.0, Dimension())

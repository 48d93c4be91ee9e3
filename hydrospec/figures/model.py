"""A figure as data, in SI, ready to be drawn in any format."""

from dataclasses import field
from typing import NamedTuple

from hydrospec.classes import dataclass
from hydrospec.project.model import Instance
from hydrospec.project.naming import spoken_of
from hydrospec.units import PLAIN, Unit

MARKED = ("fail", "waived", "advisory")  # the statuses that are marked, the worst first


class Amount(NamedTuple):
    si: float
    unit: Unit
    is_level: bool = False


Text = tuple[str | Amount, ...]


class Point(NamedTuple):
    """`base` is where a bar or a fill starts, if not at the foot of the figure."""

    x: float
    y: float
    base: float | None = None
    label: Text = ()


@dataclass(frozen=True, slots=True)
class Axis:
    """`names` stand at 1, 2, 3 and so on. An axis with neither title nor names has no scale."""

    title: str = ""
    unit: Unit = PLAIN
    log: bool = False
    names: tuple[str, ...] = ()
    includes: tuple[float, ...] = ()


@dataclass(frozen=True, slots=True)
class Series:
    """Each run is unbroken: a line is never drawn across a point that is unknown."""

    kind: str
    runs: tuple[tuple[Point, ...], ...]
    title: Text = ()
    colour: str = "black"
    dash: str = "solid"
    weight: str = "normal"


@dataclass(frozen=True, slots=True)
class Mark:
    """A finding, by its status and the title of its rule. `at` is None if it has no known place."""

    status: str
    title: str
    at: Point | None


@dataclass(frozen=True, slots=True)
class Ratio:
    """A row of the utilisation overview."""

    title: str
    where: str
    status: str
    utilisation: float | None


@dataclass(frozen=True, slots=True)
class Figure:
    """`instances` are all those that it shows alike; figures that look the same are equal.

    The overview has `ratios`, and no instances.
    """

    key: str = field(compare=False)
    title: str
    note: str = ""
    instances: tuple[Instance, ...] = field(default=(), compare=False)
    x: Axis = Axis()
    y: Axis = Axis()
    equal_scale: bool = False
    series: tuple[Series, ...] = ()
    marks: tuple[Mark, ...] = ()
    ratios: tuple[Ratio, ...] = ()

    @property
    def instance(self) -> Instance | None:
        return self.instances[0] if self.instances else None

    @property
    def caption(self) -> str:
        """The title, and what it is of: "Ground clearance (export line, field and road spans)"."""
        if not (first := self.instance) or first.component.single:
            return self.title
        return f"{self.title} ({spoken_of(self.instances)})"

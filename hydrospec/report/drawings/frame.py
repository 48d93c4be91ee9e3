"""What stands round a section: the scale of heights, and the table of figures at each joint."""

from collections.abc import Iterator
from math import ceil, floor, isfinite, log10

import numpy as np

from hydrospec.classes import dataclass
from hydrospec.digits import significant
from hydrospec.figures.parts import Content
from hydrospec.report.drawings.branches import link_arrow
from hydrospec.report.drawings.profile import Profile
from hydrospec.report.drawings.scene import FAINT, GREY, LINE, Item, Lettering, Stroke
from hydrospec.report.drawings.text import Wording, clipped, width_of, wrapped

AXIS, EDGE = 13.0, 144.0  # mm from the left
_HEADING = 19.0  # mm wide
_TICKS = 7.0  # mm apart at least


@dataclass(frozen=True)
class Frame:
    content: Content
    profile: Profile
    wording: Wording

    @property
    def zero(self) -> float:
        """The level at y = 0. Without a datum, heights count from the lower end."""
        return (self.content.fall or 0.0) if self.content.datum is None else self.content.datum

    def axis(self, top: float, base: float) -> list[Item]:
        if not self.content.fall:
            return [Lettering((0, base - 2.5), "NOT TO SCALE", ink=GREY, bold=True)]
        profile, unit = self.profile, self.wording.length
        top = max(top + 1.5, profile.y(profile.highest) - _TICKS)
        low, high = ((self.zero - y / profile.per_metre) / unit.factor for y in (base - 1.5, top))
        rough = _TICKS / profile.per_metre / unit.factor
        step = next(x for each in (1, 2, 5, 10, 20) if (x := each * 10.0 ** floor(log10(rough))) >= rough)
        items: list[Item] = [Stroke([(AXIS, top), (AXIS, base)], GREY, 0.2)]
        for rank in range(ceil(low / step), floor(high / step) + 1)[:40]:
            y = profile.y(rank * step * unit.factor - self.zero)
            text = clipped(significant(rank * step, 7).replace("-", "−"), 8.5)
            items += [
                Stroke([(AXIS, y), (EDGE, y)], FAINT, 0.15),
                Stroke([(AXIS - 1, y), (AXIS, y)], GREY, 0.2),
            ]
            items += [Lettering((AXIS - 1.4, y), text, "end", GREY)] * (top - 1 <= y <= base)
        title = clipped(
            f"{self.content.plan.heights if self.content.datum is None else 'Level'} ({unit.pretty})", 50
        )
        return [*items, Lettering((1.3, (top + base) / 2), title, "middle", GREY, upright=True)]

    def rows(self) -> Iterator[tuple[str, list[str]]]:
        """Each heading, with a text for each joint."""
        slots = self.profile.slots
        for line in self.content.plan.lines:
            heights = np.full(len(slots) + 1, np.nan)
            for rank, slot in enumerate(slots):
                for own, trace in slot.traces:
                    if own is line and line.row and trace.x is None:
                        np.copyto(heights[rank : rank + 2], trace.y, where=~np.isnan(trace.y))
            yield (
                line.row,
                [self.wording.level(self.zero + x) if isfinite(x) else "" for x in heights.tolist()],
            )
        # A structure with no length of its own counts as a point, so it has one figure.
        is_long = ["length" in slot.part.plan.numbers for slot in slots]
        lengths = np.where(is_long, [slot.part.numbers.get("length", np.nan) for slot in slots], 0)
        sums = (np.cumsum([0.0, *lengths]) / self.wording.length.factor).tolist()
        shown = [False, *is_long]
        if any(x > 0 for x in sums):
            shown[is_long.index(True)] = True
            figures = zip(sums, shown, strict=True)
            yield (
                "Distance",
                [significant(round(x, 1), 7) if isfinite(x) and is_new else "" for x, is_new in figures],
            )

    def table(self, top: float) -> tuple[list[Item], float]:
        """Its shapes, and its lower edge."""
        slots = self.profile.slots
        joints = [slots[0].left, *(slot.right for slot in slots)]
        items: list[Item] = [
            Stroke([(slot.right, slot.outlet), (slot.right, top)], FAINT, 0.15) for slot in slots
        ]
        items += [
            Stroke([(joints[0], 0), (joints[0], top)], FAINT, 0.15),
            Stroke([(AXIS, top), (EDGE, top)], GREY, 0.2),
        ]
        for slot in slots[1:]:
            items += [] if slot.is_passed else link_arrow((slot.left, top), slot.stop.is_inferred)
        y = top + 1.3
        for title, texts in self.rows():
            if sum(map(bool, texts := [clipped(text, 14) for text in texts])) < 2:
                continue
            heading = wrapped(f"{title} ({self.wording.length.pretty})", _HEADING, most=2)
            height, last = max(*map(width_of, texts), LINE * len(heading)) + 1.6, -LINE
            for rank, text in enumerate(heading):
                items.append(
                    Lettering((0, y + height / 2 + LINE * (rank - (len(heading) - 1) / 2)), text, ink=GREY)
                )
            for x, text in zip(joints, texts, strict=True):
                if text and x - last >= LINE - 0.3:
                    items.append(Lettering((last := x, y + height - 0.8), text, upright=True))
            y += height
            items.append(Stroke([(0, y), (EDGE, y)], FAINT, 0.2))
        return items, y

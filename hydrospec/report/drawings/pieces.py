"""What both kinds of drawing are made of: symbols, labels and the key."""

from collections.abc import Callable, Sequence
from dataclasses import field
from typing import get_args

from hydrospec.classes import dataclass
from hydrospec.digits import capitalised, counted, in_a_list
from hydrospec.figures.parts import Part
from hydrospec.packs.drawing_model import Shape, Symbol
from hydrospec.report.drawings import marks
from hydrospec.report.drawings.marks import KEY_WORDS, Mark, Marks
from hydrospec.report.drawings.scene import (
    GREY,
    INK,
    LINE,
    PALETTE,
    WHITE,
    Align,
    Box,
    Circle,
    Group,
    Item,
    Lettering,
    Spot,
    Stroke,
    corners,
)
from hydrospec.report.drawings.text import Wording, width_of, wrapped

_PLAIN_SYMBOL = Symbol((Shape("polygon", (-3, -2, 3, -2, 3, 2, -3, 2), fill="grey"),))
_GAP = 0.7  # between marks

Sample = Callable[[float, float], list[Item]]  # draws an entry of the key, 7 mm wide, from its left


def _points_of(shape: Shape) -> list[Spot]:
    return list(zip(shape.numbers[::2], shape.numbers[1::2], strict=False))


def extent_of(symbol: Symbol) -> Box:
    """In its own terms, with y upwards: left, foot, right and top."""
    spots = [
        (x + reach, y + reach)
        for shape in symbol.shapes
        for radius in [shape.numbers[2] if shape.kind == "circle" else 0]
        for x, y in _points_of(shape)
        for reach in (-radius, radius)
    ]
    across, up = zip(*spots, strict=True)
    return min(across), min(up), max(across), max(up)


def symbol_of(part: Part) -> Symbol:
    return part.symbol or _PLAIN_SYMBOL


def symbol_items(symbol: Symbol, place: Callable[[float, float, Shape], Spot]) -> list[Item]:
    """`place` says where each point of a shape goes."""
    items: list[Item] = []
    for shape in symbol.shapes:
        ink = "" if shape.colour == "none" else PALETTE[shape.colour].ink
        fill = WHITE if shape.fill == "white" else PALETTE[shape.fill].tint if shape.fill else ""
        spots = [place(x, y, shape) for x, y in _points_of(shape)]
        if shape.kind == "circle":
            items.append(Circle(spots[0], abs(shape.numbers[2]), ink, fill))
        elif shape.kind == "text":
            items.append(Lettering(spots[0], shape.text[:3], "middle", ink or INK, size=3))
        else:
            items.append(Stroke(spots + spots[:1] * (shape.kind == "polygon"), ink, fill=fill))
    return items


def symbol_at(symbol: Symbol, spot: Spot) -> list[Item]:
    return symbol_items(symbol, lambda x, y, _: (spot[0] + x, spot[1] - y))


def group_for(part: Part, items: Sequence[Item] = ()) -> Group:
    return Group(list(items), part.instance.label, part.instance.path)


@dataclass
class Label:
    """Lines of text, each bold or not, and under them rows of marks."""

    lines: list[tuple[str, bool]]
    rows: list[list[Mark]] = field(default_factory=list)

    @property
    def width(self) -> float:
        return max([*(width_of(*line) for line in self.lines), *map(_row_width, self.rows)], default=0.0)

    @property
    def height(self) -> float:
        return LINE * len(self.lines) + (marks.HEIGHT + 0.3) * len(self.rows)

    def drawn(self, x: float, top: float, align: Align = "start") -> list[Item]:
        share = get_args(Align).index(align) / 2
        left = x - self.width * share
        # Without a face, a click between the letters would miss the part.
        face = corners((left, top, left + self.width, top + self.height))
        items: list[Item] = [Stroke(face, "", fill=WHITE)]
        for text, bold in self.lines:
            items.append(Lettering((x, top + LINE / 2), text, align, INK, bold))
            top += LINE
        for row in self.rows:
            left = x - _row_width(row) * share
            for mark in row:
                items.append(mark.drawn((left, top + 0.3 + marks.HEIGHT / 2)))
                left += mark.width + _GAP
            top += marks.HEIGHT + 0.3
        return items


def _row_width(row: Sequence[Mark]) -> float:
    return sum(mark.width + _GAP for mark in row) - _GAP


def label_of(texts: Sequence[str], found: Sequence[Mark], room: float, run_on: bool = False) -> Label:
    """The first text is its heading. With `run_on`, the others share lines where they fit."""
    label = Label([(line, True) for text in texts[:1] for line in wrapped(text, room, True)])
    heading = len(label.lines)
    for text in texts[1:]:
        joined = f"{label.lines[-1][0]}, {text}"
        if run_on and len(label.lines) > heading and width_of(joined) <= room:
            label.lines[-1] = (joined, False)
        else:
            label.lines += [(line, False) for line in wrapped(capitalised(text), room)]
    for mark in found:
        if not label.rows or _row_width([*label.rows[-1], mark]) > room:
            label.rows.append([])
        label.rows[-1].append(mark)
    return label


def texts_of(part: Part, wording: Wording) -> list[str]:
    return [wording.text(text) for text in part.label]


def line_sample(ink: str, width: float, dash: str) -> Sample:
    return lambda x, y: [Stroke([(x, y), (x + 7, y)], ink, width, dash)]


def draw_key(
    root: Group, entries: Sequence[tuple[str, Sample]], found: Marks, top: float, room: float
) -> float:
    """Returns its lower edge."""
    x, y, is_empty = 0.0, top + 2, True
    statuses: list[tuple[str, Sample | str]] = [(KEY_WORDS[x], x) for x in KEY_WORDS if x in found.statuses]
    for words, sample in [*entries, *statuses]:
        text, lead = wrapped(words, 70, most=1)[0], 4.6 if isinstance(sample, str) else 8.2
        if x + lead + width_of(text) > room:
            x, y = 0.0, y + 4
        root.items += [Mark(sample).drawn((x + 0.2, y))] if isinstance(sample, str) else sample(x, y)
        root.items.append(Lettering((x + lead, y), text, ink=GREY))
        x, is_empty = x + lead + width_of(text) + 3.5, False
    return top if is_empty else y + 2


def left_out(parts: Sequence[Part], found: Marks) -> list[str]:
    """The note on parts for which there is no room."""
    numbers = list(dict.fromkeys(mark.number for part in parts for mark in found.of(part)))
    named = in_a_list([*numbers[:8], *["others"] * (len(numbers) > 8)]) or "findings"
    findings = f", with {named}" if numbers else ""
    return [f"There is no room for {counted(len(parts), 'more part')}{findings}."] if parts else []

"""The parts of a network that lie off the main route of its section, as rows that are not to scale."""

from collections.abc import Iterator, Sequence

from hydrospec.digits import in_a_list
from hydrospec.figures.parts import Part
from hydrospec.report.drawings.marks import Marks
from hydrospec.report.drawings.pieces import (
    Sample,
    extent_of,
    group_for,
    label_of,
    symbol_at,
    symbol_of,
    texts_of,
)
from hydrospec.report.drawings.profile import is_conduit, pipe
from hydrospec.report.drawings.route import Stop
from hydrospec.report.drawings.scene import (
    GREY,
    INK,
    LINE,
    WHITE,
    WIDTH_MM,
    Group,
    Item,
    Lettering,
    Spot,
    Stroke,
)
from hydrospec.report.drawings.text import Wording, wrapped

_ACROSS, _MOST_ROWS, _MOST_ABREAST = 4, 6, 4
_SIDE = 24.0  # mm for the words at each end of a row
_CELL = (WIDTH_MM - 2 * _SIDE) / _ACROSS


def link_arrow(spot: Spot, is_inferred: bool) -> list[Item]:
    x, y = spot
    return [
        Stroke([(x - 1, y - 1), (x + 1.2, y), (x - 1, y + 1)], INK, 0.2, fill=WHITE if is_inferred else INK)
    ]


def link_entries(stops: Sequence[Stop]) -> Iterator[tuple[str, Sample]]:
    kinds = {stop.is_inferred for stop in stops if stop.feeders}
    if False in kinds:
        yield "Link given", lambda x, y: link_arrow((x + 5, y), False)
    if True in kinds:
        yield "Link inferred", lambda x, y: link_arrow((x + 5, y), True)


def draw_branches(
    root: Group, routes: list[list[Stop]], found: Marks, wording: Wording, top: float
) -> tuple[float, list[Part]]:
    """Returns their lower edge, and the parts for which there is no room."""
    rows = [route[start : start + _ACROSS] for route in routes for start in range(0, len(route), _ACROSS)]
    hidden = [part for row in rows[_MOST_ROWS:] for stop in row for part in stop.parts]
    if rows:
        root.items.append(Lettering((0, top + 3.5), "Branches (not to scale)", bold=True))
        top += 5
    for row in rows[:_MOST_ROWS]:
        top = _draw_row(root, row, found, wording, top)
        hidden += [part for stop in row for part in stop.parts[_MOST_ABREAST:]]
    return top, hidden


def _named(lead: str, stops: Sequence[Stop]) -> list[str]:
    names = [part.instance.spoken for stop in stops for part in stop.parts]
    return wrapped(f"{lead} {in_a_list(names[:9])}", _SIDE - 3) if names else []


def _draw_row(root: Group, row: list[Stop], found: Marks, wording: Wording, top: float) -> float:
    extents = [(0, -1, 0, 1) if is_conduit(stop.part) else extent_of(symbol_of(stop.part)) for stop in row]
    y = top + max(4.5, *(extent[3] + 1 for extent in extents))
    under = bottom = y + max(1.5, *(1 - extent[1] for extent in extents))
    end = _SIDE + _CELL * len(row)
    first, last = _SIDE + _CELL / 2 * (not row[0].feeders), end - _CELL / 2 * (not row[-1].fed)
    root.items.append(Stroke([(first, y), (last, y)], GREY, 0.2))
    for rank, stop in enumerate(row):
        x, level = _SIDE + _CELL * (rank + 0.5), under
        root.items += link_arrow((x - _CELL / 2, y), stop.is_inferred) if stop.feeders else []
        for part in stop.parts[:_MOST_ABREAST]:
            group = group_for(part)
            if part is stop.part:
                is_pipe = is_conduit(part)
                group.items += (
                    pipe([(x - 8, y), (x + 8, y)], True) if is_pipe else symbol_at(symbol_of(part), (x, y))
                )
            texts = texts_of(part, wording)
            if others := [each for each in stop.feeders if rank and each is not row[rank - 1]]:
                texts.append(" ".join(_named("Also from", others)))
            label = label_of(texts, found.of(part), _CELL - 1.5, True)
            group.items += label.drawn(x, level, "middle")
            root.items.append(group)
            level += label.height
        bottom = max(bottom, level)
    if row[-1].fed:
        root.items += link_arrow((end, y), any(each.is_inferred for each in row[-1].fed))
    for x, lines in (
        (0.0, _named("From", row[0].feeders) or ["Not linked"] * (len(row) == 1 and not row[0].fed)),
        (end + 2.5, _named("To", row[-1].fed)),
    ):
        for rank, text in enumerate(lines):
            root.items.append(Lettering((x, y + LINE * (rank - (len(lines) - 1) / 2)), text, ink=GREY))
    return max(bottom, y + 4.5) + 1

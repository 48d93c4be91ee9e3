"""A section along a network: the main route with its lines, a table of figures, and then the branches."""

from collections.abc import Iterator
from math import isfinite

from hydrospec.digits import in_a_list, uncapitalised
from hydrospec.figures.parts import Content, Part
from hydrospec.packs.drawing_model import LinePlan, Shape
from hydrospec.report.drawings.branches import draw_branches, link_entries
from hydrospec.report.drawings.callouts import Callouts
from hydrospec.report.drawings.frame import AXIS, EDGE, Frame
from hydrospec.report.drawings.marks import Mark, Marks
from hydrospec.report.drawings.pieces import (
    Label,
    Sample,
    draw_key,
    extent_of,
    group_for,
    label_of,
    left_out,
    line_sample,
    symbol_at,
    symbol_items,
    symbol_of,
    texts_of,
)
from hydrospec.report.drawings.profile import Profile, Slot, is_conduit, pipe
from hydrospec.report.drawings.route import routes_of
from hydrospec.report.drawings.scene import (
    GREY,
    INK,
    LINE,
    PALETTE,
    WIDTH_MM,
    Circle,
    Group,
    Item,
    Lettering,
    Scene,
    Spot,
    Stroke,
)
from hydrospec.report.drawings.text import Wording, clipped

_END = 8.0  # mm for what stands before the route, and for what stands after it
_WEIGHTS = {"light": 0.2, "normal": 0.3, "heavy": 0.4}
_LABEL = 31.0  # mm wide at most
_MOST_STOPS, _MOST_ABREAST = 24, 8


def draw_section(content: Content, found: Marks, wording: Wording) -> Scene | None:
    if not (routes := routes_of(content)):
        return None
    main, *branches = routes
    if len(main) > _MOST_STOPS:  # its start then stands among the branches
        main, branches = main[-_MOST_STOPS:], [main[:-_MOST_STOPS], *branches]
    section = _Section(content, Profile(content, main, AXIS + 1 + _END, EDGE - _END), found, wording)
    top, bottom = section.draw()
    bottom, hidden = draw_branches(section.root, branches, found, wording, bottom)
    entries = [*section.entries(), *link_entries([stop for route in routes for stop in route])]
    bottom = draw_key(section.root, entries, found, bottom + 1, WIDTH_MM)
    hidden += [part for stop in main for part in stop.parts[_MOST_ABREAST:]]
    return Scene(section.root, (0, top, WIDTH_MM, bottom), [*section.notes(), *left_out(hidden, found)])


def _stretched(part: Part, left: float, right: float, y: float, depth: float = 0.0) -> list[Item]:
    """Its symbol, from `left` to `right`, and at least `depth` deep."""
    first, foot, last, _ = extent_of(symbol := symbol_of(part))
    down = max(depth / -foot, 1) if foot < 0 else 1

    def place(x: float, up: float, shape: Shape) -> Spot:
        width = _END if shape.rigid else right - left
        return left + width * (x - first) / (last - first or 1), y - up * (down if up < 0 else 1)

    return symbol_items(symbol, place)


class _Section:
    def __init__(self, content: Content, profile: Profile, found: Marks, wording: Wording) -> None:
        self.content, self.profile, self.found, self.wording = content, profile, found, wording
        self.root = Group()
        self.lines: dict[LinePlan, list[Item]] = {line: [] for line in content.plan.lines}
        self.unlabelled: list[tuple[Spot, list[tuple[Group, Part]]]] = []
        self.pinned: dict[Spot, tuple[Group, list[Mark]]] = {}  # marks that stand outside any label

    def draw(self) -> tuple[float, float]:
        """Returns its upper and lower edge."""
        profile = self.profile
        groups: list[Item] = []
        for slot, body in zip(profile.slots, profile.bodies(), strict=True):
            own = [(group_for(part), part) for part in slot.stop.parts[:_MOST_ABREAST]]
            own[0][0].items += body
            own = [*self._round(slot), *own]
            groups += [group for group, _ in own]
            self.unlabelled.append((slot.anchor, own))
        fills = [fill for slot in profile.slots for fill in self._lines_through(slot)]
        groups = [*self._ends(), *groups]
        lines = [Group(items, line.title) for line, items in self.lines.items() if items]
        callouts = Callouts([*fills, *groups, *lines], AXIS + 1, WIDTH_MM, profile.foot + 11)
        self._label(callouts)
        top, base = callouts.taken.top - 1, callouts.taken.bottom + 1.5
        frame = Frame(self.content, profile, self.wording)
        table, bottom = frame.table(base)
        self.root.items += [*frame.axis(top, base), *table, *fills, *callouts.leaders, *groups, *lines]
        return top, bottom

    def _placed(self, place: str) -> list[Part]:
        return [part for part in self.content.parts if part.plan.place == place]

    def _round(self, slot: Slot) -> Iterator[tuple[Group, Part]]:
        """What stands round this part, if it is the first of its kind on the route."""
        key = slot.part.plan.component
        if slot is next(each for each in self.profile.slots if each.part.plan.component == key):
            for part in self._placed(key)[:_MOST_ABREAST]:
                yield group_for(part, symbol_at(symbol_of(part), slot.anchor)), part

    def _ends(self) -> Iterator[Group]:
        first, last, foot = self.profile.slots[0], self.profile.slots[-1], self.profile.foot
        wall = next((slot for slot in self.profile.slots[1:2] if slot.is_passed), first)
        for part in self._placed("start")[:1]:
            group = group_for(part, _stretched(part, first.left - _END, wall.left, 0, wall.foot))
            self.unlabelled.append(((first.left - _END + 1.5, 0), [(group, part)]))
            yield group
        for part in self._placed("end")[:1]:
            group = group_for(part, _stretched(part, last.right, last.right + _END, foot))
            self.unlabelled.append(((last.right + _END - 1.5, foot), [(group, part)]))
            yield group
        for part in self._placed("fall")[:1]:
            yield self._dimension(part, last.right + _END + 3, foot)

    def _dimension(self, part: Part, x: float, foot: float) -> Group:
        group, texts = group_for(part), texts_of(part, self.wording)
        if marks := self.found.of(part):
            self.pinned[x, foot / 2] = group, marks
        if texts:
            group.items.append(Stroke([(x, 0), (x, foot)], INK, 0.18))
        for tip, way in ((0.0, 1.8), (foot, -1.8)) if texts else ():
            group.items.append(Stroke([(x - 3, tip), (x + 1, tip)], GREY, 0.15))
            group.items.append(Stroke([(x, tip), (x - 0.5, tip + way), (x + 0.5, tip + way)], "", fill=INK))
        for rank, text in enumerate(texts[:3]):
            spot = (x + 2.6 + LINE * rank, foot / 2)
            group.items.append(Lettering(spot, clipped(text, 40), "middle", upright=True))
        return group

    def _lines_through(self, slot: Slot) -> Iterator[Item]:
        """Adds to `lines`, and gives the fills that lie behind everything."""
        for line, trace in slot.traces:
            colour, runs = PALETTE[line.colour], self.profile.runs(slot, trace)
            for run in runs:
                if len(run) > 1:
                    self.lines[line].append(Stroke(run, colour.ink, _WEIGHTS[line.weight], line.dash))
                elif trace.x is not None:
                    self.lines[line].append(Circle(run[0], 0.5, "", fill=colour.ink))
            bases = self.profile.runs(slot, trace, trace.base) if trace.base is not None else []
            for run, base in zip(runs, bases, strict=True) if len(runs) == len(bases) else ():
                yield Stroke([*run, *base[::-1]], "", fill=colour.tint)

    def _label(self, callouts: Callouts) -> None:
        slots = {slot.part: slot for slot in self.profile.slots}
        for anchor, own in sorted(self.unlabelled, key=lambda each: -each[0][0]):
            room = min(_LABEL, WIDTH_MM - anchor[0] - 1.5)
            labels: list[tuple[Group, Label]] = []
            said: list[str] = []
            for group, part in reversed(own):
                marks = []
                for mark in self.found.of(part):
                    if spot := self._spot_of(slots.get(part), mark):
                        self.pinned.setdefault(spot, (group, []))[1].append(mark)
                    else:
                        marks.append(mark)
                # Details that a part shares with the one under it are given once.
                texts = texts_of(part, self.wording)
                labels.insert(
                    0, (group, label_of(texts[:1] if texts[1:] == said else texts, marks, room, True))
                )
                said = texts[1:]
            callouts.add(anchor, labels)
        for spot, (group, marks) in self.pinned.items():
            group.items += callouts.mark(spot, marks)

    def _spot_of(self, slot: Slot | None, mark: Mark) -> Spot | None:
        """Where a finding stands, if that is a known point of a part's course."""
        course = slot.part.course if slot else None
        if not slot or not course or course.x is None or mark.instance not in course.instances:
            return None
        rank = course.instances.index(mark.instance)
        y = self.profile.y(float(course.y[rank]))
        return (float(slot.across(course.x[rank : rank + 1])[0]), y) if isfinite(y) else None

    def entries(self) -> Iterator[tuple[str, Sample]]:
        for line, items in self.lines.items():
            if items and line.title:
                yield line.title, line_sample(PALETTE[line.colour].ink, _WEIGHTS[line.weight], line.dash)
        if self.profile.has_sketch:
            yield "Alignment not given", lambda x, y: pipe([(x, y), (x + 7, y)], False)

    def notes(self) -> Iterator[str]:
        slots = self.profile.slots
        if self.content.fall:
            yield "Heights are to scale, but structures are symbols and short parts are widened."
            keys = {slot.part.plan.component for slot in slots}
            lacking = [
                x.title for x, items in self.lines.items() if x.title and not items and keys & {*x.traces}
            ]
            if lacking:
                yield f"Not known, so not drawn: {in_a_list([uncapitalised(each) for each in lacking])}."
        else:
            yield "Not to scale. It shows only the order of the parts."
        if any(is_conduit(slot.part) and slot.stop.parts[1:] for slot in slots):
            yield "Of parts that stand side by side, the first is drawn."
        yield from map(self.wording.text, self.content.notes)

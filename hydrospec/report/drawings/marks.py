"""The marks of findings: a shape for the status, and the finding's number."""

from collections.abc import Callable, Sequence
from fnmatch import fnmatchcase
from typing import NamedTuple

from hydrospec.figures.parts import Part
from hydrospec.project.model import Instance
from hydrospec.report.drawings.scene import GREY, WHITE, Group, Item, Lettering, Spot, Stroke, corners
from hydrospec.report.drawings.text import width_of
from hydrospec.review.findings import Finding

HEIGHT = 3.4
_LOOKS = {
    "fail": ("#b3261e", "#b3261e", WHITE),
    "undetermined": (GREY, WHITE, GREY),
    "advisory": ("#8a5a00", "#ffe9b0", "#5c3c00"),
    "waived": ("#0b6670", WHITE, "#0b6670"),
}
KEY_WORDS = {"fail": "Failure", "undetermined": "Undetermined", "advisory": "Advisory", "waived": "Waived"}

Naming = Callable[[Finding], tuple[str, str, str]]  # its number, its title and its anchor


class Mark(NamedTuple):
    """`instance` is the worst place within the part."""

    status: str
    number: str = ""
    title: str = ""
    link: str = ""
    instance: Instance | None = None

    @property
    def width(self) -> float:
        return 3.6 + (width_of(self.number, True) + 0.4 if self.number else 0)

    def drawn(self, spot: Spot) -> Group:
        """The spot is the middle of its left side."""
        (left, y), (edge, face, ink) = spot, _LOOKS[self.status]
        x, half = left + 1.8, HEIGHT / 2 - 0.15
        items: list[Item] = [Stroke(corners((left, y - half, left + self.width, y + half)), edge, fill=face)]
        if self.status == "fail":
            items += [Stroke([(x - 0.8, y - way), (x + 0.8, y + way)], ink, 0.4) for way in (0.8, -0.8)]
        elif self.status == "advisory":
            items.append(Stroke([(x - 1, y + 0.85), (x, y - 0.95), (x + 1, y + 0.85)], "", fill=ink))
        elif self.status == "waived":
            items.append(Stroke(corners((x - 0.8, y - 0.8, x + 0.8, y + 0.8)), "", fill=ink))
        else:
            items.append(Lettering((x, y), "?", "middle", ink, True))
        if self.number:
            items.append(Lettering((left + 3.3, y), self.number, "start", ink, True))
        return Group(items, self.title, link=self.link)


class Marks:
    """Finds the marks of each part. `statuses` are those of the marks that were asked for."""

    def __init__(self, findings: Sequence[Finding], naming: Naming, whole: str) -> None:
        """`whole` is the path of the drawing's own component."""
        self._naming, self._whole = naming, whole
        self._at: dict[str, dict[tuple[Finding, str], Instance]] = {}
        for finding in findings:
            for check in finding.checks:
                top = check.instance
                while top.parent and top.parent.parent:
                    top = top.parent
                self._at.setdefault(top.path, {}).setdefault((finding, check.rule), check.instance)
        self.statuses: set[str] = set()

    def of(self, part: Part) -> list[Mark]:
        found: dict[Finding, Mark] = {}
        for path, patterns in ((part.instance.path, part.plan.marks), (self._whole, part.plan.shares)):
            for (finding, rule), instance in self._at.get(path, {}).items():
                if finding not in found and any(fnmatchcase(rule, each) for each in patterns):
                    found[finding] = Mark(finding.status, *self._naming(finding), instance)
                    self.statuses.add(finding.status)
        return list(found.values())


def ink_of(mark: Mark) -> str:
    return _LOOKS[mark.status][0]

"""Divides a project into the appendix's sections, one for each structure, with their criteria."""

from collections.abc import Sequence
from dataclasses import field

from hydrospec.classes import dataclass
from hydrospec.digits import capitalised
from hydrospec.engine.results import Value
from hydrospec.packs.outline_model import Topic
from hydrospec.project.model import Instance
from hydrospec.project.naming import spoken_of
from hydrospec.report.document.draft import Draft
from hydrospec.report.document.groups import Entry, Group, siblings
from hydrospec.status import FINDINGS

_FINDINGS_SHOWN = 20  # of one rule, among many places


@dataclass(eq=False)
class Treated:
    """A topic as it comes out for one part."""

    topic: Topic
    steps: list[Value]
    results: list[Value]


@dataclass(eq=False)
class Part:
    """`group` is worked out, and `groups` are all the parts of its kind that share its tables."""

    group: Group
    groups: list[Group]
    topics: list[Treated] = field(default_factory=list)
    data: list[Value] = field(default_factory=list)  # what it takes that was not given for it

    @property
    def is_many(self) -> bool:
        return len(self.groups) > 1

    @property
    def spoken(self) -> str:
        return spoken_of([each for group in self.groups for each in group.instances])

    @property
    def label(self) -> str:
        return capitalised(self.spoken)


@dataclass(eq=False)
class Chapter:
    """A structure, then its parts. Of all its `entries`, the `criteria` are printed."""

    parts: list[Part]
    entries: list[Entry] = field(default_factory=list)
    criteria: list[Entry] = field(default_factory=list)
    number: str = ""

    @property
    def lead(self) -> Part:
        return self.parts[0]

    @property
    def anchor(self) -> str:
        return f"part-{self.number.rpartition('.')[2]}"


def structure_of(instance: Instance) -> Instance:
    """The top-level instance that it is, or is part of."""
    return structure_of(instance.parent) if instance.parent and instance.parent.parent else instance


def chapters_of(draft: Draft) -> tuple[list[Chapter], dict[Instance, Chapter]]:
    """Returns the chapter of each structure too."""
    chapters: list[Chapter] = []
    homes: dict[Instance, Chapter] = {}
    for alike in siblings(draft.groups):
        worked = [group for group in alike if group.is_worked]
        for part in [Part(each, [each]) for each in alike] if worked == alike else [Part(worked[0], alike)]:
            structure = structure_of(part.group.first)
            if structure is not part.group.first and structure in homes:
                homes[structure].parts.append(part)
                continue
            chapters.append(chapter := Chapter([part]))
            homes |= {structure_of(each): chapter for group in part.groups for each in group.instances}
    for entry in draft.entries:
        # Parts that are alike may belong to different structures.
        for chapter in dict.fromkeys(homes[structure_of(check.instance)] for check in entry.checks):
            chapter.entries.append(entry)
    for chapter in chapters:
        chapter.criteria = _governing([entry for entry in chapter.entries if _is_criterion(entry)])
    return chapters, homes


def _is_criterion(entry: Entry) -> bool:
    """A check that only screens the data is left out where it passes, and nowhere else."""
    check = entry.check
    is_routine = check.definition.is_consistency or check.rule in check.instance.component.outline.screening
    return check.status != "not_applicable" and not (check.status == "pass" and is_routine)


def _governing(entries: Sequence[Entry]) -> list[Entry]:
    """Each rule where it governs, where it does not hold, and at one place where it is open."""
    by_rule: dict[str, list[Entry]] = {}
    for entry in entries:
        by_rule.setdefault(entry.check.rule, []).append(entry)
    chosen = []
    for alike in by_rule.values():
        ranked = sorted(alike, key=lambda entry: entry.severity)
        found = [entry for entry in ranked if entry.check.status in FINDINGS][:_FINDINGS_SHOWN]
        chosen += found or [entry for entry in ranked if entry.check.status == "pass"][:1]
        chosen += [entry for entry in alike if entry.check.status == "missing"][:1]
    return sorted(chosen, key=lambda entry: entry.check.status == "missing")

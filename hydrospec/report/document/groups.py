"""Groups identical instances, so that each group is printed once, and numbers the checks."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import field

from hydrospec.classes import dataclass
from hydrospec.engine.results import Check, Results, Value
from hydrospec.outputs.words import shortened
from hydrospec.project.model import Instance
from hydrospec.project.naming import labels_of, spoken_of
from hydrospec.report.document.prose import uncapitalised
from hydrospec.status import FINDINGS

_ORDER = {"missing": 1, "not_applicable": 2}


@dataclass(eq=False)
class Group:
    """`values` are those of the first instance. One that is not `is_worked` has only its results printed."""

    instances: list[Instance]
    values: list[Value]
    entries: list["Entry"] = field(default_factory=list)
    is_worked: bool = True

    @property
    def first(self) -> Instance:
        return self.instances[0]

    @property
    def component(self) -> str:
        return self.first.component.top_key

    @property
    def label(self) -> str:
        return labels_of(self.instances)

    @property
    def spoken(self) -> str:
        return spoken_of(self.instances)

    def in_pack_order(self, values: Iterable[Value]) -> list[Value]:
        ranks = {name: rank for rank, name in enumerate(self.first.component.values)}
        return sorted(values, key=lambda value: ranks[value.definition.name])

    @property
    def ids(self) -> str:
        return shortened([each.id for each in self.instances], 3)


@dataclass(eq=False)
class Entry:
    """One line of the list of checks: a rule at each instance of a group, or rules that all do not apply."""

    checks: list[Check]
    group: Group = field(repr=False)
    number: str = ""

    @property
    def check(self) -> Check:
        return self.checks[0]

    @property
    def was_evaluated(self) -> bool:
        return (self.check.underlying or self.check.status) not in ("missing", "not_applicable")

    @property
    def is_criterion(self) -> bool:
        """Whether the design appendix shows it. It leaves out consistency checks that pass."""
        is_routine = self.check.status == "pass" and self.check.definition.is_consistency
        return self.was_evaluated and not is_routine

    @property
    def severity(self) -> tuple[int, float]:
        """A sort key that puts the worst check first."""
        check = self.check
        rank = FINDINGS.index(check.status) if check.status in FINDINGS else len(FINDINGS)
        if check.utilisation is not None:
            return rank, -check.utilisation
        return rank, check.governing.margin if check.governing else 0.0


def siblings(groups: Sequence[Group]) -> list[list[Group]]:
    """Splits the groups into lists that share a component and a parent, in report order."""
    found: dict[tuple[str, str], list[Group]] = {}
    for group in groups:
        parent = group.first.parent
        found.setdefault((group.first.component.key, parent.path if parent else ""), []).append(group)
    return list(found.values())


def siblings_label(groups: Sequence[Group]) -> str:
    """ "Tunnel headrace, each station" """
    title, parent = groups[0].first.component.title, groups[0].first.parent
    if parent is None or parent.parent is None:
        return f"Each {uncapitalised(title)}"
    return f"{parent.label}, each {uncapitalised(title.removeprefix(f'{parent.component.title} '))}"


def match_ids(results: Results) -> dict[str, int]:
    """An id for each path. Values share an id if they have the same definition, result and inputs."""
    kinds: dict[Hashable, int] = {}
    found: dict[str, int] = {}
    for path, value in results.values.items():
        kind = value.definition.type.kind
        # What a reference leads to shows in the values that are read through it.
        held = value.given.value if value.given and kind == "record" else kind == "reference" or value.si
        key = value.definition, value.origin, held, tuple([found.get(used) for used in value.uses])
        found[path] = kinds.setdefault(key, len(kinds))
    return found


def groups_of(results: Results, matches: dict[str, int]) -> list[Group]:
    """The groups in report order. They include placeholders for required components that are missing."""
    instances = {(each.component.key, path): each for path, each in results.project.instances.items()}
    checks: dict[tuple[str, str], list[Check]] = {}
    for check in results.checks:
        key = check.instance.component.key, check.at
        instances.setdefault(key, check.instance)
        checks.setdefault(key, []).append(check)
    values: dict[Instance, list[Value]] = {}
    for value in results.values.values():
        values.setdefault(value.instance, []).append(value)

    def kind(check: Check) -> Hashable:
        uses = tuple([matches.get(path) for path in check.working.uses])
        return check.rule, check.status, uses, check.waiver, check.within_tolerance, len(check.relies_on)

    ranks = {key: rank for rank, key in enumerate(results.project.rules.components)}
    places = {each: rank for rank, each in enumerate(results.project.instances.values())}

    def position(instance: Instance) -> tuple[int, ...]:
        if instance.parent is None:
            return ()
        return (*position(instance.parent), ranks[instance.component.key], places.get(instance, 0))

    groups: dict[Hashable, Group] = {}
    for key, instance in sorted(instances.items(), key=lambda item: position(item[1])):
        own, its_checks = values.get(instance, []), checks.get(key, [])
        # Readings with no checks, such as a series by year, stay in their order.
        signature = (
            (key[0] if its_checks else key),
            frozenset(matches[each.path] for each in own),
            tuple(map(kind, its_checks)),
        )
        if (group := groups.get(signature)) is None:
            group = groups[signature] = Group([], own)
            group.entries = [Entry([], group) for _ in its_checks]
        group.instances.append(instance)
        for entry, check in zip(group.entries, its_checks, strict=True):
            entry.checks.append(check)
    return list(groups.values())


def number_entries(groups: Sequence[Group], why_not_applicable: Callable[[Check], str]) -> None:
    count = 0
    for group in groups:
        merged: dict[Hashable, Entry] = {}
        for entry in sorted(group.entries, key=lambda each: _ORDER.get(each.check.status, 0)):
            key = why_not_applicable(entry.check) if entry.check.status == "not_applicable" else entry
            if merged.setdefault(key, entry) is not entry:
                merged[key].checks += entry.checks
        group.entries = list(merged.values())
        for entry in group.entries:
            count += 1
            entry.number = f"C{count}"


def in_rule_order(family: Sequence[Group]) -> list[Entry]:
    """The checks that apply to like parts. Each rule's stand together, and those that lack data last."""
    entries = [entry for group in family for entry in group.entries if entry.check.status != "not_applicable"]
    ranks = {rule: rank for rank, rule in enumerate(family[0].first.component.rules)}
    judged = {entry.check.rule for entry in entries if entry.was_evaluated}
    return sorted(entries, key=lambda each: (each.check.rule not in judged, ranks.get(each.check.rule, -1)))


def number_by_rule(groups: Sequence[Group]) -> None:
    """For the compliance report, in which a rule that does not apply has no line and no number."""
    for entry in (entry for group in groups for entry in group.entries):
        entry.number = ""
    for rank, entry in enumerate((each for family in siblings(groups) for each in in_rule_order(family)), 1):
        entry.number = f"C{rank}"

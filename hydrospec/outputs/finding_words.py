"""Wording of findings that every output shares."""

from collections.abc import Callable

from hydrospec.digits import capitalised, counted, in_a_list, spoken_value, uncapitalised, with_article
from hydrospec.engine.results import Results
from hydrospec.outputs.words import shortened
from hydrospec.project.naming import spoken_of
from hydrospec.review.causes import deciding
from hydrospec.review.findings import Finding
from hydrospec.review.remedies.joint import Mend

_MOST_ALIKE = 20
_VERBS = {">=": ("Increase", "Raise", "at least"), "<=": ("Reduce", "Lower", "at most")}


def place_text(finding: Finding) -> str:
    return capitalised(spoken_place(finding))


def spoken_place(finding: Finding) -> str:
    """ "generators 1 and 2". If their figures may differ, it says whose the headline gives."""
    instances, worst = finding.instances, finding.by_rule[0]
    if len(instances) == 1 or (
        len(worst) == len(instances) <= _MOST_ALIKE and len(set(map(deciding, worst))) == 1
    ):
        return spoken_of(instances)
    return f"{instances[0].spoken}, the worst of {len(instances):,} places"


def remedy_text(results: Results, finding: Finding, typeset: Callable[[str], str] = str) -> str:
    """What to change, in sentences. Empty if remedies were not looked for, or none mends it.

    `typeset` prints a value that is written as --set takes it.
    """
    alike: dict[object, list[Mend]] = {}
    for mend in finding.mends:
        remedy = mend.remedy
        key = results.values[remedy.path].definition, remedy.sign, remedy.to, remedy.until
        alike.setdefault(key, []).append(mend)
    if not alike:
        return ""
    changes = [_change(results, finding, mends, typeset) for mends in alike.values()]
    said = ["; ".join([changes[0], *map(uncapitalised, changes[1:])]), *_reach(finding)]
    rules = results.project.rules.rules
    broken = dict.fromkeys(rule for mend in finding.mends for rule, _ in mend.remedy.breaks)
    if titles := [f"“{rules[rule].title}”" for rule in broken]:
        named = in_a_list(titles) if len(titles) < 4 else shortened(titles, 3)
        said.append(f"Other changes must follow, as the design would then no longer meet {named}")
    return "".join(f"{each}. " for each in said).rstrip()


def _change(results: Results, finding: Finding, mends: list[Mend], typeset: Callable[[str], str]) -> str:
    remedy, values = mends[0].remedy, [results.values[mend.remedy.path] for mend in mends]
    definition, holders = values[0].definition, [value.instance for value in values]
    instances = results.project.instances.values()
    is_only = sum(each.component is holders[0].component for each in instances) == 1
    name = f"“{definition.title}”" if isinstance(remedy.si, bool) else with_article(definition.title)
    if not (is_only or set(holders) == set(finding.instances)):
        name += f" ({spoken_of(holders)})"
    if remedy.sign not in _VERBS:
        to = typeset(remedy.to) if isinstance(remedy.si, float) else spoken_value(remedy.to)
        return f"Change {name} to {to}"
    verb, of_level, bound = _VERBS[remedy.sign]
    to = f"{bound} {typeset(remedy.to)}"
    if remedy.until:
        ends = (remedy.to, remedy.until) if remedy.sign == ">=" else (remedy.until, remedy.to)
        to = f"between {' and '.join(map(typeset, ends))}"
    return f"{of_level if definition.type.levels else verb} {name} to {to}"


def _reach(finding: Finding) -> list[str]:
    """How many of its checks the change mends."""
    total = len(finding.checks)
    passes, opens = (sum(len(getattr(mend, name)) for mend in finding.mends) for name in ("passes", "opens"))
    if passes == total:
        return (
            []
            if len(finding.by_rule) == 1
            else [f"That satisfies {'both' if total == 2 else f'all {total:,}'} checks"]
        )
    said = [f"That satisfies {passes:,} of the {total:,} checks"] if passes else []
    if opens:
        lack = "lacks" if opens == 1 else "lack"
        said.append(f"{counted(opens, 'check')} {lack} data, and may call for a larger change")
    return ["; ".join(said)]

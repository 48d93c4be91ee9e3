"""The names of several instances together, as an engineer would write them."""

import re
from collections.abc import Sequence
from itertools import groupby

from hydrospec.digits import capitalised, in_a_list, uncapitalised
from hydrospec.packs.model import Component, RuleSet
from hydrospec.project.model import Instance

_MOST_NAMED = 4


def labels_of(instances: Sequence[Instance], in_full: bool = False) -> str:
    return capitalised(spoken_of(instances, in_full))


def spoken_of(instances: Sequence[Instance], in_full: bool = False) -> str:
    """ "generators 1 and 2", or "headrace tunnel, stations 1, 5, 9 and 40 more".

    `in_full` leaves none out. Many that follow one another are named by the first and the last.
    """
    if len(instances) == 1:
        return instances[0].spoken
    families: dict[tuple[Instance | None, str], list[Instance]] = {}
    for each in instances:
        families.setdefault((each.parent, each.component.key), []).append(each)
    if len(families) > 1:
        shown = list(families.values())[
            : None if in_full or len(families) <= _MOST_NAMED else _MOST_NAMED - 1
        ]
        rest = len(instances) - sum(map(len, shown))
        return "; ".join([spoken_of(each, in_full) for each in shown] + [f"and {rest:,} more"] * bool(rest))
    first = [each.own_name for each in instances[: 2 * _MOST_NAMED]]
    thing = first[0].kind
    if len(instances) <= _MOST_NAMED and not all(each.is_regular and each.kind == thing for each in first):
        return instances[0].under_parent(in_a_list([each.text for each in first]))
    are_codes = any(each.is_numbered for each in first)
    if any(each.kind != thing for each in first):
        thing = uncapitalised(instances[0].component.title)

    def tag(each: Instance) -> str:
        name = each.own_name
        return name.tag if name.kind == thing and name.tag else each.id

    runs = _runs(instances) if are_codes else [[each] for each in instances]
    shown = runs if in_full or len(runs) <= _MOST_NAMED + 1 else runs[: _MOST_NAMED - 1]
    rest = len(instances) - sum(map(len, shown))
    names = [f"{tag(run[0])} to {tag(run[-1])}" if run[1:] else tag(run[0]) for run in shown]
    named, things = in_a_list(names + [f"{rest:,} more"] * bool(rest)), plural(thing)
    return instances[0].under_parent(f"{things} {named}" if are_codes or rest else f"{named} {things}")


def _runs(siblings: Sequence[Instance]) -> list[list[Instance]]:
    """In the order of the file. A run that is too short is split into its members."""
    first, chosen = siblings[0], set(siblings)
    everyone = first.parent.children.get(first.component.name, {}).values() if first.parent else ()
    runs = [list(run) for is_chosen, run in groupby(everyone, chosen.__contains__) if is_chosen]
    return [part for run in runs for part in ([run] if len(run) >= _MOST_NAMED else [[each] for each in run])]


def proper_names_in(title: str, rules: RuleSet) -> tuple[str, ...]:
    """The capitalised words of a project's name, short of those that the packs know as ordinary words."""
    ordinary = {word for words in rules.vocabulary.lists.values() for word in words}
    title = title.title() if title.islower() else title  # such as one made from a file's name
    return tuple(word for word in re.findall(r"\b[A-Z][a-z]+\b", title) if word.lower() not in ordinary)


def parts_named(component: Component) -> str:
    """All the parts of one kind: "anchor blocks", but "powerhouse"."""
    return uncapitalised(component.title) if component.single else plural(component.title)


def plural(noun: str) -> str:
    noun = uncapitalised(noun)
    head, joint, rest = next((x for x in map(noun.partition, (" of ", " from ")) if x[1]), (noun, "", ""))
    if head.endswith("y") and head[-2:-1] not in "aeiou":
        return f"{head[:-1]}ies{joint}{rest}"
    return f"{head}{'es' if head.endswith(('s', 'x', 'ch', 'sh')) else 's'}{joint}{rest}"

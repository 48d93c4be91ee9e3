"""Wording of what is known about a check that lacks data, or that rests on a default."""

from collections.abc import Iterable

from hydrospec.digits import in_a_list, spoken_value, telling_apart, uncapitalised, with_unit
from hydrospec.engine.annotations import Outlook, Threshold, UsualValues
from hydrospec.engine.requests import subject_at
from hydrospec.engine.results import Check, Value
from hydrospec.packs.model import Definition

LIKELY = "likely to be met"
OUTLOOKS: dict[Outlook, str] = {
    "likely": f"it is {LIKELY}, as it is with every usual value",
    "depends": "it may or may not be met, depending on that",
}

_MOST_DEFAULTS = 200  # a table may lack one in every row


def definition_at(check: Check, path: str) -> Definition | None:
    """None if the path is that of a whole component."""
    return subject_at(check.derivations.project, path)[0][1]


def _named(definition: Definition) -> str:
    """To follow "the". The title of a yes-or-no input is a statement, not a noun."""
    title = definition.title
    return f"answer to “{title}”" if definition.type.kind == "boolean" else uncapitalised(title)


def depends_on_a_value(check: Check) -> bool:
    """Whether it is open, may fail, and says more than what it needs."""
    return (
        check.status == "missing" and check.outlook != "likely" and (check.on_default or bool(check.holds_if))
    )


def whatever_text(check: Check, in_full: bool = True) -> str:
    """ "whatever the allowable stress (usually 80 MPa to 250 MPa)" """
    ranges = {each.path: each for each in check.whatever.inputs} if check.whatever else {}
    lacking: dict[Definition, list[UsualValues]] = {}
    for path in dict.fromkeys([*ranges, *check.lacks]):
        if definition := definition_at(check, path):
            lacking.setdefault(definition, []).extend([ranges[path]] if path in ranges else [])
    names = [
        _named(definition) + (f" (usually {_span(definition, usual)})" if usual and in_full else "")
        for definition, usual in lacking.items()
    ]
    if len(names) > 1 and not in_full:
        return f"whatever the {len(names)} inputs that are lacking"
    return f"whatever the {in_a_list(names) or 'data that is lacking'}"


def _span(definition: Definition, usual: list[UsualValues]) -> str:
    if not (ends := [end for each in usual for end in each.ends]):
        return in_a_list(list(map(spoken_value, usual[0].choices)), "or")
    return " to ".join(telling_apart(min(ends), max(ends), definition.unit, bool(definition.type.levels), 3))


def defaults_text(check: Check) -> str:
    """For a check that is `on_default`: "the default for the discharge coefficient (1.6)"."""
    names = _with_values(filter(None, map(check.derivations.value_at, check.needs[:_MOST_DEFAULTS])))
    return f"the {'default' if len(names) == 1 else 'defaults'} for the {in_a_list(names) or 'inputs'}"


def estimates_text(check: Check) -> str:
    """Names the cited estimates behind a failure."""
    if not (names := _with_values(check.estimates, with_source=True)):
        return ""
    what = "an estimate" if len(names) == 1 else "estimates"
    return f"This result uses {what}, which the submitter may replace: {'; '.join(names)}"


def _with_values(values: Iterable[Value], with_source: bool = False) -> list[str]:
    """Each input once, with its value if that is the same everywhere."""
    alike: dict[Definition, list[Value]] = {}
    for value in values:
        alike.setdefault(value.definition, []).append(value)
    names = []
    for definition, (first, *rest) in alike.items():
        si = first.si if all(each.si == first.si for each in rest) else None
        facts = [] if si is None else [spoken_value(with_unit(si, definition.unit))]
        facts += [first.source.brief] if with_source and first.source else []
        names.append(_named(definition) + (f" ({'; '.join(facts)})" if facts else ""))
    return names


def holds_if_text(check: Check) -> str:
    """ "with the wall thickness as given (12 mm), it is met if the stress is at least 156 MPa" """
    if not check.holds_if:
        return ""
    paths = (path for key in check.definition.check.links for path in check.working.bindings.get(key, ())[:1])
    designed = [
        f"the {_named(value.definition)} as given ({value.given.text})"
        for value in map(check.derivations.value_at, dict.fromkeys(paths))
        if value and value.given and value.definition.design and isinstance(value.si, float)
    ]
    lead = f"with {designed[0]}, " if len(designed) == 1 and not check.on_default else ""
    return f"{lead}it is met if {' or if '.join(_threshold(check, each) for each in check.holds_if)}"


def _threshold(check: Check, threshold: Threshold) -> str:
    definition = definition_at(check, threshold.at)
    ends = [
        threshold.at_least and f"at least {threshold.at_least}",
        threshold.at_most and f"at most {threshold.at_most}",
    ]
    name = _named(definition) if definition else threshold.at
    return f"the {name}{',' * (', ' in name)} is {' and '.join(filter(None, ends))}"

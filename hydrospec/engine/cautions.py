"""Finds what a reviewer should look at, though no rule is broken."""

import re
from collections.abc import Iterator, Sequence
from itertools import product

import numpy as np

from hydrospec.digits import capitalised, in_a_list, spoken_value, telling_apart, with_article
from hydrospec.engine.annotations import CAUTION_KINDS, Caution, CautionKind
from hydrospec.engine.column import Column
from hydrospec.engine.evaluator import Evaluator
from hydrospec.engine.reliance import Reliance
from hydrospec.engine.results import Check
from hydrospec.engine.unread import unread_inputs
from hydrospec.engine.usual import usual_ends
from hydrospec.formula.numeric import compare
from hydrospec.packs.clauses import clause
from hydrospec.packs.load import DEFAULT
from hydrospec.packs.model import FROM, Definition, Lookup, Usual
from hydrospec.project.model import Given, Instance, Project
from hydrospec.readers.values import fold, name_key

_RULES_NAMED = 3


def cautions_of(
    evaluator: Evaluator, checks: Sequence[Check], reliances: Sequence[Reliance]
) -> tuple[Caution, ...]:
    """By kind, and then in the order of the project."""
    scratch = evaluator.varied({})  # so that the results hold no value which only a caution needs
    found = [*_without_core(evaluator.project), *map(_relied_on, reliances)]
    for holder, members in _holders(evaluator):
        found += _named_otherwise(scratch, members)
        for definition in holder.component.values.values():
            if definition.usual:
                found += _unusual(scratch, holder, members, definition, definition.usual)
            if definition.declares:
                found += _declared(members, definition)
            if definition.lookup:
                found += _not_listed(members, definition, definition.lookup)
            if definition.type.kind == "record":
                found += _doubts(members, definition)
    declared = {each.at for each in found if each.kind == "declared"}
    found += (
        _caution("unread", instance, name, f"{_fact(instance, name)}, but no applicable check uses it.")
        for instance, name in unread_inputs(scratch, checks)
        if instance.path_of(name) not in declared
    )
    return tuple(sorted(found, key=lambda each: CAUTION_KINDS.index(each.kind)))


def _holders(evaluator: Evaluator) -> Iterator[tuple[Instance | Column, Sequence[Instance]]]:
    for instance in evaluator.project.instances.values():
        if (column := evaluator.columns.get(instance)) is None:
            yield instance, [instance]
        elif instance is column.first:
            yield column, column.members


def _givens(members: Sequence[Instance], definition: Definition) -> Iterator[tuple[Instance, Given]]:
    return ((each, given) for each in members if (given := each.given.get(definition.name)))


def _caution(kind: CautionKind, instance: Instance, name: str, text: str) -> Caution:
    definition = instance.component.values[name]
    return Caution(kind, instance.path_of(name), text, instance.given[name].place, instance, definition)


def _fact(instance: Instance, name: str) -> str:
    definition, given = instance.component.values[name], instance.given[name]
    if isinstance(given.value, bool):
        return f"The project states that {clause(definition.title, given.value)}"
    shown = _choice(given.value) if definition.type.kind == "choice" else given.text
    verb = "are" if re.match(r"\w*[^\Wisu]s\b", definition.title) else "is"
    return f"{capitalised(with_article(definition.title))} {verb} given as {shown}"


def _choice(value: object) -> str:
    """In quotes, as the word may not fit the sentence."""
    return f"“{spoken_value(value)}”"


def _unusual(
    evaluator: Evaluator,
    holder: Instance | Column,
    members: Sequence[Instance],
    definition: Definition,
    usual: Usual,
) -> Iterator[Caution]:
    name, givens = definition.name, [each.given.get(definition.name) for each in members]
    basis = f" ({usual.source.brief})" if usual.source else ""
    if usual.choices:
        for member, given in _givens(members, definition):
            if given.value not in usual.choices:
                others = in_a_list(list(map(spoken_value, usual.choices)), "or")
                yield _caution(
                    "unusual", member, name, f"{_fact(member, name)}. It is usually {others}{basis}."
                )
        return
    if not any(givens):
        return
    least, most = usual_ends(evaluator, holder, definition)
    if least.data is None or most.data is None:
        return
    values = np.array([given.value if given else np.nan for given in givens])
    low, high = (np.broadcast_to(end.data, len(members)) for end in (least, most))
    with np.errstate(all="ignore"):
        has_range = ((least.state | most.state) == 0) & (low <= high) & ~np.isnan(values)
        is_outside = has_range & (compare("<", values, low) | compare(">", values, high))
    for rank in np.flatnonzero(is_outside).tolist():
        member, value, ends = members[rank], float(values[rank]), (float(low[rank]), float(high[rank]))
        unit, is_level = member.given[name].unit, bool(definition.type.levels)
        span = " to ".join(telling_apart(end, value, unit, is_level, 3)[0] for end in ends)
        side = "below" if value < ends[0] else "above"
        text = f"{_fact(member, name)}, {side} the usual range of {span}{basis}."
        yield _caution("unusual", member, name, text)


def _named_otherwise(evaluator: Evaluator, members: Sequence[Instance]) -> Iterator[Caution]:
    """An id never stands for an input, or a new name could switch off a rule. So it is only pointed out."""
    component = members[0].component
    meanings = ((part.id, *each) for part in component.wording.parts for each in part.gives.items())
    for (word, name, text), member in product(meanings, members):
        definition = component.values[name]
        if fold(word) not in fold(member.id) or not member.given.keys().isdisjoint((name, FROM)):
            continue
        if definition.type.kind == "boolean":
            meant = clause(definition.title, text == "true")
        else:
            meant = f"{with_article(definition.title)} is {spoken_value(text)}"
        if str(evaluator.value(member, name).outcome.plain).lower() != text:
            said = f"Its name suggests that {meant}, but the data do not say so. The checks and drawings "
            said += "follow the data."
            yield Caution("unusual", member.path_of(name), said, member.place, member, definition)


def _doubts(members: Sequence[Instance], definition: Definition) -> Iterator[Caution]:
    """What the reader of a record found hard to believe."""
    for member, given in _givens(members, definition):
        for doubt in getattr(given.value, "doubts", ()):
            text = f"{definition.title}, {given.text}: {doubt.rstrip('.')}."
            yield _caution("unusual", member, definition.name, text)


def _not_listed(members: Sequence[Instance], definition: Definition, table: Lookup) -> Iterator[Caution]:
    from difflib import get_close_matches

    for member, given in _givens(members, definition):
        if given.value not in definition.type.choices:
            near = get_close_matches(name_key(given.text[:80]), table.spellings, n=1, cutoff=0.65)
            text = (
                f"{_fact(member, definition.name)}, which is not in the table “{table.title}”, so no figures "
                f"are taken from there."
            )
            text += "".join(f" The nearest name there is {table.spellings[key]}." for key in near)
            yield _caution("unusual", member, definition.name, text)


def _declared(members: Sequence[Instance], definition: Definition) -> Iterator[Caution]:
    for member, given in _givens(members, definition):
        if isinstance(given.value, bool | str) and (words := definition.declares.get(given.value)):
            yield _caution("declared", member, definition.name, f"{words.rstrip('.')}.")
        elif words := definition.declares.get(None):
            text = f"{words.rstrip('.')}. {_fact(member, definition.name)}."
            yield _caution("declared", member, definition.name, text)


def _relied_on(reliance: Reliance) -> Caution:
    instance, name = reliance.instance, reliance.name
    given, others = instance.given[name], []
    if isinstance(default := reliance.default, float) and isinstance(given.value, float):
        is_level = bool(instance.component.values[name].type.levels)
        others.append(f"{telling_apart(default, given.value, given.unit, is_level)[0]} (the default)")
    elif default is not None:
        others.append(f"{_choice(default)} (the default)")
    others += [_choice(each) for each in reliance.choices if each != default]
    titles = [f"“{rule.title}”" for rule in reliance.rules]
    if len(titles) > _RULES_NAMED:
        titles[_RULES_NAMED - 1 :] = [f"{len(titles) - _RULES_NAMED + 1} more"]
    instead = "Otherwise" if isinstance(given.value, bool) else f"If it were {in_a_list(others, 'or')},"
    checks = "check" if len(titles) == 1 else "checks"
    text = f"{_fact(instance, name)}. {instead} the {checks} {in_a_list(titles)} would not pass."
    return _caution("relied_on", instance, name, text)


def _without_core(project: Project) -> Iterator[Caution]:
    packs = project.rules.packs
    own = [pack.name for pack in packs if pack.origin == "project"]
    if own and not any(pack.name in DEFAULT and pack.is_built_in for pack in packs):
        core = in_a_list(DEFAULT)
        text = (
            f"The project names its own rules ({', '.join(own)}) and leaves out {core}, "
            f"so no rule of {core} was checked. To choose the rules yourself, use --rules."
        )
        yield Caution("rules", "rules", text, project.file.place())

"""A request for data as a comment."""

import re
from collections.abc import Callable

from hydrospec.digits import in_a_list, significant, spoken_value, uncapitalised
from hydrospec.engine.results import Request, Results
from hydrospec.engine.usual import usual_values
from hydrospec.outputs.letter.model import Blank, Comment
from hydrospec.outputs.letter.references import reference_to
from hydrospec.outputs.words import without_keys
from hydrospec.packs.model import FROM, Definition
from hydrospec.project.model import Instance
from hydrospec.project.naming import labels_of, plural
from hydrospec.project.schema import what_it_takes
from hydrospec.units import Unit

Shown = Callable[[Unit], Unit]

_NO_GUIDE = 1e9  # a range that reaches so far helps no one
_MOST_RANGES = 200  # a table may lack a value in every row


def request_comment(results: Results, request: Request, shown: Shown) -> Comment:
    definition = request.definition
    holders = [each for each in request.holders if each.parent]
    where = labels_of(holders) if holders else "The scheme"
    reference = reference_to((), (each.place for each in holders if each.present))
    if definition is None:
        return _for_component(results, request, where, reference, shown)
    blanks = tuple(
        blank_for(results, holder, definition, shown, has_range=rank < _MOST_RANGES)
        for rank, holder in enumerate(request.holders)
    )
    hints = {each.hint for each in blanks}
    hint = hints.pop() if len(hints) == 1 else _form(definition, shown)
    detail = f"{without_keys(definition.note)} {hint}".strip()
    return Comment(where, _asking_for(definition), reference, detail, blanks)


def _for_component(results: Results, request: Request, where: str, reference: str, shown: Shown) -> Comment:
    component = request.component
    inputs = [component.inputs[name] for name in component.main_inputs] or list(component.inputs.values())
    titles = "; ".join(uncapitalised(each.title) for each in inputs)
    if component.single:
        stand_ins = [holder.stand_in(component.name) for holder in request.holders]
        blanks = tuple(blank_for(results, one, each, shown) for one in stand_ins for each in inputs)
        text = f"Please give the data of the {uncapitalised(component.title)}."
        return Comment(where, text, reference, f"We need: {titles}.", blanks)
    text, detail = (
        f"Please list the {plural(component.title)}.",
        f"For each, we need: {titles}.",
    )
    return Comment(where, text, reference, detail, collection=component, holders=request.holders)


def _asking_for(definition: Definition) -> str:
    if definition.type.kind == "boolean":
        return f"Please say whether this is true: “{definition.title}”."
    return f"Please {'send' if definition.type.kind == 'record' else 'state'} {in_a_sentence(definition)}."


def in_a_sentence(definition: Definition) -> str:
    """ "the bed slope", "how the penstock is laid" or "Manning's coefficient"."""
    title = uncapitalised(definition.title)
    if definition.name == FROM:
        return "what feeds it"
    if definition.type.kind == "boolean":
        return f"“{definition.title}”"
    if re.match(r"\w+'s ", title):
        return definition.title
    return title if re.match(r"(?:how|what|whether|which|where|when|the|an?)\b", title) else f"the {title}"


def blank_for(
    results: Results, holder: Instance, definition: Definition, shown: Shown, has_range: bool = True
) -> Blank:
    hint, unit = _form(definition, shown), shown(definition.unit)
    usual = has_range and definition.usual and usual_values(results.evaluator, holder, definition.name)
    if usual and usual.ends and usual.ends[0] < usual.ends[1] < _NO_GUIDE * unit.factor:
        low, high = (_rounded(end / unit.factor, bool(definition.type.levels)) for end in usual.ends)
        hint += f" The usual range is {low} to {high}{f' {unit.pretty}'.rstrip()}."
    given = holder.given.get(definition.name)
    is_number = definition.type.kind == "number"
    text, note = given.text if given else "", without_keys(definition.note)
    return Blank(holder, definition, unit.text if is_number else "", hint, text, note=note)


def _rounded(number: float, is_level: bool) -> str:
    """A guide needs only two figures. Those of a level would say nothing, so it keeps its whole part."""
    return significant(number, 1) if is_level else significant(float(f"{number:.2g}"), 2)


def _form(definition: Definition, shown: Shown) -> str:
    match definition.type.kind:
        case "boolean":
            return "Yes or no."
        case "choice" if not definition.lookup:
            return f"One of: {in_a_list(list(map(spoken_value, definition.type.choices)), 'or')}."
        case "record":
            return "Send a CSV or Excel file with a date and a value in each row, and give its name."
        case "number" if definition.unit.text:
            return f"In {shown(definition.unit).pretty}."
        case "number":
            return "A whole number." if definition.integer else "A number without a unit."
    return f"Give {what_it_takes(definition)}."

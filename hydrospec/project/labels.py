"""What the key and title beside a workbook's cell mean for a component."""

from hydrospec.classes import dataclass
from hydrospec.errors import Unreadable, suggest
from hydrospec.packs.model import Component, Definition, RuleSet
from hydrospec.project.keys import not_an_input
from hydrospec.project.schema import RECORD_KEYS, VALUE_KEYS, statable
from hydrospec.project.suggestions import suggest_result
from hydrospec.project.vocabulary import vocabulary_of
from hydrospec.readers.grids.headings import readings_of, unit_in
from hydrospec.readers.numbers import quoted
from hydrospec.readers.sheets.layout import BLANK_MARKS, ID, INCLUDED, NOTES, STATED, Label, is_remark
from hydrospec.readers.values import fold, match_word


@dataclass(frozen=True, slots=True)
class Meaning:
    """`role` is "input", "stated", "id", "included" or "remark". The `name` of an id is a component's key."""

    role: str
    name: str = ""
    part: str = ""
    unit: str = ""


def lineage(component: Component, rules: RuleSet) -> list[Component]:
    """The components that it lies within, outermost first, and then itself."""
    parts = component.key.split(".")
    return [rules.components[".".join(parts[: size + 1])] for size in range(len(parts))]


def parts_of(value: Definition) -> tuple[str, ...]:
    """The keys of a value's block. The first holds the value itself."""
    return RECORD_KEYS if value.type.kind == "record" else VALUE_KEYS


class Labels:
    def __init__(self, component: Component, rules: RuleSet) -> None:
        self._component, self._vocabulary = component, vocabulary_of(component)
        self._own = {
            f"{each.key}.{ID}": Meaning(ID, each.key) for each in lineage(component, rules) if not each.single
        }
        self._own[f"{component.key}.{INCLUDED}"] = Meaning(INCLUDED)

    def meaning(self, label: Label) -> Meaning:
        if own := match_word(label.key, self._own):
            return Meaning("remark") if label.part else self._own[own]
        titled, title_unit = self._titled(label.title)
        text = label.key or titled
        if not self._vocabulary.input_called(text) and is_remark(text or label.title):
            return Meaning("remark")
        if not text:
            raise Unreadable(
                f"{quoted(label.title)} is not an input" if label.title else "this cell has no key or title",
                suggest(label.title, self._component.inputs, f"Give it a key, or the title '{NOTES}'."),
            )
        first, *rest = (step.strip() for step in text.split("."))
        role = STATED if fold(first) == STATED and rest else "input"
        value = self._value(rest.pop(0) if role == STATED else first, role)
        parts = parts_of(value)
        part = match_word(label.part or ".".join(rest) or parts[0], parts)
        if part is None or (label.part and rest):
            raise Unreadable(f"{quoted(text)} takes no {label.part or quoted('.'.join(rest))}")
        unit = label.unit if label.unit.strip(BLANK_MARKS) else ""
        if not rest and fold(label.title) != fold(value.title):
            if self._is_title_of_another(label.title, titled, value, role):
                cause = f"the title {quoted(label.title)} does not belong to the key {quoted(label.key)}"
                raise Unreadable(cause, "Cells were moved or retyped. Put the title or the key right.")
            title_unit = title_unit or _unit_in_title(label.title, value)
            if title_unit and unit and unit_in(title_unit) != unit_in(unit):
                raise Unreadable(
                    f"'{value.name}' has two units: '{title_unit}' and {quoted(unit)}", "Keep one."
                )
        unit = unit or title_unit
        # Where a row holds a value and its tolerance, the unit is the value's alone.
        return Meaning(role, value.name, part, "" if label.part else unit.removeprefix("[").removesuffix("]"))

    def _is_title_of_another(self, title: str, titled: str, value: Definition, role: str) -> bool:
        """A title that was reworded may happen to be one that a built-in pack has gained since."""
        others = [each for each in statable(self._component).values() if each.since <= value.since]
        if role == STATED:
            return any(fold(title) == fold(each.title) for each in others)
        return titled not in ("", value.name) and self._component.values[titled].since <= value.since

    def _titled(self, title: str) -> tuple[str, str]:
        for text, unit in readings_of(title):
            if name := self._vocabulary.input_called(text):
                return name, unit if unit_in(unit) else ""
        return "", ""

    def _value(self, word: str, role: str) -> Definition:
        known = statable(self._component) if role == STATED else self._component.inputs
        if name := match_word(word, known):
            return known[name]
        if role == STATED:
            raise Unreadable(
                f"there is no result {quoted(word)} to state", suggest_result(word, self._component)
            )
        raise Unreadable(
            *not_an_input(self._component, word)
            or (f"{quoted(word)} is not an input of '{self._component.key}'", suggest(word, known))
        )


def _unit_in_title(title: str, value: Definition) -> str:
    """A unit that could be the value's, in a title that was reworded: `Rock above (ft)`."""
    for _, text in readings_of(title) if value.type.kind == "number" else ():
        if (unit := unit_in(text)) and unit.text and unit.dimension == value.unit.dimension:
            return text
    return ""

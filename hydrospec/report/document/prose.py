"""Titles and conditions as running text."""

import re

from hydrospec.digits import capitalised, with_article
from hydrospec.digits import uncapitalised as uncapitalised
from hydrospec.engine.results import Check
from hydrospec.engine.working import StepRole
from hydrospec.errors import Unreadable
from hydrospec.report.maths.amounts import Printing
from hydrospec.report.maths.as_text import maths_text
from hydrospec.report.maths.boxes import EQUALS, Amount, Box, Fence, Row, Sign, Symbol, Word
from hydrospec.report.maths.facts import facts
from hydrospec.report.maths.substitution import Substitution
from hydrospec.units import parse_unit

_TYPED_UNIT = re.compile(r"(?<=\d) ((?:kg )?[A-Za-z%]+\d?(?:/[A-Za-z]+\d?)?)(?![\w-])")
_SPOKEN_SIGNS = {
    "<": "is less than",
    ">": "exceeds",
    "≤": "is at most",
    "≥": "is at least",
    "≠": "differs from",
}


def sentence(text: str) -> str:
    return text and capitalised(text) + ("" if text.endswith((".", "?", "!")) else ".")


def typeset(text: str) -> str:
    """Prints the units in some text as a report does: 2 m3/s becomes 2 m³/s."""

    def printed(found: re.Match[str]) -> str:
        try:
            unit = parse_unit(found[1]).pretty
        except Unreadable:
            return found[0]
        return unit if unit == "°" else f"\u00a0{unit}"

    return _TYPED_UNIT.sub(printed, re.sub(r"(?<![^\s(])-(?=\d)", "−", text))


def facts_of(printing: Printing, check: Check, role: StepRole, brief: bool) -> list[Row]:
    step = check.working.step(role)
    if step is None or step.result is None:
        return []
    filling = Substitution(step, check.working, check.definition.component, printing)
    return list(dict.fromkeys(facts(filling, step.formula.tree, brief)))


def in_words(row: Row, is_prose: bool = False) -> Row:
    """The row with each symbol replaced by its title, for places that have no key to the symbols."""
    boxes: list[Box] = []
    for box in row:
        if isinstance(box, Symbol | Word) and box.hint:
            boxes.append(Word(with_article(box.hint) if is_prose else uncapitalised(box.hint)))
        elif isinstance(box, Amount) and boxes[-1:] == [EQUALS]:
            boxes[-1:] = [Word(" ("), box, Word(")")]
        elif isinstance(box, Sign) and is_prose:
            boxes.append(Sign(_SPOKEN_SIGNS.get(box.text, box.text)))
        else:
            boxes.append(Fence(in_words(box.body), box.marks) if isinstance(box, Fence) else box)
    return tuple(boxes)


def why_not_applicable(printing: Printing, check: Check) -> str:
    """Why a rule does not apply."""
    reasons = "; ".join(
        maths_text(in_words(row, True)) for row in facts_of(printing, check, "when", brief=True)
    )
    return sentence(reasons or check.reason).removesuffix(".")

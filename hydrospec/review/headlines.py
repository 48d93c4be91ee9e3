"""The sentence that says what is wrong with a check, with its figures."""

from collections.abc import Callable

from hydrospec.classes import dataclass
from hydrospec.digits import (
    capitalised,
    figures_to_tell_apart,
    level_figures,
    significant,
    spoken_value,
    uncapitalised,
)
from hydrospec.engine.results import Check
from hydrospec.engine.working import Comparison
from hydrospec.packs.figure_model import Template
from hydrospec.review.causes import deciding, design_side
from hydrospec.units import Unit

_FIGURES = 3


@dataclass(frozen=True, slots=True)
class _Number:
    si: float
    unit: Unit
    is_level: bool


_Part = str | _Number


@dataclass(frozen=True, slots=True)
class Headline:
    """`str()` gives it in plain text. It has no full stop."""

    parts: tuple[_Part, ...]
    comparison: Comparison | None = None

    def __str__(self) -> str:
        return self.text()

    def text(self, shown: Callable[[Unit], Unit] = lambda unit: unit, is_typeset: bool = False) -> str:
        """`shown` gives the unit to print in place of each. Typeset, "m3/s" is "m³/s" and no number wraps."""
        figures = _FIGURES
        if sides := self.comparison:  # its two sides must not print alike
            factor = shown(sides.unit).factor
            figures = figures_to_tell_apart(sides.left / factor, sides.right / factor, _FIGURES)

        def printed(part: _Number) -> str:
            unit = shown(part.unit)
            number = part.si / unit.factor
            digits = significant(number, max(figures, level_figures(number) if part.is_level else 0))
            if not is_typeset:
                return f"{digits} {unit.text}".rstrip()
            gap = "" if unit.pretty in ("", "°") else "\u00a0"
            return f"{digits.replace('-', '−')}{gap}{unit.pretty}"

        return "".join(part if isinstance(part, str) else printed(part) for part in self.parts)


def headline_of(check: Check) -> Headline:
    """The rule's own wording. Where that has no figures, or cannot have them, those compared follow it."""
    rule, status = check.definition, check.underlying or check.status
    if status == "undetermined":
        return Headline((f"“{rule.title}” cannot be decided. ", capitalised(check.reason)))
    if status == "missing":
        return Headline((f"“{rule.title}” was not checked, for lack of data",))
    comparison, wording = deciding(check), rule.finding
    has_figures = any(part and not isinstance(part, str) for part in wording)
    if has_figures and not check.whatever and (parts := _filled(check, wording)):
        return Headline(parts, comparison)
    claim = _filled(check, _before_figures(wording) if has_figures else wording)
    claim = claim or (f"The {rule.level} “{uncapitalised(rule.title)}” is not met",)
    figures = (": at best, " if check.whatever else ": ", *_against(check, comparison)) if comparison else ()
    if isinstance(last := claim[-1], str) and last.endswith("."):  # its figures would say nothing
        claim, figures = (*claim[:-1], last[:-1]), ()
    doubt = (", whatever the missing data",) if check.whatever else ()
    return Headline((*claim, *doubt, *figures), comparison)


def comparison_in(check: Check) -> Headline | None:
    """The two sides that decide a check, whether it holds or not: "4 mm against a minimum of 5.9 mm"."""
    comparison = deciding(check)
    return Headline(_against(check, comparison), comparison) if comparison else None


def _before_figures(wording: Template) -> Template:
    """Up to its first colon; nothing if it has none."""
    for rank, part in enumerate(wording):
        if isinstance(part, str) and ":" in part:
            return (*wording[:rank], part.partition(":")[0])
    return ()


def _filled(check: Check, wording: Template) -> tuple[_Part, ...]:
    """Empty if any of its figures is unknown."""
    parts: list[_Part] = []
    units: list[Unit] = []
    for part in wording:
        if part is None or isinstance(part, str):
            parts.append(check.instance.id if part is None else part)
        elif (value := check.derivations.of_formula(part, check.instance)) is None:
            return ()
        elif isinstance(value, float):
            unit = next((each for each in units if _is_like(each, part.type.unit)), part.type.unit)
            parts.append(
                _Number(value, unit.in_currency(check.derivations.project.currency), bool(part.type.levels))
            )
            units.append(unit)
        else:
            parts.append(spoken_value(value))
    return tuple(parts)


def _is_like(first: Unit, second: Unit) -> bool:
    """Figures in kW and MW are printed in one unit, to be compared. Those in kW and kVA keep their own."""
    return first.dimension == second.dimension and first.text[-1:] == second.text[-1:]


def _against(check: Check, comparison: Comparison) -> tuple[_Part, ...]:
    unit = comparison.unit.in_currency(check.derivations.project.currency)
    numbers = [_Number(si, unit, comparison.of_levels) for si in (comparison.left, comparison.right)]
    side = design_side(check, comparison)
    limit = ""
    if comparison.operator in ("<", ">"):
        limit = "a limit of "
    elif comparison.operator in ("<=", ">="):
        is_least = (comparison.operator == ">=") == (side == 0)
        advised = "recommended " * (check.level == "recommendation" and not check.definition.is_consistency)
        limit = f"a {advised}{'minimum' if is_least else 'maximum'} of "
    return numbers[side], f" against {limit}", numbers[1 - side]

"""Numbers as they are printed."""

import math
from collections.abc import Sequence

from hydrospec.units import Unit

FIGURES = 4
_LEVEL_DECIMALS = 2
_NO_ARTICLE = ("the", "a", "an", "its", "that", "how", "what", "where", "which", "whether")


def significant(number: float, figures: int = FIGURES) -> str:
    """Rounded to significant figures, keeping every digit before the point and no idle zeros."""
    if number == 0 or not math.isfinite(number):
        return "0" if number == 0 else str(number)
    exponent = math.floor(math.log10(abs(number)))
    if not -5 < exponent < 9:
        mantissa, power = f"{number:.{figures - 1}e}".split("e")
        return f"{_trimmed(mantissa)}e{int(power)}"
    return _trimmed(f"{number:.{max(figures - 1 - exponent, 0)}f}")


def _trimmed(text: str) -> str:
    return text.rstrip("0").rstrip(".") if "." in text else text


def figures_to_tell_apart(first: float, second: float, least: int = FIGURES) -> int:
    """The fewest figures at which two numbers print differently; `least` if they are equal."""
    if not math.isclose(first, second, rel_tol=1e-9):
        for figures in range(least, 13):
            if significant(first, figures) != significant(second, figures):
                return figures
    return least


def with_unit(value: float | bool | str, unit: Unit, figures: int = FIGURES) -> str:
    """An SI value as plain text in a unit, in a form that can be read back."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, str):
        return value
    return f"{significant(value / unit.factor, figures)} {unit.text}".rstrip()


def level_figures(number: float) -> int:
    """Enough figures for a height above a datum, whose leading digits say little."""
    is_large = math.isfinite(number) and abs(number) >= 1
    return math.floor(math.log10(abs(number))) + 1 + _LEVEL_DECIMALS if is_large else 0


def telling_apart(
    first: float, second: float, unit: Unit, are_levels: bool = False, least: int = FIGURES
) -> tuple[str, str]:
    """Two SI values as text. If they differ, so do the texts."""
    numbers = first / unit.factor, second / unit.factor
    figures = figures_to_tell_apart(
        *numbers, max(least, *map(level_figures, numbers)) if are_levels else least
    )
    return with_unit(first, unit, figures), with_unit(second, unit, figures)


def spoken_value(value: object) -> str:
    """A choice or a truth, in running text."""
    return ("yes" if value else "no") if isinstance(value, bool) else str(value).replace("_", " ")


def uncapitalised(title: str) -> str:
    """A title that starts with a possessive is taken to start with a person's name."""
    if title.partition(" ")[0].endswith("'s"):
        return title
    return title[:1].lower() + title[1:] if title[1:2].islower() or title[1:2] == " " else title


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def with_article(title: str) -> str:
    """A title within a sentence: "the wall thickness", but "how the pipe is laid"."""
    text = uncapitalised(title)
    first = text.partition(" ")[0]
    return text if first in _NO_ARTICLE or first.endswith("'s") else f"the {text}"


def in_a_list(items: Sequence[str], joint: str = "and") -> str:
    """ "a, b and c" """
    return f" {joint} ".join(filter(None, [", ".join(items[:-1]), *items[-1:]]))


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"

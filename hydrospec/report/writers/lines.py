"""Breaks an equation into lines."""

from hydrospec.report.document.blocks import Equation
from hydrospec.report.maths.boxes import EQUALS, Row
from hydrospec.report.maths.breaking import broken, opened, width


def equation_lines(equation: Equation, room: float, may_wrap: bool) -> list[Row]:
    """What follows the subject. A side starts a new line unless it fits whole on the last, of `room` em.

    With `may_wrap`, a side that is too long is left for the format to wrap.
    """
    lines: list[Row] = []
    for side in equation.sides:
        row = (EQUALS, *side) if equation.subject else side
        if lines and equation.subject and width(lines[-1] + row) <= room:
            lines[-1] += row
        elif may_wrap:
            lines.append(tuple(opened(row, room - 2)))
        else:
            lines += broken(row, room)
    return lines

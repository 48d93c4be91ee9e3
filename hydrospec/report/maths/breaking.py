"""Estimates how wide a formula prints, and breaks one that a format cannot break for itself."""

from collections.abc import Iterator
from typing import assert_never

from hydrospec.report.maths.boxes import (
    Amount,
    Box,
    Branches,
    Fence,
    Fraction,
    Power,
    Root,
    Row,
    Sign,
    Symbol,
    Word,
)

_LETTER = 0.5  # em, in a face like Times
_SMALL = 0.7
_WEAK = ("·", "×", ",")


def width(row: Row) -> float:
    """In em."""
    return sum(map(_width, row))


def _width(box: Box) -> float:
    match box:
        case Symbol():
            return 0.7 * len(box.base) + _SMALL * _LETTER * len(box.subscript)
        case Amount():
            return _LETTER * sum(map(len, box.parts))
        case Word():
            return 0.46 * len(box.text)
        case Sign():
            return _LETTER * len(box.text) + 0.6
        case Fraction():
            return max(width(box.top), width(box.bottom)) + 0.5
        case Root() | Fence():
            return width(box.body) + 0.9
        case Power():
            return _width(box.base) + _SMALL * width(box.exponent)
        case Branches():
            return max(map(width, box.rows)) + 1
        case _:
            assert_never(box)


def broken(row: Row, room: float) -> list[Row]:
    """Breaks a row into lines of at most `room` em. Each line after the first starts with a sign."""
    lines: list[Row] = [()]
    for term in _split(tuple(opened(row, room - 2)), ()):
        for piece in _split(term, _WEAK) if width(term) > room else [term]:
            if lines[-1] and width(lines[-1] + piece) > room:
                lines.append(())
            lines[-1] += piece
    return lines


def _split(row: Row, weak: tuple[str, ...]) -> list[Row]:
    pieces: list[Row] = [()]
    for box in row:
        if isinstance(box, Sign) and pieces[-1] and (box.text in weak or box.text not in _WEAK):
            pieces.append(())
        pieces[-1] += (box,)
    return pieces


def opened(row: Row, room: float) -> Iterator[Box]:
    """The row, with whatever is too wide to stay whole written out along the line."""
    for box in row:
        if _width(box) <= room:
            yield box
        elif isinstance(box, Fence):
            yield from (Word(box.marks[0]), *opened(box.body, room), Word(box.marks[1]))
        elif isinstance(box, Fraction):
            is_plain = len(box.bottom) == 1 and isinstance(box.bottom[0], Amount) and not box.bottom[0].unit
            bottom = box.bottom if is_plain else (Fence(box.bottom, "[]"),)
            yield from opened((Fence(box.top, "[]"), Sign("/"), *bottom), room)
        elif isinstance(box, Root):
            yield from opened((Word("√"), Fence(box.body, "[]")), room)
        elif isinstance(box, Power) and isinstance(box.base, Fence):
            *start, end = opened((box.base,), min(room, _width(box.base) - 1))
            yield from (*start, Power(end, box.exponent))
        elif isinstance(box, Branches):
            branches = tuple(each for branch in box.rows for each in (Sign(";"), *branch))
            yield from opened((Fence(branches[1:], "{}"),), room)
        else:
            yield box

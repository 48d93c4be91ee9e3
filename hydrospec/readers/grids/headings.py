"""A column's heading as a name and a unit."""

import re
from collections.abc import Iterator
from functools import lru_cache

from hydrospec.errors import Unreadable
from hydrospec.readers.numbers import tidy
from hydrospec.units import Unit, parse_unit

_LONGEST = 200
_BRACKETED = re.compile(r"(.*?) ?(?:\[([^\[\]]*)\]|\(((?:[^()]|\([^()]*\))*)\))[ *:]*")
_BREAK = re.compile(r",? in |, ?| / |: |[ _]")


@lru_cache(maxsize=1024)
def unit_in(text: str) -> Unit | None:
    """The unit that the text names, or None. An underscore may stand for a slash, as in `flow_m3_s`."""
    text = re.sub("(?i)^(?:in|en|em) ", "", text.strip())
    if text[:1] + text[-1:] in ("()", "[]"):
        text = text[1:-1]
    if "_" in text or text.lower() in ("m3s", "ft3s"):
        text = re.sub("_per_|_|(?<=3)(?=[sS])", "/", text)
    try:
        return parse_unit(text)
    except Unreadable:
        return None


def readings_of(heading: str) -> Iterator[tuple[str, str]]:
    """Each way to take a heading as a name and a unit's text. What is in brackets may prove to be no unit."""
    heading = tidy(heading[:_LONGEST])
    yield heading.rstrip(" *:"), ""
    if found := _BRACKETED.fullmatch(heading):
        yield found[1], (found[2] or found[3] or "").strip().removeprefix("in ")
    for gap in _BREAK.finditer(heading):
        if (unit := unit_in(heading[gap.end() :])) and unit.text:
            yield heading[: gap.start()], unit.text

"""What an engineer would call one part, from its id and the words of the packs."""

import re
from collections.abc import Collection, Sequence
from typing import NamedTuple

from hydrospec.packs.model import Component

_NUMBER_WORDS = "one two three four five six seven eight nine ten"
_NUMBERS = {word: str(number) for number, word in enumerate(_NUMBER_WORDS.split(), 1)}
_UNDIVIDED = ("all", "whole", "only")  # as the id of a lone part, these add nothing to its name


class PartName(NamedTuple):
    """`text` is mostly its `kind` with its `tag`: "generator 2", "lower segment", "HV circuit breaker"."""

    text: str
    kind: str
    tag: str = ""

    @property
    def is_numbered(self) -> bool:
        return self.text == f"{self.kind} {self.tag}"

    @property
    def is_regular(self) -> bool:
        return self.is_numbered or self.text == f"{self.tag} {self.kind}"


def part_name(
    component: Component, kind: str, own_id: str, ids: Collection[str], proper_names: Sequence[str]
) -> PartName:
    """`ids` are those of it and its siblings. No two of them get the same name."""
    headings = component.all_headings
    if (found := re.fullmatch(r"(.+)-(\d+)", own_id)) and f"{found[1]} {kind}" in headings:
        return PartName(f"{found[1]} {kind} {found[2]}", f"{found[1]} {kind}", found[2])
    repeated = "|".join(map(re.escape, component.title.split()))
    tag = re.sub(rf"(?i)^(({repeated})(?![a-z])[-_ ]?)+|([-_ ]({repeated}))+$", "", own_id)
    tag = "" if len(ids) < 2 and tag in _UNDIVIDED else _NUMBERS.get(tag, tag)
    if is_code := len(tag) < 3 or any(map(str.isdigit, tag)):
        tag = tag.upper() if len(tag) < 4 else re.sub(r"(?<=[a-z]{3})[-_](?=\d+$)", " ", tag)
    else:
        names = {each.lower(): each for each in proper_names}
        tag = re.sub(r"[a-z]+", lambda word: names.get(word[0], word[0]), tag.replace("_", " "))
    if tag != own_id and any(each != own_id and each in ids for each in (tag, tag.lower())):
        return PartName(f"{kind} “{own_id}”", kind, f"“{own_id}”")
    if not tag and (len(ids) < 2 or own_id.replace("-", " ") == kind):
        return PartName(kind, kind)
    if is_code and not (len(tag) == 2 and tag.isalpha()):  # initials go first
        return PartName(f"{kind} {tag or own_id}", kind, tag or own_id)
    usual, known = f"{tag} {kind}", _known_as(component, tag, headings)
    others = (each.lower().replace("-", " ").replace("_", " ") for each in ids if each != own_id)
    return PartName(usual if not known or usual in headings or known in others else known, kind, tag)


def _known_as(component: Component, tag: str, headings: Sequence[str]) -> str:
    """The packs' own name for it, if its tag says what it is: "surge shaft", not "shaft surge tank"."""
    spelt = tag.replace("-", " ")
    words = spelt.lower().split()
    parts = [part for part in component.wording.parts if part.id == tag]
    named = [each for part in parts for each in part.headings if spelt in each]
    ending = [each for each in headings if each.split()[-1:] == words[-1:]]
    is_whole = spelt in headings or (ending and len(words) > 1)
    return next(iter(named or ([spelt] if is_whole else ending)), "")

"""Changes the text of a YAML or JSON project just enough to make it say what is wanted.

Only the entries that differ are written again, so comments, order, spacing and line ends stay. An alias or a
merge key stays for as long as it still gives the wanted values. So no edit reaches a twin.
"""

import codecs
import json
import re
import textwrap
from collections.abc import Iterator
from dataclasses import field
from itertools import takewhile
from typing import Any

import yaml

from hydrospec.classes import dataclass
from hydrospec.forms.as_yaml import entry_text
from hydrospec.forms.renaming import former_keys
from hydrospec.readers.documents import LOADER, SPACES, scalar_text
from hydrospec.readers.files import File
from hydrospec.readers.text import decode

_MERGE = "<<"
_LONGEST_LINE = 160


@dataclass(slots=True)
class _Part:
    """A node and the stretch of text that it takes. A mapping's `items` are its keys and values in turn."""

    event: Any
    start: int
    end: int
    items: list["_Part"] = field(default_factory=list)

    @property
    def pairs(self) -> list[tuple["_Part", "_Part"]]:
        is_mapping = isinstance(self.event, yaml.MappingStartEvent)
        return list(zip(self.items[::2], self.items[1::2], strict=True)) if is_mapping else []


def edited_text(file: File, wanted: dict[str, Any]) -> bytes:
    text, is_json = decode(file), file.suffix == ".json"
    # What YAML cannot read is swapped for text of the same length, so that positions hold.
    readable = text.translate(SPACES)
    if is_json:
        readable = re.sub(r"(?<!\\)\\u[dD](?=[89a-fA-F])", r"\\u0", readable.replace("\t", " "))
    events = yaml.parse(readable, LOADER)
    top = _part(next(each for each in events if isinstance(each, yaml.MappingStartEvent)), events, text)
    editor = _Editor(text, is_json)
    editor.fit_mapping(top, wanted)
    # Of two additions at one place, the inner was made first and must come first.
    editor.changes.sort(key=lambda change: change[:2])
    for start, end, new in reversed(editor.changes):
        text = text[:start] + new + text[end:]
    mark = codecs.BOM_UTF8 if file.content.startswith(codecs.BOM_UTF8) else b""
    return mark + text.replace("\n", "\r\n" if b"\r" in file.content else "\n").encode()


def _part(event: Any, events: Iterator[Any], text: str) -> _Part:
    part = _Part(event, event.start_mark.index, event.end_mark.index)
    if not isinstance(event, yaml.CollectionStartEvent):
        part.end = part.start + len(text[part.start : part.end].rstrip())
        return part
    inner: Any = next(events)
    while not isinstance(inner, yaml.CollectionEndEvent):
        part.items.append(_part(inner, events, text))
        inner = next(events)
    # The end that YAML gives for a block lies after the comments below it.
    part.end = inner.end_mark.index if inner.end_mark and event.flow_style else part.items[-1].end
    return part


def _in_order(own: list[str], wanted: dict[str, Any]) -> set[str]:
    """The keys that can stay where they are. The others are added below them, in the wanted order."""
    rest = iter(own)
    names = (name for name in wanted if name in own or _MERGE not in own)
    return set(takewhile(lambda name: name in rest, names))


class _Editor:
    def __init__(self, text: str, is_json: bool) -> None:
        self.text, self.is_json = text, is_json
        self.changes: list[tuple[int, int, str]] = []
        self.anchors: dict[str, Any] = {}  # what each will stand for after the changes

    def fit_mapping(self, part: _Part, wanted: dict[str, Any]) -> None:
        is_flow, pairs = bool(part.event.flow_style), part.pairs
        inherited: dict[str, Any] = {}
        own = [self._value(key) for key, _ in pairs]
        for new, old in former_keys(own, wanted).items():
            if old != _MERGE and isinstance(wanted[new], dict):
                own[own.index(old)] = new
        staying, kept = _in_order(own, wanted), []
        for name, (key, value) in zip(own, pairs, strict=True):
            if name == _MERGE:
                merged = self._merged(value)
                kept.append(merged is not None and merged.keys() <= wanted.keys())
                inherited |= merged if merged and kept[-1] else {}
            else:
                kept.append(name in staying)
                if kept[-1]:
                    self._fit_entry(key, name, value, wanted[name], is_flow)
        added = [
            self._entry(name, value, is_flow)
            for name, value in wanted.items()
            if name not in staying and inherited.get(name) != value
        ]
        (self._mend_flow if is_flow else self._mend_block)(pairs, kept, added)
        if part.event.anchor:
            self.anchors[part.event.anchor] = wanted

    def _fit_entry(self, key: _Part, name: str, value: _Part, wanted: Any, is_flow: bool) -> None:
        anchors = dict(self.anchors)
        if value.pairs and isinstance(wanted, dict) and wanted and not self._outgrows(value, wanted, is_flow):
            self.fit_mapping(value, wanted)
        elif self._value(value) != wanted:
            self.anchors = anchors  # those within the old text go with it
            first, _, rest = self._entry(name, wanted, is_flow).partition("\n")
            if value.event.anchor and self._is_own(value) and first.endswith(":"):
                first += f" &{value.event.anchor}"
                self.anchors[value.event.anchor] = wanted
            self.changes.append((key.start, value.end, first))
            if rest:
                self._add_lines(key, value, [rest])
            return
        if name != self._value(key):
            self.changes.append((key.start, key.end, self._entry(name, "x", True).rpartition(":")[0]))

    def _outgrows(self, part: _Part, wanted: dict[str, Any], is_flow: bool) -> bool:
        """Whether a block within { } gains so much that it reads better with a line for each entry."""
        text = self.text[part.start : part.end]
        if is_flow or not part.event.flow_style or re.search("[#*]", text):
            return False
        return len(self._entry("", wanted, True)) > max(_LONGEST_LINE, len(text) + 30)

    def _mend_block(self, pairs: list[tuple[_Part, _Part]], kept: list[bool], added: list[str]) -> None:
        for (key, value), stays in zip(pairs, kept, strict=True):
            if not stays:
                self.changes.append((self.text.rfind("\n", 0, key.start), self._entry_end(key, value), ""))
        self._add_lines(*pairs[-1], added)

    def _mend_flow(self, pairs: list[tuple[_Part, _Part]], kept: list[bool], added: list[str]) -> None:
        last = max((number for number, stays in enumerate(kept) if stays), default=-1)
        for number in range(last):
            if not kept[number]:
                self.changes.append((pairs[number][0].start, pairs[number + 1][0].start, ""))
        before = self.text[: pairs[-1][0].start].rpartition("\n")[2]
        comma = f",\n{before}" if before.isspace() else ", "
        if last < 0:
            self.changes.append((pairs[0][0].start, pairs[-1][1].end, comma.join(added)))
        else:
            self.changes.append(
                (pairs[last][1].end, pairs[-1][1].end, "".join(comma + each for each in added))
            )

    def _add_lines(self, key: _Part, value: _Part, entries: list[str]) -> None:
        end, indent = self._entry_end(key, value), " " * key.event.start_mark.column
        self.changes.append((end, end, "".join(f"\n{textwrap.indent(each, indent)}" for each in entries)))

    def _entry_end(self, key: _Part, value: _Part) -> int:
        """The end of its last line, or of the comments that are indented under it."""
        rest = re.compile(rf".*(?:\n {{{key.event.start_mark.column + 1},}}#.*)*").match(self.text, value.end)
        return rest.end() if rest else value.end

    def _entry(self, name: str, value: Any, is_flow: bool) -> str:
        if self.is_json:
            return json.dumps({name: value}, ensure_ascii=False)[1:-1]
        return entry_text(name, value, is_flow)

    @staticmethod
    def _is_own(part: _Part) -> bool:
        return not isinstance(part.event, yaml.AliasEvent)

    def _value(self, part: _Part) -> Any:
        """What the text will say if it is left alone. None for an alias that has lost its anchor."""
        if not self._is_own(part):
            return self.anchors.get(part.event.anchor)
        value: Any
        if isinstance(part.event, yaml.ScalarEvent):
            value = scalar_text(part.event)
        elif isinstance(part.event, yaml.SequenceStartEvent):
            value = [self._value(item) for item in part.items]
        else:
            value = {self._value(key): self._value(item) for key, item in part.pairs}
        if part.event.anchor:
            self.anchors[part.event.anchor] = value
        return value

    def _merged(self, part: _Part) -> dict[str, Any] | None:
        value = self._value(part)
        blocks = value if isinstance(value, list) else [value]
        if not all(isinstance(each, dict) for each in blocks):
            return None
        return {name: item for block in reversed(blocks) for name, item in block.items()}

"""Adds a waiver to the reviewer's file, or takes one out. Every other byte stays as it was."""

import json
import re
from collections.abc import Callable, Collection
from dataclasses import asdict, replace
from functools import partial
from typing import Any

import yaml

from hydrospec.errors import Fault, InputError
from hydrospec.readers.documents import FORMAT
from hydrospec.readers.files import File
from hydrospec.review.waivers.file import WrittenWaiver, read_review

_HEADING = "# Waivers and comments. A waiver lapses when anything under its granted_on changes.\n"
_CODECS = ("utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be")
_LEGACY = "latin-1"  # gives back any bytes unchanged, whatever the code page really is
_AS_SPACES = str.maketrans(dict.fromkeys("\u00a0\u202f\u2007\u2028\u2029\x85", " "))
# Our reader changes or refuses these characters, so they are written as escapes, in double quotes.
_NEEDS_ESCAPE = re.compile("[\x7f-\xa0\u2007\u2028\u2029\u202f\ufeff\ufffe\uffff]")

_Splice = tuple[int, int, str]  # the start and end of the text to replace, and the new text


class _Dumper(yaml.SafeDumper):
    def represent_scalar(self, tag: str, value: Any, style: str | None = None) -> yaml.ScalarNode:
        return super().represent_scalar(tag, value, '"' if _NEEDS_ESCAPE.search(value) else style)


def with_waiver(file: File, written: WrittenWaiver) -> bytes:
    """The file's new content. An empty file is started afresh."""
    if not file.content.strip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n"):
        start = (
            f'{{\n  "hydrospec": {FORMAT}\n}}\n'
            if file.suffix == ".json"
            else f"{_HEADING}hydrospec: {FORMAT}\n"
        )
        file = replace(file, content=start.encode())
    entry = {key: value for key, value in asdict(written).items() if key != "place"}
    return _edited(file, partial(_addition, entry), (*read_review(file).waivers, written))


def without_waivers(file: File, checks: Collection[tuple[str, str]]) -> bytes:
    """The file's content without any waiver of these checks, which are named by rule and path."""
    waivers = list(read_review(file).waivers)
    for rank in reversed(range(len(waivers))):
        if (waivers[rank].rule, waivers[rank].at) in checks:
            del waivers[rank]
            file = replace(file, content=_edited(file, partial(_removal, rank), tuple(waivers)))
    return file.content


def _edited(
    file: File, edit: Callable[[str, list[Any], bool], _Splice], wanted: tuple[WrittenWaiver, ...]
) -> bytes:
    """It is read back, so that an unforeseen layout can lose nothing."""
    codec, text = _decoded(file.content)
    plain = text.translate(_AS_SPACES).replace("\t", " " if file.suffix == ".json" else "\t")
    mark = len(text) - len(text.lstrip("\ufeff"))
    try:
        events = list(yaml.parse(plain[mark:].rstrip("\x1a\0"), yaml.SafeLoader))
        start_at, end_at, new = edit(plain[mark:], events, codec != _LEGACY)
        new = _NEEDS_ESCAPE.sub(lambda sign: f"\\u{ord(sign[0]):04x}", new)
        line_end = found[0] if (found := re.search("\r\n|\r|\n", text)) else "\n"
        edited = text[: mark + start_at] + new.replace("\n", line_end) + text[mark + end_at :]
        after = read_review(replace(file, content=edited.encode(codec)))
        if after.waivers == wanted and len(after.comments) == len(read_review(file).comments):
            return after.file.content
    except (yaml.YAMLError, InputError, UnicodeError, IndexError):
        pass
    cause = "the waivers cannot be changed without disturbing the rest, so the file is left as it is"
    raise InputError(Fault(file.place(), cause, "Save it as UTF-8, with 'waivers:' as a plain list."))


def _decoded(content: bytes) -> tuple[str, str]:
    for codec in _CODECS:
        try:
            if "hydrospec" in (text := content.decode(codec)):
                return codec, text
        except UnicodeDecodeError:
            continue
    return _LEGACY, content.decode(_LEGACY)


def _top(events: list[Any]) -> tuple[Any, list[list[Any]], list[Any]]:
    """The start of the top mapping, its keys and values, and the value of `waivers` if there is one."""
    top = next(n for n, event in enumerate(events) if isinstance(event, yaml.MappingStartEvent))
    parts = _parts(events, top)
    pairs = zip(parts[::2], parts[1::2], strict=True)
    return events[top], parts, next((v for key, v in pairs if getattr(key[0], "value", "") == "waivers"), [])


def _removal(rank: int, text: str, events: list[Any], _is_unicode: bool) -> _Splice:
    value = _top(events)[2]
    items = _parts(value, 0)
    start, end = items[rank][0].start_mark.index, _end_of(items[rank])
    if not value[0].flow_style:
        before = text[: text.rfind("-", 0, start)].rstrip(" ")
        return len(before.removesuffix("\n").removesuffix("\r")), _line_end(text, end), ""
    if rank:
        return _end_of(items[rank - 1]), end, ""
    return start, items[1][0].start_mark.index if items[1:] else end, ""


def _addition(entry: dict[str, Any], text: str, events: list[Any], is_unicode: bool) -> _Splice:
    top, parts, value = _top(events)
    column, is_flow = parts[0][0].start_mark.column, top.flow_style

    def as_json(indent: int) -> str:
        lines = json.dumps(entry, indent=2, ensure_ascii=not is_unicode).split("\n")
        return "".join(f"\n{' ' * indent}{line}" for line in lines)

    def as_yaml(indent: int) -> str:
        lines = (
            yaml.dump([entry], Dumper=_Dumper, sort_keys=False, allow_unicode=is_unicode, width=2**30)
            .rstrip("\n")
            .split("\n")
        )
        return "".join(f"\n{' ' * indent}{line}" for line in lines)

    if not value:
        end = _end_of(parts[-1])
        if is_flow:
            return end, end, f',\n  "waivers": [{as_json(4)}\n  ]'
        end = _line_end(text, end)
        return end, end, f"\n{' ' * column}waivers:{as_yaml(column + 2)}"
    first, end = value[0], _end_of(value)
    if len(value) > 2 and first.flow_style:
        end = _end_of(value[:-1])
        return end, end, f",{as_json(column + 4)}"
    if len(value) > 2:
        dash = re.split("[\r\n]", text[: first.start_mark.index] + "-")[-1]
        end = _line_end(text, end)
        return end, end, as_yaml(len(dash) - len(dash.lstrip(" ")))
    start = first.start_mark.index
    if is_flow:
        return start, end, f" [{as_json(4)}\n  ]"
    line_end = _line_end(text, end)
    return start, line_end, text[end:line_end] + as_yaml(column + 2)


def _parts(events: list[Any], top: int) -> list[list[Any]]:
    """The events of each key, value or item of the collection that starts at `top`."""
    parts: list[list[Any]] = []
    depth = 0
    for event in events[top + 1 :]:
        if not depth:
            if isinstance(event, yaml.CollectionEndEvent):
                break
            parts.append([])
        parts[-1].append(event)
        if isinstance(event, yaml.CollectionStartEvent):
            depth += 1
        elif isinstance(event, yaml.CollectionEndEvent):
            depth -= 1
    return parts


def _end_of(events: list[Any]) -> int:
    """Where the text of these events ends.

    Events with no text are skipped, because YAML reports the end of a block after any comments below it.
    """
    written = (
        each
        for each in events
        if each.end_mark.index > each.start_mark.index or isinstance(each, yaml.ScalarEvent)
    )
    return int(max(each.end_mark.index for each in written))


def _line_end(text: str, position: int) -> int:
    # A block scalar ends after its line break, not before it.
    if before := re.search(r"(\r\n|\r|\n)\Z", text[max(position - 2, 0) : position]):
        return position - len(before[0])
    return position + len(re.split("[\r\n]", text[position:], maxsplit=1)[0])

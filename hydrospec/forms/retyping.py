"""Retypes cells of a workbook within its XML. For a changed value that is far quicker than saving it all."""

import io
import re
import zipfile
from collections.abc import Iterator
from html import escape
from typing import Any

from hydrospec.readers.files import File
from hydrospec.readers.grids.workbook import FORMULA, sheet_parts
from hydrospec.readers.nodes import Mapping, Node, Scalar

# Other text needs a style that keeps it text, or holds what XML cannot.
_PLAIN_TEXT = re.compile(r"(?:\w|-\d)[^\x00-\x1f\ud800-\udfff\ufffe\uffff]*")


class _NotOnlyCells(Exception):
    """The change adds or removes something."""


def retyped(file: File, top: Mapping, wanted: dict[str, Any]) -> bytes:
    """Empty if more is needed than new text in filled cells, or if a formula might read one."""
    try:
        cells = list(_changed_cells(top, wanted))
    except _NotOnlyCells:
        return b""
    with zipfile.ZipFile(io.BytesIO(file.content)) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    sheets = sheet_parts(file)
    if any(FORMULA.search(parts[name]) for name in sheets.values()):
        return b""
    for place, text in cells:
        sheet, _, cell = place.rpartition("!")
        source = parts.get(sheets.get(sheet, ""), b"")
        if not (found := re.search(rb'<c r="%b"([^>]*)(?<!/)>.*?</c>' % cell.encode(), source, re.S)):
            return b""
        style = b"".join(re.findall(rb' s="\d+"', found[1]))
        new = f'<c r="{cell}"{style.decode()} t="inlineStr"><is><t>{escape(text)}</t></is></c>'
        parts[sheets[sheet]] = source[: found.start()] + new.encode() + source[found.end() :]
    with zipfile.ZipFile(stream := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return stream.getvalue()


def _changed_cells(node: Node, wanted: Any) -> Iterator[tuple[str, str]]:
    """The place and the new text of each."""
    if isinstance(node, Mapping):
        if not isinstance(wanted, dict) or node.entries.keys() != wanted.keys():
            raise _NotOnlyCells
        for key, each in node.entries.items():
            yield from _changed_cells(each, wanted[key])
    elif not isinstance(node, Scalar):
        if wanted != [getattr(each, "text", None) for each in node.items]:
            raise _NotOnlyCells
    elif wanted != node.text:
        if not (isinstance(wanted, str) and _PLAIN_TEXT.fullmatch(wanted)):
            raise _NotOnlyCells
        yield node.place.cell, wanted

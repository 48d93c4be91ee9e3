"""Changes the cells of a project workbook just enough to make it say what is wanted."""

import io
import re
import warnings
from collections.abc import Iterator
from copy import copy
from typing import Any

from openpyxl import load_workbook
from openpyxl.utils.cell import coordinate_to_tuple

from hydrospec.forms.formulas import saved_with_results
from hydrospec.forms.page import TEXT, put_text
from hydrospec.forms.renaming import former_keys
from hydrospec.packs.model import Component, RuleSet
from hydrospec.project.labels import parts_of
from hydrospec.project.workbook import sheets_of
from hydrospec.readers.files import File
from hydrospec.readers.nodes import Mapping
from hydrospec.readers.sheets import layout
from hydrospec.readers.values import fold

Tree = dict[str, Any]

_NUMBERED = re.compile(r"(value|source|tolerance)s?_?(\d*)")


class _Sheet:
    """A slot is the row or column of one instance, and a line is that of one key. Both count from 1."""

    def __init__(self, cells: Any, by_row: bool, row: int, column: int, changed: list[Any]) -> None:
        self.cells, self.by_row, self.changed = cells, by_row, changed
        self.key_slot, self.heading_line = (row, column) if by_row else (column, row)

    def at(self, slot: int, line: int) -> Any:
        return self.cells.cell(slot, line) if self.by_row else self.cells.cell(line, slot)

    @property
    def size(self) -> tuple[int, int]:
        rows, columns = self.cells.max_row, self.cells.max_column
        return (rows, columns) if self.by_row else (columns, rows)

    def _keys(self) -> dict[str, int]:
        texts = ((self.at(self.key_slot, line).value, line) for line in range(1, self.size[1] + 1))
        return {fold(str(text)): line for text, line in texts if text is not None}

    def _headings(self) -> dict[tuple[str, int], int]:
        """On a sheet with a column for each instance: the column of each part, such as Source 2."""
        texts = {
            slot: fold(str(self.at(slot, self.heading_line).value)) for slot in range(1, self.size[0] + 1)
        }
        found = {slot: _NUMBERED.fullmatch(text) for slot, text in texts.items()}
        return {(each[1], int(each[2] or 1)): slot for slot, each in found.items() if each}

    def _column(self, part: str, number: int) -> int:
        if not (slot := self._headings().get((part, number), 0)):
            model, slot = self.at(self.key_slot, self.heading_line), self.size[0] + 1
            self.write(self.at(slot, self.heading_line), f"{part.capitalize()} {number}")
            self.at(slot, self.heading_line)._style = copy(model._style)
        return slot

    def value_columns(self) -> dict[int, int]:
        """The number in each one's heading."""
        return {slot: number for (part, number), slot in self._headings().items() if part == "value"}

    def new_slot(self) -> int:
        """The first after all that are filled, so that instances keep their order."""
        if self.by_row:
            filled = (cell.row for row in self.cells.iter_rows() for cell in row if cell.value is not None)
            return int(max(filled)) + 1
        values, lines = self.value_columns(), range(self.heading_line + 1, self.size[1] + 1)
        used = [slot for slot in values if any(self.at(slot, line).value is not None for line in lines)]
        free = (slot for slot in values if slot > max(used, default=0))
        return next(free, 0) or self._column("value", max(values.values(), default=0) + 1)

    def put(self, slot: int, key: str, part: str, text: str) -> None:
        """`part` is empty for the value itself."""
        if part in ("source", "tolerance") and not self.by_row:
            slot = self._column(part, self.value_columns()[slot])
        elif part:
            key = f"{key}.{part}"
        if not (line := self._keys().get(fold(key), 0)):
            if not text:
                return
            self.write(self.at(self.key_slot, line := self.size[1] + 1), key)
        if (cell := self.at(slot, line)).value is not None and str(cell.value) == text:
            return
        self.write(cell, text)
        if text and cell.row in self.cells.row_dimensions:
            self.cells.row_dimensions[cell.row].hidden = False

    def write(self, cell: Any, text: str) -> None:
        row, column = cell.row, cell.column
        # A merged cell holds for each instance that it covers, so each first gets its own copy.
        for span in [each for each in self.cells.merged_cells.ranges if cell.coordinate in each]:
            first = self.cells.cell(span.min_row, span.min_col)
            self.cells.unmerge_cells(span.coord)
            for each in (self.cells.cell(*position) for position in span.cells):
                each.value, each.data_type, each._style = first.value, first.data_type, copy(first._style)
        cell = self.cells.cell(row, column)
        put_text(cell, text)
        if text:
            cell.number_format = TEXT
        self.changed.append(cell)


def edited_workbook(file: File, rules: RuleSet, top: Mapping, old: Tree, wanted: Tree) -> bytes:
    """`old` is what `top` says, in the form of `wanted`."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # of extensions that openpyxl drops; none holds a value
        book = _Book(file, rules)
        book.fit_cover(top, old, wanted)
        book.fit_children(rules.root, top, old, wanted, {}, False)
        return saved_with_results(book.book, file, book.changed)


class _Book:
    def __init__(self, file: File, rules: RuleSet) -> None:
        self.book, self.rules = load_workbook(io.BytesIO(file.content), rich_text=True), rules
        self.changed: list[Any] = []
        self.sheets: dict[str, list[_Sheet]] = {}  # by component
        for grid, mark in sheets_of(file):
            if mark:
                cells = self.book[grid.sheet]
                sheet = _Sheet(cells, mark.by_row, mark.place.line, mark.column + 1, self.changed)
                self.sheets.setdefault(fold(mark.component), []).append(sheet)

    def fit_cover(self, top: Mapping, old: Tree, wanted: Tree) -> None:
        sheet = self.sheets[layout.PROJECT][0]
        slot, details = min(sheet.value_columns()), wanted.get(layout.PROJECT, {})
        for key in {*old[layout.PROJECT], *details}:
            if old[layout.PROJECT].get(key) != details.get(key):
                sheet.put(slot, key, "", details.get(key, ""))
        for key in ("absent", "rules"):
            if key not in self.rules.root.children and old.get(key) != (new := wanted.get(key)):
                for each in top.scalars(key):
                    sheet.write(sheet.cells[each.place.cell.rpartition("!")[2]], "")
                texts = [new] if isinstance(new, str) else new or []
                for number, text in enumerate(texts if key == "rules" else [", ".join(texts)]):
                    if number:
                        sheet.write(sheet.at(sheet.key_slot, sheet.size[1] + 1), key)
                    sheet.put(slot, key, "", text)

    def fit_children(
        self, parent: Component, node: Mapping, old: Tree, new: Tree, ids: Tree, names_parents: bool
    ) -> None:
        """An instance need not name its only parent. Once a second is added, each `names_parents`."""
        for name, component in parent.children.items():
            before, after = _instances(component, old), _instances(component, new)
            former = former_keys(before, after)
            before |= {new: before.pop(old) for new, old in former.items()}
            has_grown = names_parents or bool(former or after.keys() - before.keys())
            for key in before | after:
                own = ids if component.single else ids | {component.key: key}
                block = node.section(name)
                block = block if component.single else block.section(former.get(key, key))
                if before.get(key) != after.get(key) or names_parents or key in former:
                    self._fit(
                        component, block if key in before else None, before.get(key), after.get(key), own
                    )
                self.fit_children(component, block, before.get(key, {}), after.get(key, {}), own, has_grown)

    def _fit(
        self, component: Component, node: Mapping | None, old: Tree | None, new: Tree | None, ids: Tree
    ) -> None:
        before, after = dict(_cells(component, old or {})), dict(_cells(component, new or {}))
        if component.single:
            after[f"{component.key}.{layout.INCLUDED}", ""] = "yes" if new is not None and not after else ""
        for holder, name in ids.items():
            after[f"{holder}.{layout.ID}", ""] = "" if new is None else name
        sheet, slot = self._slot(component, node)
        for key in before | after:
            if before.get(key) != after.get(key):
                sheet.put(slot, *key, after.get(key, ""))

    def _slot(self, component: Component, node: Mapping | None) -> tuple[_Sheet, int]:
        sheets = self.sheets.setdefault(fold(component.key), [])
        title, _, cell = node.place.cell.rpartition("!") if node else ("", "", "")
        for sheet in sheets:
            if sheet.cells.title == title:
                return sheet, coordinate_to_tuple(cell)[0 if sheet.by_row else 1]
        if not sheets:
            cells = self.book.create_sheet(component.key.replace(".", " ").capitalize()[-29:])
            cells.append([layout.key_heading(component.key), f"{layout.VALUE} 1"])
            cells.column_dimensions["A"].width = 36
            sheets.append(_Sheet(cells, False, 1, 1, self.changed))
        return sheets[-1], sheets[-1].new_slot()


def _instances(component: Component, parent: Tree) -> dict[str, Tree]:
    if not isinstance(held := parent.get(component.name), dict):
        return {}
    return {component.name: held} if component.single else {key: each or {} for key, each in held.items()}


def _cells(component: Component, block: Tree) -> Iterator[tuple[tuple[str, str], str]]:
    """The text of each cell of an instance, by key and part."""
    for prefix, values in (("", block), (f"{layout.STATED}.", block.get(layout.STATED) or {})):
        for name in [name for name in values if name in component.values]:
            first, value = parts_of(component.values[name])[0], values[name]
            for part, text in value.items() if isinstance(value, dict) else [(first, value)]:
                text = ", ".join(text) if isinstance(text, list) else text
                yield (prefix + name, "" if part == first else part), text

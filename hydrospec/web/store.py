"""One open project. Its file is the only store: everything kept here is a cache, or is shown as unsaved."""

import hashlib
import os
import threading
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from pathlib import Path

from hydrospec.classes import dataclass
from hydrospec.engine.pausing import at_each_pause
from hydrospec.engine.results import Results, Selection
from hydrospec.errors import Fault, InputError, Place, Unreadable
from hydrospec.forms.editing import Edit, edit_file
from hydrospec.forms.replies import Reply
from hydrospec.packs.locate import SHIPPED
from hydrospec.pipeline.check import check_project
from hydrospec.pipeline.live import Loader, check_quickly
from hydrospec.project.model import Project
from hydrospec.readers.files import DataFolder, File, read_bytes
from hydrospec.review.findings import Finding, findings_of
from hydrospec.web.folder import Folder, refusal, review_name
from hydrospec.writing import replacing

_UNDOS = 50


class Conflict(InputError):
    """The file is not the one that the page showed."""

    def __init__(self) -> None:
        cause = "not saved, because the file was changed outside this page"
        super().__init__(
            Fault(Place(""), cause, "The page now shows that change. Look at it, and try again.")
        )


class _Overtaken(BaseException):
    """Not an Exception, so that nothing on its way takes it for a failed calculation."""


@dataclass(frozen=True)
class State:
    """The files as they stood at one moment."""

    project: Project
    review: File | None

    @cached_property
    def stamp(self) -> str:
        """Changes when any file that the check reads does."""
        files = self.project.file, self.review, *self.project.data_files, *_own_pack_files(self.project)
        return hashlib.sha256("".join(file.sha256 for file in files if file).encode()).hexdigest()


@dataclass(frozen=True)
class Checked:
    """`results` are of the saved project with the `tried` values. Only `is_whole` ones have remedies."""

    state: State
    tried: Mapping[str, str]
    results: Results
    findings: tuple[Finding, ...]
    is_whole: bool


@dataclass(frozen=True)
class Refused:
    """What was typed into a field, and why it was not saved."""

    text: str
    faults: tuple[Fault, ...]


@dataclass(frozen=True)
class Step:
    """A saved change. `before` is None if it made the file."""

    label: str
    before: File | None
    after: File


class Store:
    """Hold `lock` while using it or its results, which work out values when they are asked for."""

    def __init__(self, folder: Folder, name: str, loader: Loader) -> None:
        self.folder, self.name, self.loader = folder, name, loader
        self.review_name = review_name(name)
        self.lock = threading.RLock()
        self.as_opened = folder.read(name)
        self.reviewer = ""  # who granted the last waiver
        self.reply: Reply | None = None  # the answered letter that made this revision
        self.tried: dict[str, str] = {}
        self.refused: dict[str, Refused] = {}
        self.steps: list[Step] = []
        self._state: State | None = None
        self._checked: Checked | None = None
        self._latest: Results | None = None  # whose work the next check reuses
        self._slow_lock = threading.Lock()

    def state(self) -> State:
        file, known = self.folder.read(self.name), self._state
        review = self.folder.review_of(self.name)
        if (
            known
            and (known.project.file, known.review) == (file, review)
            and self._has_same_files(known.project)
        ):
            return known
        self._state = State(self.loader.load(file), review)
        return self._state

    def _has_same_files(self, project: Project) -> bool:
        """By their content, as a file may change without a change of its size or time."""
        data = DataFolder(self.folder.root)
        try:
            return all(data.read(each.name).content == each.content for each in project.data_files) and all(
                read_bytes(Path(each.place().path)) == each.content for each in _own_pack_files(project)
            )
        except Unreadable:
            return False

    def checked(self, typed: Mapping[str, str] | None = None) -> Checked:
        """`typed` is what is being typed now. It is tried for this one answer."""
        state, known = self.state(), self._checked
        tried = {**self.tried, **(typed or {})}
        if known and (known.state.stamp, known.tried) == (state.stamp, tried):
            return known
        try:
            project = self.loader.load(state.project.file, tried.items()) if tried else state.project
        except InputError:
            if typed:
                raise
            self.tried, tried, project = {}, {}, state.project  # the part that was tried has gone
        results = self._latest = check_quickly(project, state.review, self._latest)
        checked = Checked(state, tried, results, findings_of(results), False)
        self._checked = known if typed else checked
        return checked

    def complete(self) -> bool:
        """Adds the slow searches to the results, unless an edit overtakes them. Call it without `lock`."""

        def give_way() -> None:
            with self.lock:  # which any other request holds while it works
                if self._checked is not quick or self._state is not state:
                    raise _Overtaken

        with self._slow_lock, suppress(_Overtaken):
            with self.lock:
                quick, state = self.checked(), self._state
            if quick.is_whole:
                return True
            with at_each_pause(give_way):
                whole = check_project(quick.results.project, Selection(), quick.state.review, remedies=True)
                findings = findings_of(whole)
            with self.lock:
                give_way()
                self._checked = replace(quick, results=whole, findings=findings, is_whole=True)
            return True
        return False

    def seen(self, version: str) -> State:
        """The state, if its project is the one that the page showed."""
        if self.folder.read(self.name).sha256 != version:
            raise Conflict
        if (state := self.state()).project.file.sha256 != version:
            raise Conflict
        return state

    def save(self, state: State, label: str, edits: Iterable[Edit], data: tuple[File, ...] = ()) -> None:
        """Saves the edited project, with any new data files, unless it would not load."""
        before, known = state.project.file, DataFolder(self.folder.root, data)
        after = edit_file(before, state.project.rules, known, edits)
        project = self.loader.load(after, data=data)
        for file in data:
            self.folder.add(file)
        if after != before:
            self.write(Step(label, before, after))
            self._state = State(project, state.review)

    def write(self, step: Step) -> None:
        self._swap(step.before, step.after)
        self.steps = [*self.steps[1 - _UNDOS :], step]

    def undo(self) -> Step:
        if not self.steps:
            raise refusal("there is nothing to undo")
        step = self.steps[-1]
        if not self.folder.holds(step.after):
            self.steps.clear()
            raise refusal("this cannot be undone, because the file has since been changed outside this page")
        if step.before:
            self._swap(step.after, step.before)
        else:
            self.folder.path(step.after.name).unlink()
        return self.steps.pop()

    def _swap(self, old: File | None, new: File) -> None:
        with replacing(self.folder.path(new.name)) as stream:
            stream.write(new.content)
            stream.flush()
            os.fsync(stream.fileno())
            # Looked at last of all, as the edit took time in which another program may have saved.
            if not self.folder.holds(old) if old else self.folder.has(new.name):
                raise Conflict


def _own_pack_files(project: Project) -> list[File]:
    packs = (pack for pack in project.rules.packs if pack.origin not in SHIPPED and not pack.report)
    return [file for pack in packs for file in pack.files]

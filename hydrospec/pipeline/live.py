"""Checks a project again and again as it is edited, from bytes that need not be on the disk yet."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from hydrospec.engine.results import Results, Selection
from hydrospec.engine.run import results_of
from hydrospec.errors import Faults
from hydrospec.packs.load import load_named, load_rules
from hydrospec.packs.locate import SHIPPED, PackRequest
from hydrospec.packs.model import RuleSet
from hydrospec.project.load import Settings, bind_project, packs_named_in, read_top
from hydrospec.project.model import Project
from hydrospec.readers.files import DataFolder, File
from hydrospec.review.waivers.apply import with_review
from hydrospec.review.waivers.file import read_review


class Loader:
    """Loads the projects of one folder. Their packs and data files must lie in that folder too.

    `packs`, if any, replace those that the projects name. The reviewer chose them, so they may lie anywhere.
    """

    def __init__(self, folder: Path, packs: Sequence[str] = ()) -> None:
        self.folder, self.packs = folder, tuple(packs)
        self._shipped: dict[tuple[str, ...], RuleSet] = {}

    def load(self, file: File, settings: Settings = (), data: tuple[File, ...] = ()) -> Project:
        """`data` are read in place of the folder's files of the same names."""
        faults = Faults()
        top = read_top(file, faults)
        with faults.at(top.place):
            rules = self._rules(packs_named_in(top, self.folder))
            return bind_project(file, top, rules, DataFolder(self.folder, data), settings, faults)
        raise faults.error()

    def _rules(self, named: list[PackRequest]) -> RuleSet:
        """Packs that cannot change while we run are kept in memory."""
        key = self.packs or tuple(each.name for each in named)
        if (rules := self._shipped.get(key)) is None:
            confined = [replace(each, within=self.folder) for each in named]
            rules = load_named(self.packs) if self.packs else load_rules(confined)
            if all(pack.origin in SHIPPED for pack in rules.packs):
                self._shipped[key] = rules
        return rules


def check_quickly(project: Project, review: File | None, earlier: Results | None = None) -> Results:
    """The statuses and verdict of `check_project`, without the searches that only add notes to them."""
    results = results_of(project, Selection(), lists_values=False, seeks_cautions=False, earlier=earlier)
    return with_review(results, read_review(review)) if review else results

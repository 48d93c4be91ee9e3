"""What the parts of one document share while it is put together."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property, partial
from itertools import count
from string import ascii_uppercase
from typing import TYPE_CHECKING

from hydrospec.engine.results import Check, Results
from hydrospec.errors import Place
from hydrospec.packs.model import Citation, Source
from hydrospec.report.document.blocks import Caption, Picture, Section, Span, Text
from hydrospec.report.document.groups import (
    Entry,
    Group,
    groups_of,
    match_ids,
    number_entries,
)
from hydrospec.report.document.placement import Placement
from hydrospec.report.document.prose import why_not_applicable
from hydrospec.report.maths.amounts import Printing
from hydrospec.report.options import Options
from hydrospec.review.findings import Finding, findings_of

if TYPE_CHECKING:
    from hydrospec.figures.model import Figure
    from hydrospec.review.findings import Finding


class Draft:
    """`prefix` goes before the number of each part. `choose` says which groups are worked out."""

    def __init__(
        self, results: Results, options: Options, prefix: str, choose: Callable[[Results, list[Group]], None]
    ) -> None:
        self.results, self.options, self.prefix = results, options, prefix
        matches = match_ids(results)
        everything = groups_of(results, matches)
        self.groups = [group for group in everything if self.includes(group.component)]
        choose(results, self.groups)
        number_entries(
            self.groups, partial(why_not_applicable, Printing(results.project.rules, results.values))
        )
        self.entries = [entry for group in self.groups for entry in group.entries]
        self.worked = {group for group in self.groups if group.is_worked}
        self.placement = Placement(results, everything, matches)
        self.printing = Printing(
            results.project.rules,
            results.values,
            options.us_units,
            self.placement.link,
            results.project.currency,
        )
        self.rules = results.project.rules.rules
        self.request_ranks = {path: n for n, each in enumerate(results.requests, 1) for path in each.paths}
        self.cited: dict[str, Source] = {}
        self.explained: set[str] = set()  # the rules and analyses that have been explained
        self.listed_lines = 0  # of the project file
        self._counts: Counter[str] = Counter()
        self._ranks = {group: rank for rank, group in enumerate(everything, 1)}
        self.is_summary = options.template == "summary"

    @cached_property
    def _figures(self) -> tuple["Figure", ...]:
        if not self.options.figures:
            return ()
        from hydrospec.figures.evaluate import figures_of

        return figures_of(self.results)

    @cached_property
    def findings(self) -> tuple[Finding, ...]:
        return findings_of(self.results)

    @cached_property
    def _entries_by_check(self) -> dict[int, Entry]:
        return {id(check): entry for entry in self.entries for check in entry.checks}

    def entry_of(self, check: Check) -> Entry:
        return self._entries_by_check[id(check)]

    def includes(self, component: str) -> bool:
        return not self.options.components or component in self.options.components

    def rank(self, group: Group) -> int:
        return self._ranks[group]

    def caption(self, kind: str, text: str) -> Caption:
        self._counts[kind] += 1
        return Caption(kind, self.prefix, self._counts[kind], text)

    def pictures(self, groups: list[Group] | None) -> list[Picture]:
        """The figures of these groups, or with None those of the whole project."""
        instances = {None} if groups is None else {each for group in groups for each in group.instances}
        return [
            Picture(
                each,
                self.caption("Figure", each.caption),
                each.instance.component.top_key if each.instance else "",
            )
            for each in self._figures
            if each.instance in instances
        ]

    def drawings(
        self, findings: "Sequence[Finding] | None" = None, anchor_of: "Callable[[Finding], str] | None" = None
    ) -> list[Picture]:
        """The drawings of the whole project. The arguments are those of `drawings_of`."""
        if not self.options.figures or self.options.components:
            return []
        from hydrospec.report.drawings.drawing import drawings_of

        drawn = drawings_of(self.results, findings, self.options.us_units, anchor_of)
        return [Picture(each, self.caption("Figure", each.title)) for each in drawn]

    def cite(self, citation: Citation | None) -> Text:
        if citation is None:
            return ("no source given",)
        for source in self.results.project.rules.sources.values() if citation.via else ():
            if citation.via == source.key or source.short in citation.via:
                self.cited[source.key] = source
        if citation.source is None:
            return ("customary practice" if citation.basis == "customary" else str(citation),)
        self.cited[citation.source.key] = citation.source
        return (Span(str(citation), link=self.source_anchor(citation.source)),)

    def source_anchor(self, source: Source) -> str:
        return f"source-{list(self.results.project.rules.sources).index(source.key)}"

    def place(self, place: Place) -> Span:
        is_listed = place.file == self.results.project.file.name and 0 < place.line <= self.listed_lines
        return Span(place.short, link=f"line-{place.line}" if is_listed else "")

    def numbered(self, sections: list[Section | None], is_lettered: bool = False) -> tuple[Section, ...]:
        def under(section: Section, number: str) -> Section:
            parts = count(1)
            blocks = tuple(
                replace(each, number=f"{number}.{next(parts)}") if isinstance(each, Section) else each
                for each in section.blocks
            )
            return replace(section, number=number, blocks=blocks)

        marks = ascii_uppercase if is_lettered else (f"{self.prefix}{n}" for n in count(1))
        return tuple(map(under, filter(None, sections), marks))

    @property
    def components(self) -> tuple[tuple[str, str], ...]:
        components = self.results.project.rules.components
        return tuple({group.component: components[group.component].title for group in self.groups}.items())

    @property
    def checks_by_number(self) -> dict[str, list[tuple[str, str]]]:
        numbered = (entry for entry in self.entries if entry.number)
        return {entry.number: [(check.rule, check.at) for check in entry.checks] for entry in numbered}

"""What every screen of a project shows: its parts, the verdict, the findings and the drawings."""

import re
from functools import cached_property
from typing import Any

from flask import url_for

from hydrospec.classes import dataclass
from hydrospec.digits import figures_to_tell_apart, significant
from hydrospec.engine.derivations import Derivations
from hydrospec.engine.results import Check, Request, Results, Statement
from hydrospec.outputs import caution_words, doubt_words, finding_words, review_words, words
from hydrospec.packs.model import Component
from hydrospec.project.model import Instance, Project
from hydrospec.report.document.front import optional_text, outside_text
from hydrospec.report.document.lists import asked_for
from hydrospec.review.findings import Finding
from hydrospec.status import UNMET, WORST_FIRST, Status
from hydrospec.web import sources
from hydrospec.web.folder import DOCUMENTS
from hydrospec.web.store import Checked, Store

_PATH = re.compile(r"\b[a-z_]+(?:\.[\w-]+)+")


@dataclass(frozen=True)
class Screen:
    store: Store
    checked: Checked

    # For the templates.
    caution_words = caution_words
    doubt_words = doubt_words
    finding_words = finding_words
    review_words = review_words
    words = words
    asked_for = staticmethod(asked_for)

    @property
    def project(self) -> Project:
        """As it is saved."""
        return self.checked.state.project

    @property
    def results(self) -> Results:
        return self.checked.results

    @property
    def derivations(self) -> Derivations:
        assert self.results.derivations is not None
        return self.results.derivations

    @property
    def findings(self) -> tuple[Finding, ...]:
        return self.checked.findings

    @property
    def qualifiers(self) -> list[str]:
        """A trial has a notice of its own."""
        return [each for each in words.verdict_qualifiers(self.results) if not each.endswith("--set")]

    @cached_property
    def needed(self) -> set[str]:
        return {path for request in self.results.requests for path in request.paths}

    @cached_property
    def unusual(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for caution in self.results.cautions:
            if caution.kind == "unusual":
                found.setdefault(caution.at, []).append(caution.text)
        return found

    @cached_property
    def statuses(self) -> dict[str, Status]:
        """The worst at each instance, or in any of its parts."""
        found: dict[str, Status] = {}
        for check in sorted(self.results.checks, key=lambda each: WORST_FIRST.index(each.status)):
            holder: Instance | None = check.instance
            while holder and holder.path not in found:
                found[holder.path] = check.status
                holder = holder.parent
        return found

    @cached_property
    def undecided(self) -> list[Check]:
        """Checks that lack data, and fail on a default or beyond a threshold. Requirements come first."""
        found = filter(doubt_words.depends_on_a_value, self.results.checks)
        return sorted(found, key=lambda each: (each.level != "requirement", not each.on_default))

    @property
    def disagreements(self) -> list[Statement]:
        return [each for each in self.results.statements if each.agrees is False]

    @property
    def parts(self) -> list[Instance]:
        """In the order of the packs, but those of a network in the order of its flow."""
        root = self.project.root
        parts = [each for name in root.component.children for each in root.children.get(name, {}).values()]
        for network in root.component.networks:
            layout = self.derivations.so_far.layout(network).outcome.data
            ranks = {each.path: rank for each, rank in layout.ranks.items()} if layout else {}
            flow = iter(sorted((each for each in parts if each.path in ranks), key=lambda x: ranks[x.path]))
            parts = [next(flow) if each.path in ranks else each for each in parts]
        return parts

    @property
    def unchecked(self) -> dict[str, str]:
        """What the verdict does not cover, as the first page of a report says it."""
        texts = {"Optional data was not given for": optional_text, "Not described": outside_text}
        return {lead: text for lead, text_of in texts.items() if (text := text_of(self.results))}

    @staticmethod
    def addable(parent: Instance) -> list[Component]:
        components = parent.component.children.values()
        return [each for each in components if not (each.single and parent.children.get(each.name))]

    @staticmethod
    def adding_url(request: Request) -> str:
        """For a request that cannot be met until a part is added."""
        holder, component = request.holders[0], request.component
        while not holder.present and holder.parent:
            holder, component = holder.parent, holder.component
        where: dict[str, Any] = {"in": holder.path, "component": component.name}
        return url_for("editing.add_form", **where)

    @cached_property
    def imported(self) -> dict[str, list[str]]:
        """The sources of the values that came from each document in the folder."""
        found: dict[str, list[str]] = {}
        names = self.store.folder.names(DOCUMENTS)
        for instance in self.project.instances.values() if names else ():
            for given in (*instance.given.values(), *instance.stated.values()):
                for name in names if given.source else ():
                    if given.source.startswith(f"{name}, "):
                        found.setdefault(name, []).append(given.source)
        return found

    @property
    def unconfirmed(self) -> int:
        """How many rows of those documents nobody has looked at."""
        return len(
            {each for found in self.imported.values() for each in found if not sources.is_settled(each)}
        )

    def title_at(self, path: str) -> tuple[Instance | None, str]:
        """The instance and the title of the input at a path."""
        holder, _, name = path.rpartition(".")
        instance = self.project.instances.get(holder) or self.project.instances.get(
            holder.removesuffix(".stated")
        )
        definition = instance.component.values.get(name) if instance else None
        return instance, definition.title if definition else path

    def in_words(self, text: str) -> str:
        """A sentence that was made for the terminal, with titles in place of its paths."""

        def title(path: re.Match[str]) -> str:
            instance, found = self.title_at(path[0])
            return f"“{found}”" if instance and found != path[0] else self.label_at(path[0])

        return _PATH.sub(title, text)

    def waiver_text(self, check: Check) -> str:
        """The reviewer's own reason stays as it was typed."""
        text = review_words.waiver_text(check)
        return text if check.status == "waived" else self.in_words(text)

    @cached_property
    def waived(self) -> set[tuple[str, str]]:
        return {(check.rule, check.at) for check in self.results.checks if check.status == "waived"}

    @staticmethod
    def may_waive(check: Check) -> bool:
        return check.status in UNMET

    def checks_at(self, instance: Instance) -> list[Check]:
        """The worst first."""
        own = [check for check in self.results.checks if check.instance.path == instance.path]
        return sorted(own, key=lambda each: WORST_FIRST.index(each.status))

    @staticmethod
    def utilisation(check: Check) -> str:
        """With enough figures to tell it from 1."""
        ratio = check.utilisation or 0.0
        return significant(ratio, figures_to_tell_apart(ratio, 1.0, 2))

    def label_at(self, path: str, project: Project | None = None) -> str:
        instance = (project or self.project).instances.get(path)
        return instance.label if instance else path

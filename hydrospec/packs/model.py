"""A compiled rule set."""

import pickle
import re
from collections.abc import Iterable, Iterator
from dataclasses import field
from typing import TYPE_CHECKING, Literal

from hydrospec.classes import dataclass
from hydrospec.errors import Place
from hydrospec.formula.checking import Type
from hydrospec.packs.figure_model import FigurePlan, Template
from hydrospec.packs.formula_model import Formula, Link, Pick
from hydrospec.packs.outline_model import Outline
from hydrospec.packs.word_model import Vocabulary, Wording
from hydrospec.readers.files import File
from hydrospec.readers.values import match_choice, name_key
from hydrospec.status import Status
from hydrospec.units import Unit

if TYPE_CHECKING:
    from hydrospec.packs.drawing_model import DrawingPlan

Origin = Literal["built-in", "installed", "path", "project", "report"]
Role = Literal["input", "parameter", "quantity", "analysis"]
Edition = tuple[int, ...]  # of the built-in packs: (2, 0). The first is ()

LATEST: Edition = (10**9,)
SECTIONS: dict[str, Role] = {
    "inputs": "input",
    "parameters": "parameter",
    "analyses": "analysis",
    "quantities": "quantity",
}
ROOT = ""  # the key of the component that holds the constants and the top-level components
CONSTANTS = "constants"
FROM = "from"  # the input by which a member of a network names what feeds it


def edition_of(version: str) -> Edition:
    numbers = [int(digits) for digits in re.findall("[0-9]{1,8}", version)]
    return (*numbers, 0) if len(numbers) == 1 else tuple(numbers)


def path_in(component: str, name: str) -> str:
    return f"{component}.{name}" if component else name


@dataclass(frozen=True)
class Pack:
    """`origin` is "project" for a pack file that the project itself names.

    `report` names the earlier report that it was taken from. Its origin is then "report", or still "project".
    `edition` is the latest of the built-in packs that its author can have known.
    """

    name: str
    title: str
    version: str
    extends: tuple[str, ...]  # pack names
    origin: Origin
    files: tuple[File, ...]
    note: str = ""
    report: str = ""
    edition: Edition = ()

    @property
    def is_built_in(self) -> bool:
        """Also true of a built-in pack's copy in a report."""
        return self.edition == LATEST

    @property
    def paths(self) -> list[str]:
        """Where it was read from. The files of a report have its path as their folder."""
        return [file.folder if self.report else file.place().path for file in self.files]


@dataclass(frozen=True)
class Source:
    key: str
    title: str
    short: str
    author: str = ""
    year: str = ""
    publisher: str = ""
    url: str = ""
    note: str = ""


@dataclass(frozen=True)
class Citation:
    basis: str
    source: Source | None = None
    clause: str = ""
    via: str = ""
    note: str = ""

    def __str__(self) -> str:
        text = ", ".join(filter(None, [self.source.short if self.source else "", self.clause]))
        basis = f"{self.basis} via {self.via}" if self.via else self.basis
        return f"{text} ({basis})" if text else basis

    @property
    def brief(self) -> str:
        """Without brackets, to stand within them."""
        return ", ".join(filter(None, [self.source.short if self.source else "", self.clause, self.basis]))


@dataclass(frozen=True, eq=False)
class Case:
    when: Formula | None
    method: "Method"
    source: Citation | None = None


@dataclass(frozen=True, eq=False)
class Cases:
    """First match. With `by`, each case tests that name for the choice of the same rank in `choices`."""

    cases: tuple[Case, ...]
    place: Place
    by: str = ""
    choices: tuple[str, ...] = ()
    left_out: str = ""  # why there are no cases


@dataclass(frozen=True, eq=False)
class Table:
    over: Formula
    between: str
    arguments: tuple[float, ...]
    results: tuple[float, ...]
    place: Place


@dataclass(frozen=True, eq=False)
class Run:
    """A call of an analysis. An argument that lists a collection is a query of the function "each"."""

    analysis: str
    description: str
    arguments: dict[str, Formula]


@dataclass(frozen=True, eq=False)
class Joining:
    """The default of `from`: where the instances of a component usually stand in a network."""

    network: str
    stage: Formula | None
    in_series: Formula | None
    when: Formula | None
    next_to: str
    ahead: Formula | None
    at_joint: bool


@dataclass(frozen=True)
class Walk:
    """A way through a network from one member. It passes members where the value `through` holds."""

    title: str
    towards: str  # upstream, downstream or both
    through: str = ""
    with_ends: bool = False
    is_one_step: bool = False


@dataclass(frozen=True)
class Network:
    """`members` are the keys of its components, and `shared` the names that all of them have."""

    name: str
    title: str
    members: tuple[str, ...]
    shared: tuple[str, ...]
    walks: dict[str, Walk]


Method = Formula | Cases | Table | Pick | Run | Joining


@dataclass(frozen=True, eq=False)
class Usual:
    """What real designs have for an input: the two `ends` of a range, or some `choices`."""

    source: Citation | None
    ends: tuple[Method, ...] = ()
    choices: tuple[str | bool, ...] = ()
    given_only: bool = False


@dataclass(frozen=True, eq=False)
class Lookup:
    """The table whose rows are an input's choices. `spellings` has the row for each `name_key`."""

    title: str
    spellings: dict[str, str]


@dataclass(frozen=True, eq=False)
class Definition:
    """An input, parameter, quantity or analysis. An input's `method` is its default.

    `declares` holds the words of a declaration, by the value that makes it. The key None is any number.
    """

    name: str
    component: str
    role: Role
    title: str
    type: Type
    pack: str
    place: Place
    symbol: str = ""
    note: str = ""
    source: Citation | None = None
    method: Method | None = None
    valid: Formula | None = None
    round_up: tuple[float, ...] = ()
    bounds: tuple[tuple[str, float], ...] = ()  # (operator, SI limit), each of which must hold
    integer: bool = False
    refers_to: str = ""
    lookup: Lookup | None = None  # it may then also be given a name that is not among its choices
    notation: str = ""
    design: bool = False
    salient: bool = False
    internal: bool = False
    usual: Usual | None = None
    declares: dict[str | bool | None, str] = field(default_factory=dict)
    descriptive: bool = False
    former_titles: tuple[str, ...] = ()
    read_from: str = ""  # "id" or "stated.NAME"
    fact: str = ""  # "site" or "strength"
    since: Edition = ()  # that in which a built-in pack gained it
    choices_since: dict[str, Edition] = field(default_factory=dict)
    labels: tuple[str, ...] = ()  # what designers call it, besides its title
    choice_words: dict[str, str] = field(default_factory=dict)  # each choice, by the `letters_of` its words

    @property
    def path(self) -> str:
        return path_in(self.component, self.name)

    @property
    def unit(self) -> Unit:
        return self.type.unit

    def choice_for(self, text: str) -> str | None:
        """The choice that a designer's words stand for."""
        if self.lookup and (row := self.lookup.spellings.get(name_key(text))):
            return row
        return match_choice(text, self.type.choices, self.choice_words, self.title)


@dataclass(frozen=True)
class ExampleLine:
    """A line of an example. `texts` has several items where the line lists a collection."""

    name: str
    texts: tuple[str, ...]
    place: Place


@dataclass(frozen=True)
class Example:
    title: str
    given: tuple[ExampleLine, ...]
    expect: str
    values: tuple[ExampleLine, ...]
    place: Place


class Examples:
    """A rule's examples. They stay pickled until they are asked for, because a check never reads them."""

    def __init__(self, examples: Iterable[Example] = ()) -> None:
        self._pickled = pickle.dumps(tuple(examples))

    def __iter__(self) -> Iterator[Example]:
        yield from pickle.loads(self._pickled)

    def __len__(self) -> int:
        return sum(1 for _ in self)


@dataclass(frozen=True, eq=False)
class Rule:
    id: str
    component: str
    title: str
    level: str
    check: Formula
    when: Formula | None
    source: Citation | None
    why: str
    advice: str
    tags: tuple[str, ...]
    examples: Examples
    pack: str
    place: Place
    since: Edition = ()
    left_out: str = ""  # why it cannot be worked out
    finding: Template = ()  # what is wrong if it does not hold

    @property
    def broken(self) -> Status:
        """The status of a check of it that does not hold."""
        return "fail" if self.level == "requirement" else "advisory"

    @property
    def is_consistency(self) -> bool:
        """Whether it compares two statements of one thing, rather than a design with a limit."""
        return "consistency" in self.tags


@dataclass(frozen=True, eq=False)
class Component:
    key: str
    title: str
    pack: str
    place: Place
    note: str = ""
    single: bool = False
    required: bool = False
    optional: bool = False
    implied: bool = False
    order_by: str = ""
    position: int = 0
    values: dict[str, Definition] = field(default_factory=dict)
    rules: dict[str, Rule] = field(default_factory=dict)
    children: dict[str, "Component"] = field(default_factory=dict)
    figures: dict[str, FigurePlan] = field(default_factory=dict)
    main_inputs: list[str] = field(default_factory=list)  # those that a form asks for first
    outline: Outline = field(default_factory=Outline)
    network: str = ""  # that which it joins
    networks: dict[str, Network] = field(default_factory=dict)  # of the root alone
    since: Edition = ()
    headings: tuple[str, ...] = ()  # what designers call it, besides its title
    wording: Wording = field(default_factory=Wording)

    @property
    def name(self) -> str:
        return self.key.rpartition(".")[2]

    @property
    def top_key(self) -> str:
        """That of the top-level component which it is, or is part of."""
        return self.key.partition(".")[0]

    @property
    def inputs(self) -> dict[str, Definition]:
        return {name: value for name, value in self.values.items() if value.role == "input"}

    @property
    def all_headings(self) -> tuple[str, ...]:
        """Its own, and those of the special kinds of it that the packs name."""
        return (*self.headings, *(each for part in self.wording.parts for each in part.headings))

    @property
    def gained_inputs(self) -> set[str]:
        """Those that a file written for the first edition cannot have meant."""
        return {name for name, value in self.inputs.items() if value.since}

    def descendants(self) -> Iterator["Component"]:
        for child in self.children.values():
            yield child
            yield from child.descendants()


@dataclass(frozen=True)
class Change:
    """What one pack did to another's value, rule, figure or component. `before` and `after` quote them."""

    action: Literal["override", "disable"]
    component: str
    name: str
    title: str
    pack: str
    of_pack: str
    place: Place
    reason: str = ""
    before: str = ""
    after: str = ""


@dataclass(frozen=True)
class Clash:
    """Where a user's `pack` meets something that a built-in pack has gained after the edition `known`.

    The `kind` is "name" if the pack defines that name, "override" if its overrides do not fit it, and
    "nearer" if a formula of the pack passes it over. `parts` lists what it costs, as kinds and paths or ids.
    """

    kind: Literal["name", "override", "nearer"]
    name: str
    pack: str
    of_pack: str
    place: Place = field(compare=False)
    known: Edition = field(compare=False)
    parts: list[tuple[str, str]] = field(default_factory=list, compare=False)

    @property
    def cause(self) -> str:
        return {
            "name": f"the pack '{self.pack}' has its own '{self.name}', in place of that of {self.of_pack}",
            "override": f"the overrides in the pack '{self.pack}' do not fit '{self.name}' of {self.of_pack}",
            "nearer": f"the pack '{self.pack}' does not read '{self.name}', which {self.of_pack} has gained, "
            "but the older value of that name",
        }[self.kind]

    def add(self, kind: str, name: str) -> None:
        if (kind, name) not in self.parts:
            self.parts.append((kind, name))

    def named(self, kind: str) -> list[str]:
        """`kind` is "requirement", "recommendation", "undetermined", "value", "default" or "figure"."""
        return [name for each, name in self.parts if each == kind]


@dataclass(frozen=True)
class Kind:
    """A usual kind of scheme, for a blank form. `ask_first` and `given` go by the paths of inputs."""

    name: str
    title: str
    pack: str  # that which first defined it
    has: tuple[str, ...] = ()
    absent: tuple[str, ...] = ()
    ask_first: tuple[str, ...] = ()
    given: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class RuleSet:
    packs: tuple[Pack, ...]
    sources: dict[str, Source]
    components: dict[str, Component]  # by key, in report order, starting with ROOT
    changes: tuple[Change, ...]
    clashes: tuple[Clash, ...] = ()
    kinds: dict[str, Kind] = field(default_factory=dict)
    drawings: dict[str, "DrawingPlan"] = field(default_factory=dict)
    vocabulary: Vocabulary = field(default_factory=Vocabulary)

    def edition_known_to(self, pack: str) -> Edition:
        return next(each.edition for each in self.packs if each.name == pack)

    @property
    def root(self) -> Component:
        return self.components[ROOT]

    @property
    def rules(self) -> dict[str, Rule]:
        return {rule.id: rule for component in self.components.values() for rule in component.rules.values()}


def formulas_in(method: Method | None) -> Iterator[Formula]:
    for part in methods_in(method):
        match part:
            case Formula():
                yield part
            case Cases():
                yield from (case.when for case in part.cases if case.when)
            case Table():
                yield part.over
            case Run():
                yield from part.arguments.values()
            case Joining():
                yield from filter(None, [part.stage, part.in_series, part.when, part.ahead])


def methods_in(method: Method | None) -> Iterator[Method]:
    if method is not None:
        yield method
    if isinstance(method, Cases):
        for case in method.cases:
            yield from methods_in(case.method)


def links_of(definition: Definition) -> Iterator[Link]:
    """Everything that a value may read, in any of its cases."""
    for formula in (*formulas_in(definition.method), *formulas_in(definition.valid)):
        yield from formula.links.values()
    yield from (part.run for part in methods_in(definition.method) if isinstance(part, Pick))


def links_of_rule(rule: Rule) -> list[Link]:
    """Everything that a rule reads, in its condition and its check."""
    return [link for formula in (rule.when, rule.check) if formula for link in formula.links.values()]

"""The compliance report's annex: for each kind of part, its checks and the steps that lead to them."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import field

from hydrospec.classes import dataclass
from hydrospec.digits import counted
from hydrospec.engine.results import Check, Value
from hydrospec.outputs.review_words import waiver_text
from hydrospec.packs.model import Definition
from hydrospec.project.naming import labels_of
from hydrospec.report.document import checks, phrases, prose
from hydrospec.report.document.blocks import (
    Anchor,
    Block,
    Card,
    Column,
    Equation,
    Maths,
    Paragraph,
    RowGroup,
    Section,
    Span,
    Table,
    TableRow,
    Text,
    columns,
    listed,
    paragraph_of,
)
from hydrospec.report.document.draft import Draft
from hydrospec.report.document.groups import Entry, Group, siblings
from hydrospec.report.document.placement import is_numbered, is_plain, is_shared
from hydrospec.report.document.steps import step_of, symbol_key
from hydrospec.report.maths.boxes import Amount
from hydrospec.report.maths.symbols import symbol_layout
from hydrospec.status import FINDINGS

_MOST_ACROSS = 5
_LEAD = (
    "Each part has its checks first, and then their working. A rule is a requirement unless it is marked as "
    "a recommendation. Utilisation is the demand as a share of its limit: above 1, the check does not hold. "
    "Each step is given once, in symbols and then in numbers. Where like parts use the same formula, one is "
    "worked and the others are tabulated. Results are computed unrounded, and conversions between units are "
    "implied. Steps that only follow the layout are left out. “hydrospec explain” gives any step in full."
)
_RESULTS = {
    "fail": "It does not hold.",
    "advisory": "It does not hold.",
    "undetermined": "It cannot be decided.",
}


@dataclass
class Plan:
    """What is printed for like parts. A finding is always worked in full, under its own check."""

    family: list[Group]
    findings: list[tuple[Entry, list[Value]]] = field(default_factory=list)
    worked: dict[Group, list[Value]] = field(default_factory=dict)
    tabulated: dict[Definition, dict[Group, Value]] = field(default_factory=dict)

    @property
    def printed(self) -> list[Value]:
        return [value for _, values in (*self.findings, *self.worked.items()) for value in values]


def plan_calculations(draft: Draft) -> list[Plan]:
    placement, groups = draft.placement, [group for group in draft.groups if group.is_worked]
    wanted = [path for g in groups for e in g.entries if e.was_evaluated for path in e.check.working.uses]
    wanted += [statement.computed.path for statement in draft.results.statements]
    wanted += [value.path for group in groups for value in group.values if value.definition.salient]
    needed = placement.behind(wanted, draft.worked)
    plans = [_plan(draft, family, needed) for family in siblings(draft.groups)]
    numbered = (value for plan in plans for value in plan.printed if is_numbered(value))
    placement.numbers = {value.path: str(rank) for rank, value in enumerate(numbered, 1)}
    for plan in plans:
        models = {_form(value): value for value in reversed(plan.printed)}
        for value in (value for row in plan.tabulated.values() for value in row.values()):
            if number := placement.numbers.get(models[_form(value)].path):
                placement.numbers[value.path] = number
    return plans


def _form(value: Value) -> Hashable:
    """The same for two values that come from one formula by the same branches."""
    steps = value.working.steps if value.working else ()
    return value.definition, tuple((step.formula, *(step.taken or {}).values()) for step in steps)


def _plan(draft: Draft, family: list[Group], needed: dict[str, Value]) -> Plan:
    plan, placement = Plan(family), draft.placement
    groups = [group for group in family if group.is_worked]
    for entry in (entry for group in groups for entry in group.entries if phrases.working_anchor(entry)):
        plan.findings.append((entry, placement.steps_to(entry.check.working.uses, entry.group, "")))
    forms = {_form(value) for value in plan.printed}
    disputed = {each.computed.instance for each in draft.results.statements if each.agrees is False}
    for group in sorted(groups, key=_nearness):
        paths = [path for entry in group.entries if entry.was_evaluated for path in entry.check.working.uses]
        paths += [value.path for value in group.values if value.path in needed and not is_shared(value)]
        for value in placement.steps_to(paths, group, ""):
            if _form(value) in forms and disputed.isdisjoint(group.instances) and not is_shared(value):
                row = plan.tabulated.setdefault(value.definition, {})
                row[group] = value
                placement.move(value, _row_anchor(draft, family, value.definition))
            else:
                forms.add(_form(value))
                plan.worked.setdefault(group, []).append(value)
    return plan


def _nearness(group: Group) -> tuple[int, float]:
    """Puts first the part that comes nearest to a limit."""
    return min((entry.severity for entry in group.entries if entry.is_criterion), default=(len(FINDINGS), 1))


def _row_anchor(draft: Draft, family: Sequence[Group], definition: Definition) -> str:
    return f"row-{draft.rank(family[0])}-of-{definition.path}"


def calculations_section(draft: Draft, plans: Sequence[Plan]) -> Section:
    overview = draft.pictures(None)  # before the others, which are numbered after it
    sections = [section for plan in plans if (section := _section(draft, plan)).blocks]
    lead = paragraph_of(_LEAD if draft.entries else "No rule makes a check on this project.")
    return Section("checks", "Checks and calculations", (*lead, *overview, *sections))


def _section(draft: Draft, plan: Plan) -> Section:
    family, first = plan.family, plan.family[0]
    blocks: list[Block] = [*checks.checks_table(draft, family), *checks.not_applicable(draft, family)]
    blocks += [*_note_on_omitted(family), *draft.pictures(family), *_symbols(draft, plan)]
    blocks += [_card(draft, entry, steps, len(family) > 1) for entry, steps in plan.findings]
    for rank, (group, values) in enumerate(plan.worked.items()):
        if steps := list(_steps(draft, values)):
            differs = ", where the working differs" * bool(rank and plan.tabulated)
            title = f"{group.label}{differs}" if len(family) > 1 else "Working"
            alike = " (they are alike in every number)" * (len(group.instances) > 1)
            blocks += [Paragraph((Span(title, "strong"), alike), "lead"), *steps]
    blocks += _tables(draft, plan)
    label = labels_of([each for group in family for each in group.instances])
    return Section(f"group-{draft.rank(first)}", label, tuple(blocks), "", first.component)


def _note_on_omitted(groups: Sequence[Group]) -> tuple[Paragraph, ...]:
    left = [
        group for group in groups if not group.is_worked and any(each.was_evaluated for each in group.entries)
    ]
    if not left:
        return ()
    count = counted(sum(len(group.instances) for group in left), "more place")
    return paragraph_of(
        f"Only the governing places and the worst findings are worked out. {count} were checked in the same "
        "way, and “hydrospec explain” gives their working."
    )


def _symbols(draft: Draft, plan: Plan) -> Iterator[Paragraph]:
    """The plain limits that are first used here, and what each symbol means that has no step of its own."""
    printed = plan.printed
    if limits := [value for value in printed if is_plain(value)]:
        yield Paragraph(
            (
                Span("Limits, factors and defaults. ", "strong"),
                *listed((_limit(draft, each) for each in limits), " • "),
            ),
            "note",
        )
    tabulated = [value for row in plan.tabulated.values() for value in row.values()]
    judged = (
        entry.check.working
        for group in plan.family
        if group.is_worked
        for entry in group.entries
        if entry.was_evaluated
    )
    workings = [*(value.working for value in printed if value.working), *judged]
    known = {value.path for value in (*printed, *tabulated)}
    if key := symbol_key(draft, workings, plan.family[0], known):
        yield Paragraph((Span("Symbols. ", "strong"), *key[1:]), "note")


def _limit(draft: Draft, value: Value) -> Text:
    step = step_of(draft, value, phrases.on_source(value.source))
    assert isinstance(step, Paragraph)
    return (Anchor(step.anchor), *step.text)


def _steps(draft: Draft, steps: Sequence[Value]) -> Iterator[Block]:
    for value in steps:
        if not is_plain(value):
            yield step_of(draft, value, phrases.on_source(value.source))


def _tables(draft: Draft, plan: Plan) -> Iterator[Table]:
    """The part that was worked stands among the others, for comparison."""
    if not plan.tabulated:
        return
    groups, anchored = [group for group in plan.family if group.is_worked], set()
    for start in range(0, len(groups), _MOST_ACROSS):
        chosen, rows = groups[start : start + _MOST_ACROSS], []
        for definition in plan.tabulated:
            values = [draft.results.values.get(group.first.path_of(definition.name)) for group in chosen]
            numbers = dict.fromkeys(draft.placement.numbers.get(each.path, "") for each in values if each)
            name = listed([(definition.title,), phrases.symbol(definition)], ", ")
            unit = draft.printing.unit(definition.unit).pretty
            equations = ", ".join(filter(None, numbers))
            cells = (name, (equations,), (unit,), *(_number(draft, each) for each in values))
            anchor = "" if definition in anchored else _row_anchor(draft, plan.family, definition)
            anchored.add(definition)
            rows.append(TableRow(cells, anchor))
        heads = columns(("Quantity", 82 - 9 * len(chosen)), ("Eq.", 8), ("Unit", 7))
        heads += tuple(
            Column((prose.sentence(checks.tags_of(each.instances))[:-1],), 10, True) for each in chosen
        )
        caption = f"Values of each {plan.family[0].first.own_name.kind}, by the same formulas"
        yield Table(heads, (RowGroup("", tuple(rows)),), draft.caption("Table", caption), "checks")


def _number(draft: Draft, value: Value | None) -> Text:
    if value is None:
        return ("–",)
    box = draft.printing.value(value, linked=False)
    return (
        (Maths((Amount(box.digits, ""),)),)
        if isinstance(box, Amount)
        else phrases.amount(draft, value, False)
    )


def _criterion(draft: Draft, check: Check) -> Text:
    formula = check.definition.check
    layout = symbol_layout(formula, draft.printing.rules, check.definition.component, lambda _: "")
    return "Criterion: ", Maths(layout.row(formula.tree))


def _card(draft: Draft, entry: Entry, steps: Sequence[Value], with_place: bool) -> Card:
    check, rule = entry.check, entry.check.definition
    reasons = listed((Maths(row),) for row in prose.facts_of(draft.printing, check, "when", brief=True))
    is_new = rule.id not in draft.explained
    draft.explained.add(rule.id)
    basis = [
        (rule.why,) if is_new and rule.why else (),
        phrases.basis(draft, rule),
        (note,) if is_new and (note := phrases.on_source(rule.source)) else (),
        ("It applies because ", *reasons, ".") if reasons else (),
    ]
    rows = prose.facts_of(draft.printing, check, "check", brief=False)
    result = (Span(f"{_RESULTS[check.underlying or check.status]} ", "strong"), *phrases.margin(draft, check))
    blocks: list[Block] = [Paragraph(listed(basis, " "), "note"), *_steps(draft, steps)]
    if rows:
        blocks.append(Equation(_criterion(draft, check), (), tuple(rows), (result,)))
    else:
        blocks.append(Paragraph(_criterion(draft, check)))
        said = phrases.outcome(draft, check, is_prose=bool(check.whatever))
        blocks.append(Paragraph(said if check.whatever else (*result, *said)))
    blocks += paragraph_of(waiver_text(check))
    place = f" ({entry.group.spoken})" * with_place
    title = phrases.badge(entry, phrases.line_anchor(entry)), " ", Span(rule.title, "strong"), place
    return Card(title, tuple(blocks), check.status, entry.group.component, phrases.working_anchor(entry))

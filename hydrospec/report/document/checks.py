"""The table of checks of like parts, and one paragraph for the rules that do not apply to them."""

from collections.abc import Iterator, Sequence

from hydrospec.digits import in_a_list
from hydrospec.engine.results import Check
from hydrospec.packs.model import Rule
from hydrospec.project.model import Instance
from hydrospec.report.document import phrases, prose
from hydrospec.report.document.blocks import (
    Aside,
    Break,
    Maths,
    Paragraph,
    RowGroup,
    Span,
    Table,
    TableRow,
    Text,
    columns,
    listed,
)
from hydrospec.report.document.draft import Draft
from hydrospec.report.document.groups import Entry, Group, in_rule_order
from hydrospec.report.document.placement import is_plain
from hydrospec.report.maths.substitution import governing_path

_MOST_NAMED = 4


def checks_table(draft: Draft, family: Sequence[Group]) -> Iterator[Table]:
    """A rule's id and source stand at its first part."""
    rows, last = [], None
    for entry in in_rule_order(family):
        check, rule = entry.check, entry.check.definition
        part = f"{prose.sentence(tags_of(entry.group.instances))[:-1]}: " if len(family) > 1 else ""
        cells = (
            (phrases.badge(entry, phrases.working_anchor(entry)),),
            (Span(rule.title, "quiet"),) if rule is last else _rule(draft, rule),
            (Span(part, "title"), *_result(draft, entry)),
            (phrases.utilisation(check),),
        )
        rows.append(TableRow(cells, phrases.line_anchor(entry), check.status))
        last = rule
    if rows:
        widest = 20 if any(row.status not in ("pass", "fail") for row in rows) else 12.5
        heads = columns(
            ("Check", widest), ("Rule", 40), ("Result", 53 - widest), ("Util.", 6), numeric=["Util."]
        )
        yield Table(heads, (RowGroup("", tuple(rows)),), style="checks")


def tags_of(instances: Sequence[Instance]) -> str:
    tags = [each.own_name.tag for each in instances[:_MOST_NAMED]]
    return in_a_list(tags + [f"{len(instances) - len(tags):,} more"] * (len(instances) > len(tags)))


def _rule(draft: Draft, rule: Rule) -> Text:
    cited = (
        Span(each, "quiet") if isinstance(each, str) else Span(each.text, "quiet", each.link)
        for each in draft.cite(rule.source)
        if isinstance(each, str | Span)
    )
    level = " (recommendation)" if rule.level == "recommendation" else ""
    reason = " ".join(filter(None, [rule.why, phrases.on_source(rule.source)]))
    return rule.title, Span(level, "quiet"), Break(), Span(rule.id, "code"), " ", *cited, Aside("Why", reason)


def _result(draft: Draft, entry: Entry) -> Text:
    """With its arithmetic, unless that is set out below the table."""
    check = entry.check
    if check.status != "pass":
        return phrases.outcome(draft, check)
    rows = prose.facts_of(draft.printing, check, "check", brief=not entry.group.is_worked)
    return *listed((Maths(row),) for row in rows), Span(_equations(draft, check), "quiet")


def _equations(draft: Draft, check: Check) -> str:
    """Those that give the values compared. A value that only repeats another leads on to that."""
    numbers = []
    for key in check.definition.check.links:
        value = draft.placement.representative(governing_path(key, check.working, draft.printing))
        while value and value.path not in draft.placement.numbers and not is_plain(value):
            same = (each for each in draft.placement.representatives(value.uses) if each.si == value.si)
            value = next(same, None) if isinstance(value.si, float) else None
        numbers += [number] if value and (number := draft.placement.numbers.get(value.path)) else []
    return f" (eq.\u00a0{', '.join(dict.fromkeys(numbers))})" if numbers else ""


def not_applicable(draft: Draft, family: Sequence[Group]) -> Iterator[Paragraph]:
    """Each rule is named once, with the reason at the first part where it does not apply."""
    places: dict[Rule, list[Check]] = {}
    for group in family:
        for check in (check for entry in group.entries if not entry.number for check in entry.checks):
            places.setdefault(check.definition, []).append(check)
    count = sum(len(group.instances) for group in family)
    alike: dict[tuple[str, str], list[str]] = {}
    for rule, checks in places.items():
        reasons = dict.fromkeys(
            prose.why_not_applicable(draft.printing, each) for each in checks[:_MOST_NAMED]
        )
        where = "" if len(checks) == count else tags_of([each.instance for each in checks])
        if len(reasons) > 1:
            where = f"{where}; " * bool(where) + f"at {checks[0].instance.own_name.tag}"
        alike.setdefault((where, prose.uncapitalised(next(iter(reasons)))), []).append(rule.title)
    if alike:
        said = (
            (
                Span("; ".join([first, *map(prose.uncapitalised, rest)]), "title"),
                f" ({f'{where}: ' * bool(where)}{why}).",
            )
            for (where, why), (first, *rest) in alike.items()
        )
        yield Paragraph(
            (Span("Not applicable: ", "strong"), *listed(said, " ")), "note", status="not_applicable"
        )

"""Wording that every output shares, so that they say the same thing."""

import re
from collections.abc import Sequence
from itertools import pairwise

from hydrospec.digits import counted, telling_apart, with_unit
from hydrospec.engine.results import Check, Results
from hydrospec.engine.working import Comparison
from hydrospec.formula import tree
from hydrospec.outputs import doubt_words
from hydrospec.packs.model import Clash, RuleSet, Table
from hydrospec.units import Unit

SIGNS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠"}
BROKEN_SIGNS = {"<": "≥", "<=": ">", ">": "≤", ">=": "<", "==": "≠", "!=": "="}


def true_sign(comparison: Comparison) -> str:
    """The sign that really stands between its sides."""
    return (SIGNS if comparison.holds else BROKEN_SIGNS)[comparison.operator]


def comparison_text(comparison: Comparison) -> str:
    """ "thickness 4 mm < min_thickness 5.895 mm" """
    numbers = telling_apart(comparison.left, comparison.right, comparison.unit, comparison.of_levels)
    left, right = (
        f"{node.key} {number}" if isinstance(node, tree.Name | tree.Query) else number
        for node, number in zip(comparison.sides, numbers, strict=True)
    )
    return f"{left} {true_sign(comparison)} {right}"


def outcome_text(check: Check, most_needs: int = 4) -> str:
    """One line on how a check came out."""
    if check.whatever:
        miss = check.nearest_miss
        at_best = f": at best, {comparison_text(miss)}" if miss else ""
        return f"it is not met, {doubt_words.whatever_text(check)}{at_best}"
    if check.needs:
        return f"needs {shortened(check.needs, most_needs)}" + "".join(
            f"; {each}" for each in doubt_notes(check)
        )
    return _decision_text(check)


def doubt_notes(check: Check) -> list[str]:
    """What is known of a check that waits for data."""
    notes = [doubt_words.OUTLOOKS[check.outlook]] if check.outlook else []
    if check.on_default:
        why = f": {_decision_text(check)}" if check.governing else ""
        notes = [f"it is not met with {doubt_words.defaults_text(check)}{why}"]
    if check.holds_if:
        is_idle = check.outlook == "depends" and not check.on_default
        return [*([] if is_idle else notes), doubt_words.holds_if_text(check)]
    return notes


def _decision_text(check: Check) -> str:
    if check.governing:
        return "; ".join(map(comparison_text, dict.fromkeys([check.governing, *_broken_parts(check)])))
    return (
        check.reason
        or f"{check.definition.check.text}: {'holds' if check.status == 'pass' else 'does not hold'}"
    )


def _broken_parts(check: Check) -> list[Comparison]:
    """Of a rule that is "A and B", each part that does not hold."""
    whole = check.definition.check.tree
    parts = whole.operands if isinstance(whole, tree.Logic) and whole.operator == "and" else ()
    sides = {pair for part in parts if isinstance(part, tree.Compare) for pair in pairwise(part.operands)}
    return [each for each in check.comparisons if not each.holds and each.sides in sides]


def table_row(table: Table, row: int, unit: Unit) -> str:
    argument = with_unit(table.arguments[row], table.over.type.unit, 6)
    return f"{argument}: {with_unit(table.results[row], unit, 6)}"


def shortened(items: Sequence[str], most: int, joint: str = ", ") -> str:
    if len(items) <= most:
        return joint.join(items)
    return f"{joint.join(items[: most - 1])} and {len(items) - most + 1:,} more"


def without_keys(note: str) -> str:
    """Without the sentences that speak of keys, which the reader of a letter or a form has never seen."""
    return " ".join(
        each for each in re.split(r"(?<=[.?]) +", " ".join(note.split())) if not re.search(r"`|\w_\w", each)
    )


def packs_text(results: Results) -> str:
    return packs_in(results.project.rules)


def packs_in(rules: RuleSet) -> str:
    return ", ".join(
        f"{pack.name} {pack.version}{pack.report and f' from {pack.report}'}" for pack in rules.packs
    )


def clash_text(clash: Clash) -> str:
    """What a user's pack costs the built-in ones, and how to mend it."""
    unchecked = {
        "Requirements left out": clash.named("requirement"),
        "Recommendations left out": clash.named("recommendation"),
    }
    costs = {
        "Rules that may be undetermined": clash.named("undetermined"),
        "Values left out": clash.named("value"),
        "Defaults left out": clash.named("default"),
        "Figures left out": clash.named("figure"),
    }
    mend = {
        "name": "To have both, rename it in that pack.",
        "override": "To have it checked, bring the overrides up to date.",
        "nearer": "To read the nearer one, give the pack its 'core_edition'.",
    }[clash.kind]
    listed = "".join(
        f"{what}: {', '.join(names) if what in unchecked else shortened(names, 4)}. "
        for what, names in (unchecked | costs).items()
        if names
    )
    return f"{clash.cause[0].upper()}{clash.cause[1:]} ({clash.place.short}). {listed}{mend}"


def verdict_qualifiers(results: Results) -> list[str]:
    """The limits on a verdict, which must always be printed with it."""
    selection, settings = results.selection, results.project.settings
    said = []
    if results.partial:
        parts = [f"only {', '.join(selection.select)}"] if selection.select else []
        if selection.ignore:
            parts.append(f"without {', '.join(selection.ignore)}")
        said.append(f"partial check: {'; '.join(parts)}")
    if results.rules_from_project:
        said.append("rules came with the project")
    if reports := dict.fromkeys(pack.report for pack in results.project.rules.packs if pack.report):
        said.append(f"rules taken from the report {', '.join(reports)}")
    for level in ("requirement", "recommendation"):
        if count := sum(len(clash.named(level)) for clash in results.project.rules.clashes):
            said.append(f"{counted(count, level)} left out")
    if settings:
        said.append(f"{counted(len(settings), 'input')} changed with --set")
    if waived := results.summary["waived"]:
        said.append(f"{counted(waived, 'check')} waived")
    return said


def qualifiers_text(results: Results) -> str:
    """On one line, and with what was reviewed if that was only a part."""
    reviewed = [f"reviewed: {', '.join(results.scope.reviewed)}"] if results.is_compliant_in_part else []
    return "; ".join([*reviewed, *verdict_qualifiers(results)])


def qualifiers_in_brackets(results: Results) -> str:
    """To follow a verdict; empty if there is nothing to add."""
    qualifiers = qualifiers_text(results)
    return f" ({qualifiers})" if qualifiers else ""


def qualified_verdict(results: Results) -> str:
    return results.verdict_words + qualifiers_in_brackets(results)

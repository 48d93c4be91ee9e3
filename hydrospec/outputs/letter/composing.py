"""Turns results into a letter. What the reviewer has waived is left out."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import count, islice

from hydrospec.digits import in_a_list, spoken_value, uncapitalised
from hydrospec.engine.annotations import Caution
from hydrospec.engine.results import Check, Results, Statement, Value
from hydrospec.outputs import caution_words, finding_words, review_words, words
from hydrospec.outputs.letter.model import Blank, Comment, Letter, Part
from hydrospec.outputs.letter.references import reference_to
from hydrospec.outputs.letter.requests import Shown, blank_for, in_a_sentence, request_comment
from hydrospec.packs.model import Citation
from hydrospec.project.naming import labels_of, plural
from hydrospec.readers.grids.headings import unit_in
from hydrospec.review.causes import subjects_of
from hydrospec.review.findings import Finding, findings_of
from hydrospec.review.tracing import values_behind

_MOST_PLACES = 20
_NEAREST_VALUES = 40
_MOST_QUOTED = 4
_OUTCOMES = {
    "non_compliant": "As submitted, the design does not meet all the requirements.",
    "incomplete": "We cannot finish the review on the data that we have.",
    "compliant": "The design meets the requirements that we checked.",
}
# By status: the title, the label and the opening.
_FINDINGS = {
    "fail": (
        "Requirements that are not met", "Requirement",
        "Please revise the design, or send the calculation that supports it. A remedy is only a suggestion: "
        "the choice remains yours.",
    ),
    "undetermined": (
        "Checks that we could not decide", "Not decided",
        "Please check the values concerned, and send your own calculation.",
    ),
    "advisory": (
        "Recommendations", "Recommendation",
        "These do not stand in the way of acceptance. Please consider them, and tell us what you decide.",
    ),
}  # fmt: skip
_CONFIRM = {
    "unusual": "Please check this against your records.",
    "relied_on": "A check passes only because of this, so please confirm it and name its source.",
    "declared": "We have taken this as stated. Please confirm it.",
}


def letter_of(results: Results, shown: Shown = lambda unit: unit) -> Letter:
    """The comments are numbered straight through. Findings come first, so they keep the report's numbers."""
    findings = findings_of(results)
    decisive = [each for each in results.requests if each.requirements and not each.is_likely]
    others = [each for each in results.requests if not each.requirements or each.is_likely]
    parts = [
        Part(*_FINDINGS[status], tuple(_finding(results, f, shown) for f in findings if f.status == status))
        for status in dict.fromkeys(each.status for each in findings)
        if status in _FINDINGS
    ]
    parts += [
        Part(
            "Results that we could not reproduce", "Result",
            "Please check these figures, and send your calculation where you stand by them.",
            tuple(_disagreements(results)),
        ),
        Part(
            "Data that we need to reach a conclusion", "Needed",
            "The outcome of the review may depend on these. The most important come first.",
            tuple(request_comment(results, each, shown) for each in decisive), is_request=True,
        ),
        Part(
            "Data to complete the review", "To complete",
            "These are unlikely to change the outcome, but some checks stay open without them.",
            tuple(request_comment(results, each, shown) for each in others), is_request=True,
        ),
        Part("Points to confirm", "Confirm", "", tuple(_confirmations(results, shown))),
        Part("Other comments", "Comment", "", tuple(_remarks(results))),
    ]  # fmt: skip
    numbers = count(1)
    numbered = tuple(
        replace(part, comments=tuple(replace(each, number=next(numbers)) for each in part.comments))
        for part in parts
        if part.comments
    )
    return Letter(tuple(_opening(results)), numbered, tuple(_references(findings)))


def _opening(results: Results) -> Iterator[str]:
    project, scope = results.project, results.scope
    yield f"Thank you for your submission for {project.details.full_title}. {_OUTCOMES[results.verdict]}"
    asked = {each.component.key for each in results.requests}
    if parts := [project.rules.root.children[key] for key in scope.not_submitted if key not in asked]:
        names = [uncapitalised(each.title) if each.single else plural(each.title) for each in parts]
        yield (
            f"We received no data on the following, so our review does not cover them: {in_a_list(names)}. "
            "Please tell us which of them the scheme has."
        )
    # The submitter is not told of waivers, but must know if the check was not the whole of it.
    if limits := [each for each in words.verdict_qualifiers(results) if not each.endswith(" waived")]:
        yield f"Please note the limits of this review: {'; '.join(limits)}."


def _finding(results: Results, finding: Finding, shown: Shown) -> Comment:
    concerned = {v.path: v for check in finding.checks[:_MOST_PLACES] for v in _concerned(results, check)}
    mended = {each.remedy.path: results.values[each.remedy.path] for each in finding.mends}
    remedy = finding_words.remedy_text(results, finding, _typeset)
    rules = dict.fromkeys(check.definition for check in finding.checks)
    basis = "; ".join(uncapitalised(each.title) + _cited(each.source) for each in rules)
    return Comment(
        finding_words.place_text(finding),
        f"{finding.headline.text(shown, is_typeset=True).rstrip('.')}."
        + (f"\nOne remedy: {uncapitalised(remedy)}" if remedy else ""),
        reference_to((v.given for v in concerned.values() if v.given), (e.place for e in finding.instances)),
        f"Criteri{'on' if len(rules) == 1 else 'a'}: {basis}.",
        _revisable(results, (concerned | mended).values(), shown),
    )


def _typeset(value: str) -> str:
    number, _, rest = value.partition(" ")
    return f"{number}\u00a0{unit.pretty}" if rest and (unit := unit_in(rest)) else value


def _cited(citation: Citation | None) -> str:
    if citation is None or citation.source is None:
        return " (customary practice)" if citation and citation.basis == "customary" else ""
    doubt = {"read": "", "reported": "as reported"}.get(citation.basis, citation.basis)
    return f" ({', '.join(filter(None, [citation.source.short, citation.clause, doubt]))})"


def _references(findings: Iterable[Finding]) -> Iterator[str]:
    cited = (
        check.definition.source for each in findings if each.status in _FINDINGS for check in each.checks
    )
    for source in dict.fromkeys(each.source for each in cited if each and each.source):
        about = (source.author, source.title, source.publisher, source.year)
        yield f"{source.short}: {', '.join(filter(None, about))}."


def _concerned(results: Results, check: Check) -> list[Value]:
    if subjects := subjects_of(check) if check.status != "undetermined" else []:
        return subjects
    behind = islice(values_behind(results, check.working.uses), _NEAREST_VALUES)
    given = [value for value in behind if value.given]
    return ([value for value in given if value.instance is check.instance] or given)[:_MOST_QUOTED]


def _revisable(results: Results, values: Iterable[Value], shown: Shown) -> tuple[Blank, ...]:
    inputs = (each for each in values if each.definition.role == "input" and each.instance.present)
    return tuple(
        _in_own_unit(blank_for(results, each.instance, each.definition, shown, has_range=False), each)
        for each in inputs
        if each.definition.type.kind != "record"
    )


def _in_own_unit(blank: Blank, value: Value) -> Blank:
    """Beside 6000 kVA, the submitter will type 7500 and not 7.5."""
    is_number = value.given and isinstance(value.given.value, float)
    return replace(blank, unit=value.given.unit.text) if value.given and is_number else blank


def _disagreements(results: Results) -> Iterator[Comment]:
    alike: dict[object, list[Statement]] = {}
    for each in results.statements:
        if not each.agrees and each.computed.si is not None:
            alike.setdefault((each.computed.definition, _disagreement(each)), []).append(each)
    for first, *rest in alike.values():
        values = [(each.computed, each.stated) for each in (first, *rest)]
        yield Comment(
            labels_of([ours.instance for ours, _ in values]),
            _disagreement(first),
            reference_to(theirs for _, theirs in values),
            first.slip.replace("The stated value", "Your figure"),
            tuple(Blank(v.instance, v.definition, c.unit.text, "", c.text, True) for v, c in values),
        )


def _disagreement(statement: Statement) -> str:
    name, ours = in_a_sentence(statement.computed.definition), review_words.recomputed_text(statement)
    said = f"You give {name} as {statement.stated.text}. From your data we obtain {ours}."
    cause = "values that we had to assume" if statement.assumed else "our simpler method"
    return said if statement.agrees is False else f"{said} The difference may be due to {cause}."


def _confirmations(results: Results, shown: Shown) -> Iterator[Comment]:
    for group in caution_words.grouped(each for each in results.cautions if each.kind in _CONFIRM):
        values = [value for each in group if (value := results.values.get(each.at))]
        texts = list(dict.fromkeys(map(_caution_text, group)))
        more = ["Other values there are like these."] * (len(texts) > _MOST_QUOTED)
        yield Comment(
            labels_of(list(dict.fromkeys(each.instance for each in group if each.instance))),
            " ".join([*texts[:_MOST_QUOTED], *more, _CONFIRM[group[0].kind]]),
            reference_to((each.given for each in values if each.given), (each.place for each in group)),
            blanks=_revisable(results, values[:_MOST_PLACES], shown),
        )


def _caution_text(caution: Caution) -> str:
    """Our defaults mean nothing to the submitter."""
    if caution.kind != "relied_on" or not (caution.instance and caution.definition):
        return caution.text
    name, given = in_a_sentence(caution.definition), caution.instance.given[caution.definition.name]
    if isinstance(given.value, bool):
        return f"You answer {spoken_value(given.value)} to {name}."
    return (
        f"You give {name} as {given.text if isinstance(given.value, float) else spoken_value(given.value)}."
    )


def _remarks(results: Results) -> Iterator[Comment]:
    waived = {(check.rule, check.at) for check in results.checks if check.status == "waived"}
    for each in results.review.comments if results.review else ():
        if (each.rule, each.at) not in waived:
            part = results.project.instances.get(each.at)
            reference = reference_to((), [part.place] if part else [])
            yield Comment(part.label if part else "The scheme", each.text, reference)

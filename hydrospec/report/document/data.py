"""What a table says of a given value."""

import re
from collections.abc import Sequence

from hydrospec.engine.annotations import Caution
from hydrospec.engine.results import Value
from hydrospec.project.model import SET, Given
from hydrospec.readers.values import match_word
from hydrospec.report.document import prose
from hydrospec.report.document.blocks import (
    Break,
    Maths,
    Span,
    Text,
    listed,
)
from hydrospec.report.document.draft import Draft
from hydrospec.report.document.groups import Group
from hydrospec.report.maths.boxes import Amount

_PLACES_SHOWN = 4


def given_values(group: Group) -> list[Value]:
    """Descriptions come last."""
    given = group.in_pack_order(each for each in group.values if each.given)
    return sorted(given, key=lambda each: each.definition.descriptive)


def description_mark(value: Value) -> Text:
    """To follow a title, so that nobody takes a description for something that was checked."""
    return (Span(" (for information)", "quiet"),) if value.definition.descriptive else ()


def givens_of(group: Group, value: Value) -> list[Given]:
    return [each.given[value.definition.name] for each in group.instances]


def given_text(draft: Draft, group: Group, value: Value) -> Text:
    """The value as it is used, and as it was typed where that differs."""
    givens, shown = givens_of(group, value), draft.printing.value(value, linked=False)
    if value.definition.type.kind in ("reference", "text"):
        return (", ".join(dict.fromkeys(given.text for given in givens)),)
    extras = [f"±\u00a0{_plain(draft, value, each.tolerance)}" for each in givens if each.tolerance]
    if isinstance(shown, Amount):
        unit = draft.printing.unit(value.definition.unit)
        extras += [f"given as {each.text}" for each in givens if each.unit.factor != unit.factor]
    extras += [f"given as {each.text}" for each in givens if _is_reworded(each)]
    return listed([(Maths((shown,)),), *((Span(each, "quiet"),) for each in dict.fromkeys(extras))], Break())


def _is_reworded(given: Given) -> bool:
    """A reviewer must see a remark that the reading passed over, and words that were taken for a choice."""
    if isinstance(given.value, str):
        return match_word(given.text, [given.value]) is None
    return isinstance(given.value, float) and bool(re.search(r"(?<![/^])[(\[].*[)\]]$", given.text))


def _plain(draft: Draft, value: Value, si: float) -> str:
    amount = draft.printing.amount(si, value.definition.unit)
    return f"{amount.digits} {amount.unit}".strip()


def sources_text(givens: Sequence[Given]) -> str:
    """What the submitter cites, and what the reader found in a record."""
    notes = (note for each in givens for note in getattr(each.value, "notes", ()))
    texts = [each.source for each in givens] + [note.replace(" m3/s", " m³/s") for note in notes]
    texts += ["Changed with --set; not the submission's value" for each in givens if each.place == SET]
    kept = list(dict.fromkeys(filter(None, texts)))
    return " ".join(map(prose.sentence, kept)) if len(kept) > 1 else "".join(kept)


def places_text(draft: Draft, givens: Sequence[Given | Caution]) -> Text:
    places = list(dict.fromkeys(each.place for each in givens))
    texts: list[Text] = [(draft.place(each),) for each in places[:_PLACES_SHOWN]]
    if hidden := len(places) - len(texts):
        texts.append((f"and {hidden:,} more",))
    return listed(texts, ", ")

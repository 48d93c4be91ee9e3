"""The title of a yes-or-no value as a clause that is true: "it is not a reaction turbine"."""

import re

from hydrospec.digits import uncapitalised

_SUBJECTS = r"(?:the|a|an|its?|there|each|this|every|everything|no|some|another|on)\b"
_AUXILIARY = r"\b(is|are|was|were|can|could|would)\b"
_VERB = r"[a-z]+[^su\W]s\b"
# A second clause, or a word such as "only", would leave it unclear what a "not" denies.
_HARD_TO_DENY = re.compile(
    r"\b(no|not|nothing|only|every|all|also|but|so)\b|\b(that|which) (is|are)\b|, (and|or)\b|\band (is|has)\b"
)


def clause(title: str, holds: bool) -> str:
    """A title is a sentence, or one that lacks "it". Any other is quoted with its answer."""
    text = uncapitalised(title)
    if re.match(r"(\w+ed|within)\b", text) and not re.search(_AUXILIARY, text):
        text = f"it is {text}"
    if not re.match(rf"{_SUBJECTS}|\w+ {_AUXILIARY}", text):
        if not re.match(rf"{_AUXILIARY}|has\b|{_VERB}(?! have\b)", text):
            return f"the answer to “{title}” is {'yes' if holds else 'no'}"
        text = f"it {text}"
    if holds:
        return text
    return (not _HARD_TO_DENY.search(text) and _denied(text)) or f"it is not the case that {text}"


def _denied(text: str) -> str:
    """Empty if its main verb is not certain."""
    if found := re.match(r"(there (?:is|are)|it has) an? ", text):
        return f"{found[1]} no {text[found.end() :]}"
    if found := re.match(
        rf"(?:it|there|(?:the|an?|its|each|this)(?: [\w'-]*(?:[^s\W]|ss|'s)){{0,3}}?(?: \w+)?) {_AUXILIARY}",
        text,
    ):
        return f"{found[0]} not{text[found.end() :]}".replace("can not", "cannot")
    if found := re.match(rf"it (has|{_VERB})", text):
        verb = "have" if found[1] == "has" else re.sub(r"(?<=..)ies$", "y", found[1])
        return f"it does not {re.sub(r'(?:(?<=ss)e|(?<=[cs]h)e|)s$', '', verb)}{text[found.end() :]}"
    return ""

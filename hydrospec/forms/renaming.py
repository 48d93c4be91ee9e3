"""Tells a renamed key from one that was removed and another that was added."""

from collections.abc import Collection


def former_keys(old: Collection[str], new: Collection[str]) -> dict[str, str]:
    """The old key by the new one, if that is the only difference between the two lists."""
    changed = {after: before for before, after in zip(old, new, strict=False) if before != after}
    return changed if len(old) == len(new) and len(changed) == 1 else {}

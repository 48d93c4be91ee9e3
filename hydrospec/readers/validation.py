"""Validates a document with jsonschema, and words each error for the person who wrote the file."""

from collections.abc import Callable, Collection
from typing import Any

from hydrospec.errors import Faults, Place, suggest
from hydrospec.readers.nodes import Mapping, Node, Scalar, Sequence, is_empty

Schema = dict[str, Any]
# Rewords the fault of an unknown key. It takes the block's schema, the key, and the usual cause and mend.
ExplainKey = Callable[[Schema, str, str, str], tuple[str, str]]

DRAFT = "http://json-schema.org/draft-07/schema#"
TEXT: Schema = {"type": ["string", "number", "boolean", "null"]}
FLAG: Schema = {"type": "boolean"}

_WORDS = {
    "object": "a block of 'key: value' lines",
    "array": "a list",
    "string": "a single value",
    "boolean": "true or false",
}


def block(properties: Schema, required: Collection[str] = (), **more: Any) -> Schema:
    schema = {"type": ["object", "null"], "properties": properties, "additionalProperties": False}
    return schema | ({"type": "object", "required": list(required)} if required else {}) | more


def ref(name: str) -> Schema:
    return {"$ref": f"#/definitions/{name}"}


def flag(node: Mapping, key: str) -> bool:
    return node.text(key).lower() == "true"


def validate(
    top: Mapping,
    schema: Schema,
    faults: Faults,
    leave: Collection[str] = (),
    explain_key: ExplainKey | None = None,
) -> set[str]:
    """Returns the keywords that failed. `leave` names those that the caller checks more forgivingly."""
    from jsonschema import Draft7Validator

    failed = set()
    for error in Draft7Validator(schema).iter_errors(_plain(top)):
        if error.validator in leave:
            continue
        failed.add(str(error.validator))
        node, place, name = _follow(top, list(error.absolute_path))
        part: Any = error.schema
        wanted: Any = error.validator_value
        if error.validator == "additionalProperties" and isinstance(node, Mapping):
            for key in node.entries.keys() - part["properties"].keys():
                usual = _unknown_key(node, key, name, part)
                faults.add(node.place_of(key), *(explain_key(part, key, *usual) if explain_key else usual))
        elif error.validator == "required" and isinstance(node, Mapping):
            for key in wanted:
                if key not in node.entries:
                    about = part["properties"][key].get("description", "")
                    faults.add(place, f"{name} has no '{key}'", f"Add it. {about}".strip())
        elif error.validator == "enum" and isinstance(node, Scalar):
            faults.add(place, f"{name} cannot be '{node.text}'", suggest(node.text, map(str, wanted)))
        elif error.validator in ("type", "enum"):
            faults.add(
                place, *_wrong_kind(node, name, wanted if error.validator == "type" else "string", part)
            )
        elif error.validator == "pattern":
            if "propertyNames" in error.schema_path and isinstance(node, Mapping):
                place = node.place_of(str(error.instance))
            faults.add(place, f"'{error.instance}' cannot be used here", part.get("description", ""))
        else:
            faults.add(place, f"{name} has too few or too many entries", part.get("description", ""))
    return failed


def _plain(node: Node) -> Any:
    if isinstance(node, Mapping):
        return {key: _plain(value) for key, value in node.entries.items()}
    if isinstance(node, Sequence):
        return [_plain(item) for item in node.items]
    return {"": None, "true": True, "false": False}.get(node.text.lower(), node.text)


def shape_of(node: Node) -> object:
    """Its keys, and the kind of each value. That is all that a schema without `enum` and `pattern` judges."""
    if isinstance(node, Mapping):
        return {key: shape_of(value) for key, value in node.entries.items()}
    if isinstance(node, Sequence):
        return [shape_of(item) for item in node.items]
    return "" if isinstance(plain := _plain(node), str) else plain


def _follow(top: Mapping, path: list[Any]) -> tuple[Node, Place, str]:
    node: Any = top
    place, name = top.place, "the file"
    for step in path:
        if isinstance(node, Mapping):
            node, place, name = node.entries[step], node.place_of(step), f"'{step}'"
        elif isinstance(node, Sequence):
            node = node.items[step]
            place, name = node.place, f"entry {step + 1} of {name}"
    return node, place, name


def _unknown_key(node: Mapping, key: str, name: str, schema: Schema) -> tuple[str, str]:
    cause = f"'{key}' is not known in {name}"
    line = node.place_of(key).line
    if is_empty(node.entries[key]):
        if ":" in key:
            return cause, "Put a space after the colon."
        if any(node.place_of(other).line == line for other in node.entries if other != key):
            return cause, "Within { } a comma ends a value: put quotes round a value that holds one."
    return cause, suggest(key, schema["properties"])


def _wrong_kind(node: Node, name: str, wanted: str | list[str], schema: Schema) -> tuple[str, str]:
    kinds = [kind for kind in ("string", "object", "array") if kind in wanted] or ["boolean"]
    expected = " or ".join(_WORDS[kind] for kind in kinds)
    if isinstance(node, Scalar):
        if not node.text and kinds == ["string"]:
            return f"{name} is empty", f"Fill it in. {schema.get('description', '')}".strip()
        found = f"'{node.text}'" if node.text else "empty"
        if "string" in kinds:
            return f"{name} cannot be {found}", schema.get("description", "")
        return f"{name} should be {expected}, not {found}", schema.get("description", "")
    found = _WORDS["array" if isinstance(node, Sequence) else "object"]
    if "object" in kinds:
        return (
            f"{name} should be {expected}, not {found}",
            "Give each entry a name and a colon, without a dash.",
        )
    mend = "Put quotes round text that holds a colon or starts with a bracket." if "string" in kinds else ""
    return f"{name} should be {expected}, not {found}", mend

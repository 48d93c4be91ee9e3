"""The JSON Schema of a pack file."""

from functools import cache
from typing import Any

from hydrospec.packs.drawing_model import DRAWING_KINDS
from hydrospec.packs.figure_model import COLOURS, DASHES, KINDS, WEIGHTS
from hydrospec.packs.word_model import WORD_LISTS, WORD_MAPS
from hydrospec.readers.validation import DRAFT, FLAG, TEXT, Schema, block, ref
from hydrospec.status import STATUSES

METHOD_KEYS = ("value", "formula", "cases", "table", "column", "analysis")
EXPECTED = tuple(status for status in STATUSES if status != "waived")

PACK_NAME = r"[A-Za-z0-9][A-Za-z0-9_.-]*"

_NAME = r"[A-Za-z_][A-Za-z0-9_]*"
_NAME_HELP = "A name has letters, digits and underscores, and starts with a letter."
_POSITION = {"type": ["integer", "string"], "pattern": "^[0-9]{1,9}$"}
_WORDS = {"type": ["string", "number", "boolean"]}


def _about(description: str, schema: Schema = TEXT) -> Schema:
    return schema | {"description": description}


def _list(items: Schema, **more: Any) -> Schema:
    return {"type": "array", "items": items, **more}


def _named(item: Schema, pattern: str = _NAME, help_text: str = _NAME_HELP) -> Schema:
    names = {"pattern": f"^{pattern}$", "description": help_text}
    return {"type": ["object", "null"], "propertyNames": names, "additionalProperties": item}


def _or_block(schema: Schema) -> Schema:
    return {"if": {"type": "object"}, "then": schema, "else": TEXT}


_SOURCE = {"source": ref("citation")}
_OVERRIDE = {"override": _about("Replaces the definition in a pack that this one extends.", FLAG)}
_INTERNAL = {"internal": _about("Only keeps track of the layout, so reports do not print its step.", FLAG)}
_VALID = {"valid": _about("A condition outside which the result is undetermined.")}
_METHOD = {
    "value": _about(
        "A value with its unit; with 'by', one for each choice.",
        {"type": [*TEXT["type"], "object"], "additionalProperties": _or_block(ref("branch"))},
    ),
    "formula": _about("A formula, such as discharge / area."),
    "by": _about("The choice that selects an entry of 'value', or the row for 'column'."),
    "column": _about("A column of the lookup table, in the row that 'by' names."),
    "otherwise": _about("What applies where the lookup table has no answer.", _or_block(ref("branch"))),
    "cases": _about("The first case whose 'when' holds applies.", _list(ref("case"), minItems=1)),
    "table": block(
        {
            "over": _about("The value to look up.", _WORDS),
            "between": _about("What applies between rows.", {"enum": ["linear", "step_up", "step_down"]}),
            "rows": _about(
                "Two or more rows, in rising order.",
                _list(
                    _about("A row is [argument, result].", _list(_WORDS, minItems=2, maxItems=2)), minItems=2
                ),
            ),
        },
        ["over", "rows"],
    ),
    "analysis": _about("A result of one of the component's analyses: NAME.RESULT."),
    "empirical": _about(
        "The unit in which each name enters the formula as a plain number.",
        {"type": "object", "additionalProperties": TEXT},
    ),
    **_SOURCE,
}
_DEFINITION = {**_METHOD, **_VALID, "round_up": _about("Standard sizes, rising.", _list(_WORDS, minItems=1))}
_VALUE = {
    "title": _about("Its name in reports and forms."),
    "symbol": _about("How it is typeset; an underscore starts the subscript."),
    "unit": _about("Leave out for a plain number."),
    "note": _about("A line of guidance or context."),
    "choices": _about("The words it may be.", _list(_WORDS, minItems=1)),
    "is_level": _about("A height above a datum, of which a ratio means nothing.", FLAG),
    "salient": _about("Listed among the salient features.", FLAG),
    **_SOURCE,
    **_OVERRIDE,
}
_USUAL = block(
    {
        "from": _about("The least usual value: a value, a formula or a block.", _or_block(ref("branch"))),
        "to": _about("The greatest usual value.", _or_block(ref("branch"))),
        "choices": _about("The usual choices, or [true, false].", _list(_WORDS, minItems=1)),
        "given_only": _about("Judges only a given value. No other value is tried in its place.", FLAG),
        **_SOURCE,
    },
    ["source"],
)
_INPUT = block(
    {
        **_VALUE,
        "type": {"enum": ["number", "integer", "boolean", "text", "record"]},
        "lookup": _about("The lookup table whose rows it names."),
        **{key: _about("A bound on what is possible.") for key in ("above", "at_least", "below", "at_most")},
        "refers_to": _about("The component whose instance it names."),
        "notation": {"enum": ["slope", "gradient", "chainage"]},
        "design": _about("The designer's to change, so remedies may propose it.", FLAG),
        "default": _about("A cited estimate or a cautious value.", _or_block(block(_DEFINITION))),
        "usual": _about("The range or the choices that real designs have.", _USUAL),
        "declares": _about(
            "What the submitter declares by giving it; or that for each choice which removes a check.",
            {"type": ["string", "object"], "additionalProperties": _WORDS},
        ),
        "read_from": _about("Where else the project may give it: `id`, or `stated.NAME`.", _WORDS),
        "former_titles": _about(
            "Titles that it had before. A stored table may still name a column by one.",
            {"type": "array", "items": _WORDS},
        ),
        "descriptive": _about("It only describes the design, so no rule needs to read it.", FLAG),
        "fact": _about(
            "A fact of the site, or a strength. To restate it does not mend a design.",
            {"enum": ["site", "strength"]},
        ),
    }
)
_ANALYSIS = block(
    {
        **{key: _VALUE[key] for key in ("title", "note", "source", "override")},
        **_VALID,
        "method": _about("The name of a numerical analysis.", _WORDS),
        "with": _about("A formula for each argument.", {"type": "object", "additionalProperties": _WORDS}),
    },
    ["method", "with"],
)
_EXAMPLE = block(
    {
        "title": TEXT,
        "given": _about(
            "Values for any names that the rule reaches.",
            {"type": "object", "additionalProperties": {"type": [*TEXT["type"], "array"], "items": TEXT}},
        ),
        "expect": _about("The status that the rule should give.", {"enum": list(EXPECTED)}),
        "values": _about(
            "Results, to their printed precision.", {"type": "object", "additionalProperties": _WORDS}
        ),
    },
    ["given", "expect"],
)
_RULE = block(
    {
        "title": _about("What is checked, in a few words."),
        "level": _about(
            "A requirement can fail; a recommendation advises.", {"enum": ["requirement", "recommendation"]}
        ),
        "when": _about("If this is false, the check is not applicable."),
        "check": _about("The condition that must hold."),
        "finding": _about("What is wrong if it does not hold. A {formula} is printed with its unit."),
        "why": _about("What goes wrong if it does not hold."),
        "advice": _about("What to do about it."),
        "tags": _list(_WORDS),
        "examples": _list(_EXAMPLE),
        "disable": _about("The reason for turning off a rule of a pack that this one extends."),
        **_SOURCE,
        **_OVERRIDE,
    }
)
_AXIS = block(
    {
        "title": _about("Leave out for an axis with no scale."),
        "unit": _VALUE["unit"],
        "log": _about("A logarithmic scale.", FLAG),
        "names": _about("Words to stand at 1, 2, 3 and so on.", _list(_WORDS)),
        "includes": _about("Values that the axis reaches, whatever is drawn.", _list(_WORDS)),
        "datum": block(
            {
                "value": _about("Added to every point, if it is known.", _WORDS),
                "title": _about("The title of the axis then.", _WORDS),
            },
            ["value", "title"],
        ),
    }
)
_PAIR = _list(_WORDS, minItems=2, maxItems=2)
_POINT = {key: _about(f"A value or formula in the unit of the {key} axis.", _WORDS) for key in ("x", "y")}
_SERIES = block(
    {
        "draw": _about(f"One of: {', '.join(KINDS)}.", {"enum": list(KINDS)}),
        "title": _about("Its name in the key. A formula in { } is printed with its unit."),
        "label": _about("Words beside it. A formula in { } is printed with its unit."),
        **_POINT,
        "points": _list(_about("A point is [x, y]. Put quotes round a formula with a comma.", _PAIR)),
        "along": _about("[from, to]: y is a formula in x, which runs between them.", _PAIR),
        "over": _about("A collection, or an input with choices: the points are repeated for each."),
        "base": _about("Where a fill or a bar starts."),
        "when": _about("If this is false, it is not drawn."),
        "optional": _about("Without its data, the figure is drawn all the same.", FLAG),
        "colour": {"enum": list(COLOURS)},
        "dash": {"enum": list(DASHES)},
        "weight": {"enum": list(WEIGHTS)},
    },
    ["draw"],
)
_MARK = block(
    {"rules": _about("The ids of the rules whose findings stand here.", _list(_WORDS, minItems=1)), **_POINT},
    ["rules"],
)
_FIGURE = block(
    {
        "title": _about("Its caption."),
        "note": _about("A line to follow the caption."),
        "when": _about("If this is false, there is no figure."),
        "x": _AXIS,
        "y": _AXIS,
        "equal_scale": _about("Both axes to one scale.", FLAG),
        "series": _list(_SERIES, minItems=1),
        "marks": _list(_MARK),
        "disable": _about("The reason for turning off a figure of a pack that this one extends."),
        **_OVERRIDE,
    }
)
_SOME = {"type": ["array", "string", "number"], "items": _WORDS}
_HEIGHT = _about("A level, or a height above the datum. Of a list, the first that is known.", _SOME)
_WHEN = {"when": _about("If this is not true, it is not drawn.")}
_OFF = {"disable": _about("The reason for turning off what a pack that this one extends draws.")}
_TEXTS = _about(
    "Lines of text. One is left out if a formula in { } is unknown.",
    _list(_or_block(block({"text": _WORDS, **_WHEN}, ["text"]))),
)
_TRACE = {
    **_WHEN,
    "over": _about("A collection within the part: there is a point for each instance."),
    "x": _about("The distance from the start of the part. Without it, the line runs across the whole part."),
    **dict.fromkeys(("y", "start", "end", "base"), _HEIGHT),
}
_SHAPE = block(
    {
        **dict.fromkeys(("line", "polygon"), _about("Points in mm, with y upwards: x,y x,y.")),
        "circle": _about("In mm: x,y radius."),
        "text": _about("A letter or two."),
        "at": _about("The middle of the text: x,y."),
        "colour": {"enum": [*COLOURS, "none"]},
        "fill": {"enum": [*COLOURS, "white"]},
        "rigid": _about("It keeps its size where the symbol is stretched.", FLAG),
    }
)
_LINE = block(
    {
        "title": _about("Its name in the key."),
        "row": _about("The heading of a row of its values under the section."),
        **{key: _SERIES["properties"][key] for key in ("colour", "dash", "weight")},
        "through": _list(
            block({"of": _about("Components; without it, every member.", _SOME), **_TRACE}, ["y"])
        ),
        **_OFF,
    }
)
_PART = block(
    {
        "of": _about("The component whose instances it draws.", _SOME),
        **_WHEN,
        "symbol": _about(
            "A symbol, or a list of which the first that applies is taken.",
            {"type": ["array", "string"], "items": _or_block(block({"name": _WORDS, **_WHEN}, ["name"]))},
        ),
        "name": _about("The first line of its label, in place of the name of its instance."),
        "label": _TEXTS,
        "title": _about("Of a bar: its name in the key."),
        "marks": _about(
            "The ids of the rules whose findings are marked, with * for any text.", _list(_WORDS)
        ),
        "shares": _about("Rules of the drawing's own component that are marked at it too.", _list(_WORDS)),
        "place": _about("Outside the network: start, end, fall, or the component that it stands round."),
        "length": _about("Its length along the section."),
        **dict.fromkeys(("level", "end", "top", "foot"), _HEIGHT),
        "course": block(_TRACE, ["y"]),
        "ahead": _about("If this holds, it is drawn ahead of the structure that feeds it."),
        "sketch": _about("Where nothing is known, the share of the whole fall at which it ends."),
        "ends": _about("The numbers of the one or two nodes that it is joined to.", _SOME),
        "role": _about("bar: it is its node. root: the diagram ends at it.", {"enum": ["bar", "root"]}),
        "beside": _about("References. It stands in the connection of the first part that is named.", _SOME),
        "inferred": _about("If this holds, it is drawn as an assumption."),
        **_OFF,
    }
)
_DRAWING = block(
    {
        "title": _about("Its caption."),
        "kind": {"enum": list(DRAWING_KINDS)},
        "of": _about("The single component whose formulas these are."),
        **_WHEN,
        "notes": _TEXTS,
        "network": _about("The network that a section follows."),
        "heights": _about("The title of the scale where the datum is unknown."),
        "datum": _about("The level at the start of a section."),
        "fall": _about("The fall from its start to its end. If this is unknown, nothing is to scale."),
        "symbols": _named(
            block(
                {"shapes": _list(_SHAPE, minItems=1), "port": _about("Where a conduit meets it, in mm.")},
                ["shapes"],
            )
        ),
        "lines": _named(_LINE),
        "parts": _named(_PART),
        **_OFF,
    }
)
_SENTENCES = {"type": ["string", "array"], "items": _WORDS}
_COLUMN = block(
    {
        "title": _about("Its heading.", _WORDS),
        "value": _about("A value of each instance, or a curve: ANALYSIS.RESULT.", _WORDS),
        "unit": _about("The unit to print it in."),
        "total": _about("The value for the last row."),
        "skip_zero": _about("Leaves out the rows in which this column is zero.", FLAG),
    },
    ["title", "value"],
)
_TABLE = block(
    {
        "title": _about("Its caption.", _WORDS),
        "heading": _about("The heading of the first column."),
        "over": _about("A collection or a network, with a row for each instance."),
        "names": _about("The names of the rows, where the columns are curves.", _list(_WORDS)),
        "columns": _list(_COLUMN, minItems=1),
        "total": _about("The name of the last row."),
        "note": _about("A line to follow the table."),
    },
    ["title", "columns"],
)
_TOPIC = block(
    {
        "title": _about("Its heading.", _WORDS),
        "needs": _about("Values without which it is left out.", _list(_WORDS)),
        "unless": _about("Values with which it is left out.", _list(_WORDS)),
        "method": _about("Sentences on how it is done. A name in { } prints that value.", _SENTENCES),
        "steps": _about("The values to set out as equations.", _list(_WORDS)),
        "results": _about("The values for the table of results.", _list(_WORDS)),
        "table": _TABLE,
        "conclusion": _about("Sentences on what was found. A name in { } prints that value.", _SENTENCES),
    },
    ["title"],
)
_APPENDIX = block(
    {
        "purpose": _about("What the calculation is for."),
        "screening": _about("Rules that are set out only where they are not met.", _list(_WORDS)),
        "topics": _named(_TOPIC),
    }
)
_JOINS = block(
    {
        "network": _about("The network that its instances are members of.", _WORDS),
        "stage": _about("A number or formula: its place in the usual order, the lowest first."),
        "in_series": _about("If this holds, instances of one stage follow one another."),
        "when": _about("If this is false, the instance is left out of the usual order."),
        "next_to": _about("A reference. If it is given, the instance stands directly after that one."),
        "ahead": _about("If this holds, it stands directly before the instance of 'next_to'."),
        "at_joint": _about("Whatever else is fed by the same instance is fed through this one.", FLAG),
    },
    ["network"],
)
_PATH = block(
    {
        "title": _about("Where it leads, in a few words."),
        "towards": {"enum": ["upstream", "downstream", "both"]},
        "while": _about("A shared condition. The path goes on through the members where it holds."),
        "with_ends": _about("Also lists the members at which it stops.", FLAG),
    },
    ["towards"],
)
_NETWORK = block({"title": TEXT, "quantities": _named(ref("computed")), "paths": _named(_PATH)})
_PHRASES = _list(_WORDS)
_PART = block(
    {
        "headings": _about("What designers call this part.", _PHRASES),
        "id": _about("The id of its instance, if that is not its key."),
        "gives": _about("The inputs that follow from its name.", _named(_WORDS)),
        "labels": _about("Labels that have another meaning under its heading.", _named(_PHRASES)),
        "only": _about("The only other values that its rows may give.", _PHRASES),
        "after": _about("Its headings name it only below a part of one of these components.", _PHRASES),
        "sets_of": _about(
            "So many of them make one instance.", {"type": ["integer", "string"], "pattern": "^[1-9][0-9]?$"}
        ),
    },
    ["headings"],
)
_READING = block(
    {
        "alone": _about("Labels that need no heading.", _PHRASES),
        "also": _about("Words that a label may have besides. '#' is any number.", _PHRASES),
        "never": _about("Words that rule a row out.", _PHRASES),
        "under": _about("Other components under whose headings its labels may stand.", _PHRASES),
        "low_of": _about("Labels of a row with two figures, of which it is the lower.", _PHRASES),
        "high_of": _about("Labels of a row with two figures, of which it is the higher.", _PHRASES),
        "unlabelled": _about("The least figure that is taken for it without a label."),
        "share_of": _about("The input of a single component that the instances make up together."),
        "sum_over": _about("The input that counts the things whose sizes it adds up."),
        "longest": _about("It is far the greatest of three figures of a size that has no key.", FLAG),
        "adds_up": _about("Figures that are joined by + are added.", FLAG),
    }
)
_VOCABULARY = block(
    {key: _about(text, _PHRASES) for key, text in WORD_LISTS.items()}
    | {key: _about(text, _named(_PHRASES, ".+")) for key, text in WORD_MAPS.items()}
)
_COMPONENT_WORDS = block(
    {
        "headings": _about("What designers call the component.", _list(_WORDS)),
        "labels": _about("For each value, what designers call it.", _named(_list(_WORDS))),
        "choices": _about(
            "For each value, and each of its choices, other words for that choice.",
            _named({"type": "object", "additionalProperties": _list(_WORDS)}),
        ),
        "id": _about("The id of the instance that its headings name."),
        "parts": _about("Instances that have names of their own.", _named(_PART, PACK_NAME)),
        "count": _about("The input that a number of them gives, or 'instances'."),
        "one_for_each": _about("A reference. There is one instance for each that it may refer to."),
        "side_by_side": _about("The input that is true where a document gives several of one part."),
        "holds": _about("Components that a row which describes it may go on to describe.", _PHRASES),
        "reading": _about("For each value, how its rows are read.", _named(_READING)),
    }
)
_ROW = block(
    {"also": _about("Other spellings of its name.", _list(_WORDS)), **_SOURCE, **_OVERRIDE},
    additionalProperties=TEXT,
)
_LOOKUP = block(
    {
        "title": _about("What it lists, in the plural."),
        "columns": _named(block({key: _VALUE[key] for key in ("title", "unit", "note")})),
        "rows": _named(_ROW, r".*[^\s_.,/()-].*", "A row's name has letters or digits."),
        **_SOURCE,
    }
)
_KIND = block(
    {
        "title": _about("What kind of scheme it is, in a few words."),
        "has": _about("The components that its blank form holds.", _list(_WORDS)),
        "absent": _about("The top-level components that such a scheme does not have.", _list(_WORDS)),
        "ask_first": _about("More inputs to ask for first, as COMPONENT.NAME.", _list(_WORDS)),
        "given": _about(
            "Choices of single components to fill in, by COMPONENT.NAME.",
            {"type": "object", "additionalProperties": _WORDS},
        ),
    }
)
_COMPONENT = block(
    {
        "title": _about("Its name, in the singular."),
        "note": _about("A line of context for the appendix."),
        "single": _about("One object instead of a map of instances.", FLAG),
        "required": _about("A project without it is incomplete.", FLAG),
        "optional": _about("A parent may have none. At the top, a scheme is whole without it.", FLAG),
        "implied": _about(
            "If the project lists none, the rules infer them, so nothing is left unchecked.", FLAG
        ),
        "order_by": _about("The value that orders its instances."),
        "position": _about("A whole number: its place in reports.", _POSITION),
        "joins": _JOINS,
        "appendix": _APPENDIX,
        "inputs": _named(_INPUT),
        "parameters": _named(ref("computed")),
        "quantities": _named(ref("computed")),
        "analyses": _named(_ANALYSIS),
        "rules": _named(_RULE, r"[A-Za-z0-9][A-Za-z0-9_.-]*", "A rule id looks like family.some-name."),
        "figures": _named(_FIGURE),
        "ask_first": _about("The inputs that decide most, in the order of a blank form.", _list(_WORDS)),
        "words": _COMPONENT_WORDS,
        **_OVERRIDE,
    }
)


@cache
def pack_schema() -> Schema:
    header = {
        "name": _about("Letters, digits and hyphens.", {"type": "string", "pattern": f"^{PACK_NAME}$"}),
        "title": _about("Its name in reports.", _WORDS),
        "note": _about("What a reader of a report should know about these rules.", _WORDS),
        "version": _about('Text, such as "1.0".', _WORDS),
        "core_edition": _about(
            'The version of core that it is written for, such as "2.0". Without it, 1.0.',
            {"type": ["string", "number"], "pattern": r"^[0-9]{1,8}(\.[0-9]{1,8})*$"},
        ),
        "extends": _about(
            "Pack names, or paths relative to this pack.",
            {"type": ["array", "string", "null"], "items": _WORDS},
        ),
    }
    source = {"title": _WORDS, "short": _about("How reports cite it.")}
    source |= dict.fromkeys(("author", "year", "publisher", "url", "note"), TEXT)
    citation = {
        "ref": _about("A key under 'sources'."),
        "clause": _about("The place in that text."),
        "basis": _about(
            "read: checked against the text. reported: a second text says so. customary: no text checked.",
            {"enum": ["read", "reported", "customary"]},
        ),
        "via": _about("The second text, for a reported basis."),
        "note": TEXT,
    }
    return block(
        {
            "hydrospec": _about("The format version: 1."),
            "position": _about("A whole number: the file's place among those of its pack.", _POSITION),
            "pack": block(header, ["name", "title", "version"]),
            "sources": _named(block(source, ["title"]), r"\S+", "A source's key has no spaces."),
            "constants": _named(ref("computed")),
            "kinds": _named(_KIND, PACK_NAME, "A kind's name has letters, digits and hyphens."),
            "lookups": _named(_LOOKUP),
            "networks": _named(_NETWORK),
            "drawings": _named(_DRAWING),
            "vocabulary": _about("The words of documents that belong to no one component.", _VOCABULARY),
            "components": _named(_COMPONENT, rf"{_NAME}(\.{_NAME})*"),
        },
        title="hydrospec rule pack",
        definitions={
            "citation": block(citation, ["basis"]),
            "branch": block(_METHOD),
            "case": block({"when": _about("Leave out in the last case."), **_METHOD}),
            "computed": block(
                {
                    **_VALUE,
                    "type": {"enum": ["number", "boolean"]},
                    **_DEFINITION,
                    **_INTERNAL,
                    "usual": _about("What other sound calculations give, to judge a stated result.", _USUAL),
                }
            ),
        },
    ) | {"$schema": DRAFT}

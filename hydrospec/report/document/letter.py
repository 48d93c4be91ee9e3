"""The letter of comments as a document: a table for each kind of comment, with a column for the reply."""

from hydrospec.engine.results import Results
from hydrospec.outputs.letter.model import Comment, Letter
from hydrospec.report.document.blocks import (
    Block,
    Break,
    Document,
    Paragraph,
    RowGroup,
    Section,
    Span,
    Table,
    TableRow,
    columns,
    listed,
    paragraph_of,
)
from hydrospec.report.options import Options

_COLUMNS = columns(("No.", 5.5), ("Comment", 51), ("Reference", 18), ("Your reply", 28))
_HOW_TO_REPLY = "Please reply to each comment below, and quote its number in any other correspondence."


def letter_document(letter: Letter, results: Results, options: Options) -> Document:
    day = options.written
    opening = [
        f"{day.day} {day:%B %Y}",
        f"Dear {results.project.details.prepared_by or 'Sir or Madam'},",
        *letter.opening,
        _HOW_TO_REPLY if letter.parts else "We have no comments.",
    ]
    sections = tuple(
        Section(
            f"part-{rank}",
            part.title,
            (
                *paragraph_of(part.opening),
                Table(_COLUMNS, (RowGroup("", tuple(map(_row, part.comments))),), style="reply"),
            ),
            chr(ord("A") + rank),
        )
        for rank, part in enumerate(letter.parts)
    )
    closing = Paragraph(
        (
            Break(),
            "Yours faithfully,",
            Break(),
            Break(),
            Break(),
            Span("Name and position of the reviewer", "quiet"),
            Break(),
        )
    )
    cited = [Paragraph((text,), "note") for text in ("References", *letter.references) if letter.references]
    blocks: tuple[Block, ...] = (*(Paragraph((text,)) for text in opening), *sections, closing, *cited)
    return Document(
        "letter", "Comments on the design", results.project.details.full_title, blocks, (), (), {}
    )


def _row(comment: Comment) -> TableRow:
    lines = [
        (Span(comment.where, "strong"),),
        *((line,) for line in comment.text.split("\n")),
        (Span(comment.detail, "quiet"),) if comment.detail else (),
    ]
    return TableRow(
        (
            (Span(str(comment.number), "strong"),),
            listed(lines, Break()),
            (comment.reference or "Not given",),
            (),
        )
    )

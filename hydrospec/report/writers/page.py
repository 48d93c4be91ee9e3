"""Fills the page template, in Jinja's sandbox, with a house style's blocks over the built-in ones."""

import base64
import marshal
import traceback
from dataclasses import asdict
from pathlib import Path
from typing import Any

import jinja2
from jinja2 import nodes
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from hydrospec import resources
from hydrospec._version import __version__
from hydrospec.engine.results import Results
from hydrospec.errors import Fault, Faults, InputError, suggest
from hydrospec.outputs import words
from hydrospec.outputs.markup import printable
from hydrospec.packs import cache
from hydrospec.readers.files import File
from hydrospec.readers.text import decode
from hydrospec.report.document.blocks import Document
from hydrospec.report.options import Options
from hydrospec.report.writers.html_blocks import Html

BLOCKS = ("style", "header", "footer", "masthead", "contents", "section", "closing")
_PAGE = "report.html"
_HOUSE = "<house style>"


def built_in(name: str) -> str:
    return (resources.TEMPLATES / name).read_text(encoding="utf-8")


def page_html(document: Document, results: Results, options: Options, **for_screen: Any) -> str:
    """For paper, unless it is given what only a screen needs."""
    html, house, logo = (
        Html(bool(for_screen), options.us_units, document.kind == "compliance"),
        options.house,
        options.logo,
    )
    styles = [
        built_in(name) for name in ("maths.css", "report.css", "screen.css" if for_screen else "paper.css")
    ]
    own_style = decode(house.style).replace("</", "<\\/") if house and house.style else ""
    context = {
        "kind": document.kind,
        "title": printable(document.title),
        "subtitle": printable(document.subtitle),
        "project": {key: printable(text) for key, text in asdict(results.project.details).items()},
        "packs": printable(words.packs_text(results)),
        "date": options.written.date().isoformat(),
        "written": options.written.isoformat(timespec="seconds"),
        "version": __version__,
        "logo": f"data:{logo.media_type};base64,{base64.b64encode(logo.content).decode()}" if logo else "",
        "paper": options.paper,
        "first_page": options.first_page,
        "styles": Markup("\n".join(styles)),
        "house_style": Markup(own_style),
        "front": Markup(html.blocks(document.front)),
        "contents": [
            {"level": level, "anchor": each.anchor, "number": each.number, "title": printable(each.title)}
            for level, each in document.contents
        ],
        "sections": [
            {"anchor": each.anchor, "number": each.number, "title": printable(each.title)}
            | {"html": Markup(html.block(each))}
            for each in document.sections
        ],
        "opening": 0 if for_screen else document.opening,
        "screen": for_screen,
    }
    environment = ImmutableSandboxedEnvironment(
        loader=jinja2.DictLoader({_PAGE: built_in(_PAGE)}),
        autoescape=True,
        trim_blocks=True,
        undefined=jinja2.StrictUndefined,
    )
    if house and (file := house.page_for(document.kind)):
        return _restyled(environment, file, context)
    return _compiled_page(environment).render(context)


def _compiled_page(environment: jinja2.Environment) -> jinja2.Template:
    """From the cache, as compiling it takes a twentieth of a short report's time."""
    source, stamp = built_in(_PAGE), f"{jinja2.__version__} {Path(__file__).stat().st_mtime_ns}"
    if (code := cache.fetch(key := cache.key_for(source.encode(), stamp.encode()))) is None:
        cache.store(key, code := marshal.dumps(environment.compile(source, _PAGE)))
    return environment.template_class.from_code(environment, marshal.loads(code), environment.globals)


def _restyled(environment: jinja2.Environment, file: File, context: dict[str, Any]) -> str:
    source = decode(file)
    try:
        _require_blocks(environment.parse(source), file)
        code = environment.compile(f'{{% extends "{_PAGE}" %}} {source}', filename=_HOUSE)
        return environment.template_class.from_code(environment, code, environment.globals).render(context)
    except InputError:
        raise
    except jinja2.TemplateSyntaxError as error:
        raise InputError(Fault(file.place(error.lineno), error.message or "bad syntax")) from error
    except Exception as error:  # the user's template may fail in any way
        lines = [
            each.lineno or 0 for each in traceback.extract_tb(error.__traceback__) if each.filename == _HOUSE
        ]
        is_lookup = isinstance(error, jinja2.TemplateNotFound)
        cause = f"a house style cannot read the file '{error}'" if is_lookup else str(error)
        mend = "It can use: title, subtitle, project, packs, date, version, logo, contents and section."
        raise InputError(Fault(file.place(lines[-1] if lines else 0), cause, mend)) from error


def _require_blocks(template: nodes.Template, file: File) -> None:
    """Jinja would pass over an unknown block, and text outside any, in silence."""
    faults = Faults()
    for node in template.body:
        if isinstance(node, nodes.Block) and node.name not in BLOCKS:
            faults.add(
                file.place(node.lineno), f"there is no block '{node.name}'", suggest(node.name, BLOCKS)
            )
        elif isinstance(node, nodes.Extends):
            faults.add(file.place(node.lineno), "the file's name says what it extends", "Remove this line.")
        elif isinstance(node, nodes.Output):
            for part in node.nodes:
                if not isinstance(part, nodes.TemplateData) or part.data.strip():
                    mend = f"Put it in a block: {', '.join(BLOCKS)}."
                    faults.add(file.place(part.lineno), "this text would not be printed", mend)
    faults.raise_any()

"""Takes out the files that an HTML or PDF report carries."""

import base64
import io
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from hydrospec import limits
from hydrospec.errors import Unreadable
from hydrospec.readers.manifest import MANIFEST

if TYPE_CHECKING:
    from pypdf import PdfReader

EVIDENCE_LINK = b'<a id="evidence" href="data:application/zip;base64,'

_ASK = "Ask for the HTML or PDF file as hydrospec wrote it: a printed or converted copy carries nothing."


def embedded_files(report: bytes) -> dict[str, bytes]:
    """By name. The manifest is among them."""
    if report.startswith(b"PK"):
        raise Unreadable("a Word report is made to be edited, and carries nothing to recompute it from", _ASK)
    with damage_reported():
        files = _from_pdf(report) if is_pdf(report) else _from_html(report)
    if MANIFEST not in files:
        raise Unreadable("this file carries nothing to recompute it from", _ASK)
    return files


@contextmanager
def damage_reported() -> Iterator[None]:
    try:
        yield
    except Unreadable:
        raise
    except Exception as error:  # a damaged file may fail in any way
        raise Unreadable(f"the file is damaged ({error})", _ASK) from error


def is_pdf(report: bytes) -> bool:
    return b"%PDF-" in report[:1024]


def open_pdf(report: bytes) -> "PdfReader":
    import logging

    from pypdf import PdfReader

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    return PdfReader(io.BytesIO(report))


def split_html(report: bytes) -> tuple[bytes, bytes]:
    """The page without the encoded files, and those files."""
    before, link, rest = report.rpartition(EVIDENCE_LINK)
    payload, quote, after = rest.partition(b'"')
    return (before + link + quote + after, payload) if link else (report, b"")


def _from_html(report: bytes) -> dict[str, bytes]:
    if EVIDENCE_LINK not in report:
        return {}
    with zipfile.ZipFile(io.BytesIO(base64.b64decode(split_html(report)[1]))) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > limits.REPORT_BYTES:
            raise Unreadable(f"it unpacks to more than the limit of {limits.REPORT_BYTES // 2**20} MB")
        return {name: archive.read(name) for name in archive.namelist()}


def _from_pdf(report: bytes) -> dict[str, bytes]:
    # Of two attachments with one name, a viewer might show either.
    return {name: b"".join(versions) for name, versions in open_pdf(report).attachments.items()}

"""The report of a run, as a page and as a PDF. Both are made from results.json alone."""

from typing import Any


def report_page(document: dict[str, Any]) -> str:
    return ""


def report_pdf(document: dict[str, Any]) -> bytes:
    return b""

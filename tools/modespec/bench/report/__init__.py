"""The report of a run, as a page and as a PDF. Both are made from results.json alone."""

from modespec.bench.report.page import report_page
from modespec.bench.report.pdf import report_pdf

__all__ = ["report_page", "report_pdf"]

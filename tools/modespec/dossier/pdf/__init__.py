"""evidence.pdf: the evidence as a document to print and sign."""

from modespec.dossier.pdf.document import render_pdf

__all__ = ["render_pdf"]

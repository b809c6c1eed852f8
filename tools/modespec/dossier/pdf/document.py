"""Puts the chapters in order and has typst set them."""

from datetime import datetime

from modespec.dossier.pdf.assurance import assurance
from modespec.dossier.pdf.bench import bench
from modespec.dossier.pdf.configuration import configuration
from modespec.dossier.pdf.failures import failures
from modespec.dossier.pdf.field import field
from modespec.dossier.pdf.gaps import gaps
from modespec.dossier.pdf.matrix import matrix
from modespec.dossier.pdf.outcomes import Outcomes
from modespec.dossier.pdf.requirements import requirements
from modespec.dossier.pdf.signing import running_lines, signatures, title_page
from modespec.dossier.pdf.totals import totals
from modespec.evidence.documents import Json
from modespec.typesetting import typeset

TITLE = "Mode S transponder evidence"


def render_pdf(evidence: Json) -> bytes:
    """The same evidence always gives the same bytes. The file is PDF/A-2b, for archives."""
    outcomes = Outcomes(evidence)
    return typeset(
        {
            "title": TITLE,
            "running": running_lines(evidence),
            "front": title_page(evidence),
            "chapters": [
                configuration(evidence),
                totals(evidence),
                failures(evidence),
                matrix(evidence, outcomes),
                requirements(evidence, outcomes),
                gaps(evidence),
                assurance(evidence),
                *([bench(evidence["bench"])] if evidence.get("bench") else []),
                *([field(evidence["field"])] if evidence.get("field") else []),
                signatures(evidence),
            ],
        },
        datetime.fromisoformat(evidence["created"]),
    )

"""index.html: the evidence, its diagrams and the script that shows them, in one file."""

import json
from base64 import b64encode
from hashlib import sha256
from importlib.resources import files

from jinja2 import Environment, PackageLoader, StrictUndefined

from modespec.dossier.page.diagrams import draw_charts
from modespec.evidence.documents import Json

# They share one scope, and each uses only those before it.
_SCRIPTS = (
    *("dom", "data", "parts", "lists", "timeline", "model", "checks", "reviews", "field", "bench"),
    *("requirements", "clauses", "overview", "background", "search", "app"),
)
_ONLY_FOR_DIFF = ("meanings", "fingerprints")


def render_page(evidence: Json) -> bytes:
    sources = [(files(__name__) / f"script/{name}.js").read_text("utf-8") for name in _SCRIPTS]
    script = "\n".join(['"use strict";', *sources])
    data = _without_fingerprints(evidence) | {
        "requirements": list(map(_without_fingerprints, evidence["requirements"])),
        "diagrams": draw_charts(evidence["model"]["charts"]),
    }
    environment = Environment(
        loader=PackageLoader(__name__, "."), autoescape=True, undefined=StrictUndefined
    )
    page = environment.get_template("page.html").render(
        evidence=evidence,
        # Without a "<", no text can end the element that holds it.
        data=json.dumps(data, separators=(",", ":")).replace("<", "\\u003c"),
        script=script,
        script_hash=b64encode(sha256(script.encode()).digest()).decode(),
    )
    return page.encode(errors="backslashreplace")


def _without_fingerprints(document: Json) -> Json:
    return {key: value for key, value in document.items() if key not in _ONLY_FOR_DIFF}

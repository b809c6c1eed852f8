"""index.html: one file that needs no network and no script."""

import re

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from modespec.bench import wording
from modespec.bench.report import contents, standing
from modespec.bench.report.drawing import drawing
from modespec.bench.report.standing import Json

# Control characters, those that turn the text around, and halves that UTF-8 cannot hold.
_UNSHOWABLE = re.compile("[\0-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")


def report_page(document: Json) -> str:
    environment = Environment(
        loader=PackageLoader(__package__, "."),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals.update(
        wording=wording,
        contents=contents,
        standing=standing,
        drawing=lambda diagram: Markup(drawing(diagram)),
    )
    page = environment.get_template("page.html").render(run=document)
    return _UNSHOWABLE.sub(lambda found: f"[U+{ord(found[0]):04X}]", page)

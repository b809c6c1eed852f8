"""Documents to print and sign, as PDF.

Python decides what is said, as a tree of blocks. The `.typ` files decide how a block looks. The
tree reaches typst as JSON, so no text is ever read as markup.
"""

import json
from datetime import datetime
from pathlib import Path
from typing import Any

from modespec.typesetting.blocks import Json, Svg
from modespec.typesetting.characters import printable


def typeset(document: Json, created: datetime) -> bytes:
    """The same document always gives the same bytes. The file is PDF/A-2b, for archives."""
    import typst

    parts = ("year", "month", "day", "hour", "minute", "second")
    dated = document | {"created": {part: getattr(created, part) for part in parts}}
    folder = Path(__file__).parent
    return typst.compile(
        folder / "document.typ",
        root=folder,
        ignore_system_fonts=True,
        sys_inputs={"document": json.dumps(_printable(dated))},
        # This also makes typst refuse a character that it has no glyph for.
        pdf_standards=["a-2b"],
        pdf_tags=False,
    )


def _printable(tree: Any) -> Any:
    if isinstance(tree, Svg):
        return tree.source
    if isinstance(tree, str):
        return printable(tree)
    if isinstance(tree, dict):
        return {key: _printable(value) for key, value in tree.items()}
    if isinstance(tree, list | tuple):
        return [_printable(each) for each in tree]
    return tree

"""The pieces that a chapter is made of. blocks.typ draws each kind."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

from modespec.typesetting.characters import LONGEST_WORD, printable

Json: TypeAlias = dict[str, Any]
Text: TypeAlias = "str | Json | Sequence[Text]"
Field: TypeAlias = tuple[Text, Text]

# Each state has its word and its mark, so that colour carries nothing of its own.
MARKS = {
    **dict.fromkeys(("verified", "passed", "proved", "accepted", "right"), "✓"),
    **dict.fromkeys(("open", "unreviewed", "recorded"), "○"),
    **dict.fromkeys(("manual", "attested", "unresolved"), "◆"),
    **dict.fromkeys(("not-applicable", "not-run", "not-credited"), "\u2212"),
    **dict.fromkeys(("suspect", "lapsed", "incomplete"), "▲"),
}
_CODE_LETTER_MM = 1.5  # in a dense table
_LINES_KEPT_TOGETHER = 55


@dataclass(frozen=True)
class Svg:
    """A drawing of our own making, whose text is already printable."""

    source: str


def code(text: str) -> Json:
    return {"kind": "code", "text": text}


def strong(text: Text) -> Json:
    return {"kind": "strong", "text": text}


def faint(text: Text) -> Json:
    return {"kind": "faint", "text": text}


def narrow(text: str) -> Text:
    """For a narrow column: text with a word that may not fit there can be broken anywhere."""
    if re.fullmatch(r"[\d.]{,18}", text) or max(map(len, text.split(" "))) <= 12:
        return text
    return {"kind": "narrow", "text": text}


def state(name: str) -> Json:
    """A verdict or an outcome. One that is not known here is drawn as a failure."""
    mark = MARKS.get(name, "✗")
    return {"kind": "state", "mark": mark, "text": name.replace("-", " ")}


def reference(requirement_id: str) -> Json:
    return {"kind": "reference", "text": requirement_id}


def page_of(requirement_id: str) -> Json:
    return {"kind": "page", "text": requirement_id}


def place(entry: Json) -> Json:
    return faint(f"{entry['file']}:{entry['line']}")


def joined(parts: Iterable[Text], separator: str = "\n") -> list[Text]:
    return [each for part in parts for each in (separator, part)][1:]


def chapter(title: str, blocks: Iterable[Json]) -> Json:
    return {"title": title, "blocks": list(blocks)}


def section(title: str, anchor: str | None = None, status: Text = "") -> Json:
    """References to `anchor` lead here."""
    return {"kind": "section", "text": title, "anchor": anchor, "status": status}


def caption(text: Text) -> Json:
    """Over a table or a list."""
    return {"kind": "caption", "text": text}


def band(text: Text) -> Json:
    """A table's only cell in its row, which heads the rows below."""
    return {"kind": "band", "text": text}


def wide(text: Text) -> Json:
    """A table's second cell, which takes the rest of its row."""
    return {"kind": "wide", "text": text}


def gauge(low: float, high: float, value: float, spread: float, *, is_good: bool) -> Json:
    """A value between its limits. All are shares of the gauge's width."""
    return {"kind": "gauge", "allowed": [low, high], "at": value, "spread": spread, "good": is_good}


def drawings(titled: Iterable[tuple[str, str]]) -> Json:
    """Two to a row. Each is a title, and the source of an SVG."""
    return {"kind": "drawings", "all": [(title, Svg(source)) for title, source in titled]}


def paragraph(*text: Text) -> Json:
    return {"kind": "paragraph", "text": text}


def small_print(text: Text) -> Json:
    return {"kind": "small", "text": text}


def listing(lines: Iterable[str]) -> Json:
    return {"kind": "listing", "lines": list(lines)}


def fields(rows: Iterable[Field]) -> Json:
    return {"kind": "fields", "rows": list(rows)}


def column(title: Text, width_mm: float | None = None, align: str = "left") -> Json:
    """Columns without a width share what is left."""
    return {"title": title, "width": width_mm, "align": align}


def code_column(title: str, names: Iterable[str]) -> Json:
    """As wide as the longest name, up to the length at which a name may be broken."""
    longest = max(map(len, [title, *names]))
    return column(title, 3 + _CODE_LETTER_MM * min(longest, LONGEST_WORD))


def table(columns: Sequence[Json], rows: Iterable[Sequence[Text]], dense: bool = False) -> Json:
    cells = [cell for row in rows for cell in row]
    return {"kind": "table", "columns": columns, "cells": cells, "dense": dense}


def signature_block(roles: Sequence[str]) -> Json:
    return {"kind": "signatures", "roles": roles, "blanks": ["Name", "Date", "Signature"]}


def in_columns(blocks: Iterable[Json]) -> Json:
    return {"kind": "columns", "blocks": list(blocks)}


def entry(
    name: str, title: str, status: Text, text: str, rows: Iterable[Field], anchor: bool = False
) -> Json:
    """One requirement or failure. With `anchor`, references to `name` lead here."""
    heading = {"name": name, "title": title, "status": status, "anchor": anchor}
    labelled = list(rows)
    body = {"kind": "entry", **heading, "text": text, "rows": labelled}
    # What is kept on one page must be sure to fit on one, or its end would be cut off.
    return body | {"whole": len(labelled) + _most_lines(body) <= _LINES_KEPT_TOGETHER}


def _most_lines(tree: object) -> float:
    """A bound that holds even if every letter is one of the widest."""
    if isinstance(tree, str):
        return tree.count("\n") + len(printable(tree)) / 40
    if isinstance(tree, dict):
        parts = (value for key, value in tree.items() if key != "kind")
        return len(tree.get("lines", ())) + sum(map(_most_lines, parts))
    return sum(map(_most_lines, tree)) if isinstance(tree, list | tuple) else 0

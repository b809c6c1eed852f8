"""Going on with a run that was interrupted. Only the same run may go on."""

import json
from pathlib import Path
from typing import Any

from modespec.bench.document import Document
from modespec.bench.workbench import Finished
from modespec.inputs.errors import InputError, Location

_SAME = ("modespec", "set", "subject", "unit", "settings", "instrument")


def resumed(earlier: Document, fresh: Document, path: Path) -> tuple[Document, dict[str, Finished]]:
    """The document to go on with, and its procedures that ran to their end."""
    now = json.loads(json.dumps(fresh))
    for key in _SAME:
        if difference := _difference(key, earlier[key], now[key]):
            cause = f"is of another run: {difference}. Give the same options, or leave out --resume"
            raise InputError(cause, Location(path))
    if set(earlier["planned"]) != set(now["planned"]):
        cause = f"is of a run of other procedures, {' '.join(earlier['planned'])}: name the same"
        raise InputError(cause, Location(path))
    kept = {each["id"]: each for each in earlier["procedures"] if each["started"]}
    return fresh | {"created": earlier["created"]}, kept


def _difference(name: str, then: Any, now: Any) -> str | None:
    if isinstance(then, dict) and isinstance(now, dict):
        found = (_difference(key, then.get(key), now.get(key)) for key in then | now)
        return next(filter(None, found), None)
    if then == now:
        return None
    return f"its {name} was {json.dumps(then)[:80]}, and is now {json.dumps(now)[:80]}"

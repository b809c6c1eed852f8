"""What the operator sees of a run that asks nothing: progress, and a line as each part ends."""

import sys
from collections.abc import Sequence
from typing import TYPE_CHECKING

from modespec.bench.procedure import Procedure
from modespec.bench.traffic import Watcher
from modespec.bench.wording import result_lines

if TYPE_CHECKING:
    from modespec.bench.workbench import Finished, Workbench

_MOST_SHOWN = 5  # of a procedure's results that did not pass
_WORDS = {"not-applicable": "N/A"}


class Console:
    """Verdicts go to standard output, and all else to standard error."""

    def __init__(self, procedures: Sequence[Procedure], *, verbose: bool = False) -> None:
        self.watchers: list[Watcher] = []
        self._total, self._verbose = len(procedures), verbose
        self._width = max(len(each.id) for each in procedures)
        self._begun: set[str] = set()

    def say(self, message: str) -> None:
        print(printable(message), file=sys.stderr, flush=True)

    def approves(self, procedure: Procedure, workbench: "Workbench") -> bool:
        return True

    def started(self, procedure: Procedure) -> None:
        self._begun.add(procedure.id)
        self.say(f"[{len(self._begun)}/{self._total}] Running {procedure.id}: {procedure.title}")

    def step(self, title: str) -> None:
        self.say(f"  {title}")

    def ended(self, finished: "Finished", *, earlier: bool = False) -> None:
        self._begun.add(finished["id"])
        verdict, results = finished["verdict"], finished["results"]
        word = _WORDS.get(verdict, verdict.upper())
        lines = [
            f"{word:7} {finished['id']:{self._width}}  {finished['title']}{' (kept)' * earlier}"
        ]
        unshown = 0
        if not self._verbose:
            wanted = "failed" if verdict == "failed" else "unresolved"
            results = [each for each in results if each["outcome"] == wanted]
            results, unshown = results[:_MOST_SHOWN], len(results[_MOST_SHOWN:])
        more = [line for each in results for line in result_lines(each)] or [finished["reason"]]
        if unshown:
            more.append(f"and {unshown} more: see the report, or use --verbose")
        lines += [f"{'':8}{line}" for line in more if line]
        print("\n".join(map(printable, lines)), flush=True)

    def wants_again(self, finished: "Finished") -> bool:
        return False


def printable(text: str) -> str:
    """A unit's or a user's text, with nothing that a terminal would obey."""
    return "".join(each if each.isprintable() else repr(each)[1:-1] for each in text)

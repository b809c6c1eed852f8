"""What an argument stands for: a frame in hex, a log file, a feed, or standard input."""

import io
import os
import re
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import cast

from modespec.inputs.errors import InputError, Location
from modespec.logs.columns import frame_in
from modespec.logs.feeds import FEED_PREFIX, Feed
from modespec.logs.reading import read_log
from modespec.logs.records import LoggedFrame, NotALogError, Problem, Record
from modespec.radio.sample_formats import format_of_suffix

_SAMPLES = "is no log: if it holds IQ samples, `modespec receive` makes a log of them"


@dataclass(frozen=True)
class Source:
    name: str
    path: Path | None = None
    frame: LoggedFrame | None = None
    feed: Feed | None = None

    @classmethod
    def of(cls, argument: str) -> "Source":
        if argument == "-":
            return cls("standard input")
        if argument.lower().startswith(FEED_PREFIX):
            return cls(argument, feed=Feed.at(argument))
        digits = "".join(argument.split())
        frame = frame_in("", digits)
        if isinstance(frame, LoggedFrame):
            return cls("argument", frame=frame)
        if not argument:
            raise InputError("an argument is empty")
        path = Path(argument)
        try:
            path.stat()
        except OSError as error:
            if re.fullmatch("[0-9A-Fa-f]*", digits):
                cause = f"a frame has 14 or 28 hex digits, not {len(digits)}"
            else:
                cause = f"{error.strerror}, and it is no frame of 14 or 28 hex digits"
            raise InputError(f"{argument!r}: {cause}") from None
        if path.is_dir():
            raise InputError("is a folder: name the logs in it", Location(path))
        return cls(argument, path=path)

    def reads(self, path: Path) -> bool:
        """Whether writing to that path would destroy this input."""
        if self.frame or self.feed or not os.path.isfile(path):  # noqa: PTH113 (Path.is_file can raise)
            return False
        own = self.path.stat() if self.path else os.fstat(sys.stdin.fileno())
        return os.path.samestat(own, path.stat())

    @property
    def is_live(self) -> bool:
        """Whether its frames may be slow to come."""
        return not self.frame and (self.path is None or not self.path.is_file())

    def records(self, report: Callable[[str], None]) -> Iterator[list[Record]]:
        """Each list holds those that came without waiting. A feed reports its connections."""
        if self.frame:
            yield [self.frame]
        elif self.feed:
            yield from self.feed.records(lambda news: report(f"{self.name}: {news}"))
        elif self.path is None:
            yield from read_log(cast(io.BufferedIOBase, sys.stdin.buffer))
        else:
            try:
                file = self.path.open("rb")
            except OSError as error:
                raise NotALogError(Problem("", f"cannot be read: {error.strerror}")) from None
            with file:
                try:
                    yield from read_log(file)
                except NotALogError:
                    if _is_named_as_samples(self.path):
                        raise NotALogError(Problem("", _SAMPLES)) from None
                    raise


def _is_named_as_samples(path: Path) -> bool:
    suffix = path.suffix.lower()
    return bool(format_of_suffix(suffix)) or suffix.startswith((".sigmf", ".wav"))

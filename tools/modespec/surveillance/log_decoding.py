"""Decodes the frames of several sources, and accounts for every record that gives none."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from typing import Any, Protocol

from modespec.logs.batches import FrameBatch, read_batches
from modespec.logs.interruption import Interruption
from modespec.logs.records import NotALogError, Problem
from modespec.logs.sources import Source
from modespec.messages.codec import Codec
from modespec.surveillance.batches import DecodedBatch

# Each is marked in the output anyway, and a log from which parity was stripped has nothing else.
MAX_PARITY_MESSAGES = 10


class BatchDecoder(Protocol):
    codec: Codec

    def decode(self, frames: Sequence[str], times_s: Any) -> DecodedBatch: ...


class LogDecoding:
    """`report` gets each message for standard error. Ctrl-C ends the input, and loses nothing."""

    def __init__(
        self,
        decoder: BatchDecoder,
        report: Callable[[str], None],
        *,
        prompt: bool = True,
        without_parity: str = "try --parity-removed",
    ) -> None:
        """Unless `prompt`, even the frames of a live source wait until their batch is full.

        `without_parity` is the advice for a log from which the parity was taken.
        """
        self._decoder = decoder
        self._report = report
        self._prompt = prompt
        self._without_parity = without_parity
        self._interruption = Interruption()
        self.refused_sources = 0
        self.damaged_records = 0
        self.cut_short = False  # interrupted in an input that would have ended by itself

    def batches(self, sources: Sequence[Source]) -> Iterator[tuple[FrameBatch, DecodedBatch]]:
        with self._interruption.expected():
            for number, source in enumerate(sources, 1):
                try:
                    yield from self._batches_of(source)
                except NotALogError as error:
                    self._report(f"{source.name}{error.problem.place}: {error.problem.cause}")
                    self.refused_sources += 1
                if self._interruption.happened:
                    self.cut_short = number < len(sources) or not source.is_live
                    return

    def _batches_of(self, source: Source) -> Iterator[tuple[FrameBatch, DecodedBatch]]:
        frames = failed = zeroed = bad = 0
        passed_over: Counter[str] = Counter()
        for batch in read_batches(
            source,
            self._decoder.codec,
            prompt=self._prompt and source.is_live,
            report=self._report,
            interruption=self._interruption,
        ):
            decoded = self._decoder.decode(batch.frames, batch.times_s)
            failures = decoded.failed_parity()
            zeroed += sum(batch.frames[row].endswith("000000") for row in failures)
            told = [
                (row, Problem(batch.places[row], f"{batch.frames[row]} fails its parity check"))
                for row in failures[: max(0, MAX_PARITY_MESSAGES - failed)]
            ]
            for _, problem in sorted(batch.problems + told, key=lambda found: found[0]):
                self._report(f"{source.name}{problem.place}: {problem.cause}")
            frames += len(batch.frames)
            failed += len(failures)
            bad += len(batch.problems)
            passed_over += batch.passed_over
            if batch.frames:
                yield batch, decoded
        self.damaged_records += failed + bad
        if not source.frame:
            others = "".join(f", {kind} {count}" for kind, count in passed_over.items())
            self._report(
                f"{source.name}: frames {frames}, failed parity {failed}, bad records {bad}{others}"
            )
            self.refused_sources += bad > 0 and frames == 0
        if 2 * zeroed > frames > MAX_PARITY_MESSAGES:
            self._report(f"{source.name}: its parity fields are zero: {self._without_parity}")

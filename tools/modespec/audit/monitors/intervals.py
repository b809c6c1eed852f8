"""The intervals between squitters of one type.

A lost frame turns two intervals into their sum. So an interval that is too short, or that lies
between the sums, cannot come from loss. Errors of the stamps spill over both ends of a band alike,
and they show in the aircraft's other streams too.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy

from modespec.audit.chance import LATE_SHARE, too_few, too_many
from modespec.audit.findings import Array, Finding, cited, counted
from modespec.audit.rulebook import Band
from modespec.audit.streams import ENOUGH_SINGLES, LATEST_REPEAT_S, REPEAT_S, Stream, is_repeat
from modespec.audit.stretch import Stretch, runs
from modespec.audit.witnesses import Witnesses

_DELAY_S = 0.005  # a squitter may wait for a transaction, or for another squitter
_FASTEST_SCAN_S = 3.5  # all-call replies to one radar come at least this far apart
_WELL_MEASURED = 100
_SUPPORT = 1e-3  # the chance allowed in a test that only backs up another

Fault = tuple[Array, str]  # the intervals to blame, and why


def judge(aircraft: Stretch) -> Iterator[Finding]:
    for stream in aircraft.streams:
        yield from _Rhythm(stream, aircraft).findings()
    if not aircraft.streams:
        reason = aircraft.untimed or "No two squitters of one type were heard in succession."
        requirement = "ESR-001" if aircraft.frames["extended"].any() else "ASQ-002"
        yield Finding(requirement, "inconclusive", reason, cited(aircraft.frames))


@dataclass
class _Rhythm:
    stream: Stream
    aircraft: Stretch

    def __post_init__(self) -> None:
        self.witnesses = Witnesses.of(self.stream, self.aircraft.streams)
        self.others = self.witnesses.sound
        errors = self.stream.resolution_s, self.witnesses.jitter_s, self.aircraft.disorder_s
        self.error = max(errors) + _DELAY_S
        self.intervals = self.stream.intervals
        self.band_of = self.stream.band_of(self.error)
        self.short = self.intervals < self.stream.fastest.low - self.error
        self.between = ~self.short & ~_is_a_sum(self.intervals, self.stream, self.error)
        # A reply to an all-call with II=0 is the same frame as an acquisition squitter.
        self.may_be_replies = self.stream.name == "acquisition"

    def findings(self) -> Iterator[Finding]:
        fault = self._too_fast()
        if self.witnesses.trust_the_stamps:
            fault = fault or self._too_slow()
        if fault and (not self.may_be_replies or self._is_random(self.intervals[fault[0]])):
            blamed, why = fault
            typical = max(_DELAY_S, float(numpy.quantile(self.intervals[blamed], 0.25)))
            band, requirement = min(
                self.stream.bands, key=lambda each: abs(numpy.log(typical / numpy.mean(each[0])))
            )
            reason = f"{self.stream.name.capitalize()} squitters are due every {band}, but {why}."
            frames = cited(self.stream.frames, self.stream.rows_around(blamed))
            yield Finding(requirement, "violated", reason, frames)
            return
        for number, (band, requirement) in enumerate(self.stream.bands):
            yield self._without_fault(number, band, requirement)

    def _too_fast(self) -> Fault | None:
        count, total = int(self.short.sum()), len(self.intervals)
        if not too_many(count, total, LATE_SHARE):
            return None
        if not too_many(count, count + int(self.between.sum()), 0.5):
            return None
        short = self.intervals[self.short]
        if self.may_be_replies:
            # Replies fall anywhere between squitters, so they would leave no least interval.
            least = numpy.quantile(short, 0.02)
            if count < _WELL_MEASURED / 2 or least < max(1.5 * REPEAT_S, 0.6 * numpy.median(short)):
                return None
        # A late repeat makes two short intervals, and would make them in the other streams too.
        slowest = max(self.others, key=lambda each: each.fastest.low, default=None)
        slowest = self.witnesses.slowest if self.witnesses.spoilt else slowest
        if slowest and 6 * slowest.resolution_s > slowest.fastest.low:
            slowest = None  # coarse stamps would hide a repeat that falls near its next frame
        alone = slowest and too_few(
            _count_short(slowest), len(slowest.intervals), count / total / 2, _SUPPORT
        )
        distinct = int((~is_repeat(self.stream.frames, LATEST_REPEAT_S)[self.stream.ends]).sum())
        if not alone and self.intervals.sum() + LATEST_REPEAT_S >= distinct * self._low:
            return None
        return self.short, (
            f"{count:,} of {total:,} intervals are shorter (typically {numpy.median(short):.2f} s)"
            ", which neither repeats nor the stamps' errors explain"
        )

    def _too_slow(self) -> Fault | None:
        fault = self._between_sums() or self._never_single()
        # At its fast rate, aircraft status has to give way to the limit on the total.
        if fault and self.stream.name == "aircraft status":
            slowest, _ = self.stream.bands[-1]
            return fault if numpy.median(self.intervals[fault[0]]) > slowest.high else None
        return fault

    def _between_sums(self) -> Fault | None:
        measured = self.witnesses.agree and not self.may_be_replies
        measured &= any(len(each.singles) >= _WELL_MEASURED for each in self.others)
        measured &= bool(self.short.mean() < LATE_SHARE)
        low, high = self.stream.fastest
        between = self.between if measured else self.between & (self.intervals < 2 * low)
        mirrored = self.short
        if not self.others:
            # With no measure of the stamps' errors, allow for those of double intervals too.
            over = self.intervals - 2 * high
            mirrored = mirrored | ((over > self.error) & (over < 2 * low - high - self.error))
        # An interval that spans a change of rate may have any length.
        changes = len(runs(self.band_of[self.band_of >= 0])[0][1:])
        count, total = int(between.sum()) - changes, len(self.intervals)
        if not too_many(count, total, LATE_SHARE):
            return None
        # The lag of a late repeat never comes twice in a row, as a slow unit's intervals do.
        if not measured and 4 * (between[1:] & between[:-1]).sum() < count * count / total:
            return None
        if not measured and not too_many(count, count + int(mirrored.sum()), 0.5):
            return None
        return between, (
            f"{between.sum():,} of {total:,} intervals (typically "
            f"{numpy.median(self.intervals[between]):.2f} s) are neither lawful nor a sum of "
            "lawful ones, so lost frames do not explain them"
        )

    def _never_single(self) -> Fault | None:
        """Slow squitters that look like lawful ones with frames lost."""
        singles, total = int((self.band_of >= 0).sum()), len(self.intervals)
        shortest = float(numpy.quantile(self.intervals, LATE_SHARE))
        if singles > LATE_SHARE * total or shortest < self._low:
            return None
        if self.may_be_replies and shortest > _FASTEST_SCAN_S:
            return None
        for other in self.others:
            if not too_few(singles, total, len(other.singles) / len(other.intervals) / 2):
                continue
            # A feed that thins out frames by time would have dropped the other's short intervals.
            margin = self.error + (self.stream.fastest.high - self._low) / 2
            passed = (other.singles < shortest - margin).sum() >= ENOUGH_SINGLES
            if passed or self._is_no_sum_of_two(shortest):
                return self.intervals <= numpy.median(self.intervals), (
                    f"{singles or 'none'} of {total:,} intervals are that short (the shortest are "
                    f"about {shortest:.2f} s), while its {other.name} squitters come through at "
                    "their lawful rate"
                )
        return None

    def _is_no_sum_of_two(self, shortest: float) -> bool:
        """Sums of two even draws crowd the middle of their range. These do not."""
        low, high = (2 * each for each in self.stream.fastest)
        doubles = self.intervals[(self.intervals >= low - self.error) & (self.intervals <= high)]
        quarter = (high - low) / 4
        outer = int(((doubles < low + quarter) | (doubles > high - quarter)).sum())
        share = ((quarter + self.error) / (2 * quarter)) ** 2 if quarter else 1
        return shortest < low + quarter and too_many(outer, len(doubles), share)

    def _is_random(self, intervals: Array) -> bool:
        """An interrogator keeps a steady beat, and a squitter does not."""
        first = intervals[intervals < 1.5 * numpy.quantile(intervals, LATE_SHARE) + self.error]
        return bool(numpy.ptp(numpy.quantile(first, [0.1, 0.9])) > 2 * self.error)

    @property
    def _other_streams(self) -> list[Stream]:
        return [each for each in self.aircraft.streams if each is not self.stream]

    @cached_property
    def _low(self) -> float:
        return self.stream.fastest.low

    def _without_fault(self, number: int, band: Band, requirement: str) -> Finding:
        own, name, total = self.band_of == number, self.stream.name, len(self.intervals)
        if number:
            # Loss at a faster rate gives such an interval now and then, but not a run of them.
            first, last = runs(own)
            own = own & numpy.repeat(last - first >= 2, last - first + 1)
            # So does hearing one antenna of two, unless some stream is heard at a single interval.
            own &= any(2 * len(each.singles) > len(each.intervals) for each in self._other_streams)
        strays = int(self.short.sum() + self.between.sum())
        if self.error > (band.high - band.low) / 2 + 2 * _DELAY_S:
            why = f"The stamps are good to {self.error:.2f} s, too coarse for {name} intervals"
        elif strays > LATE_SHARE * total:
            cause = "replies to all-calls" if self.may_be_replies else "reception"
            why = f"{cause.capitalize()} may explain why {strays:,} of {total:,} {name} intervals"
            why += " fit no multiple"
        elif not number and total >= ENOUGH_SINGLES and (self.band_of < 0).all():
            why = f"As when one antenna of two is heard, no {name} interval in {total:,} is"
            why += " a single one"
        elif own.sum() < ENOUGH_SINGLES:
            why = f"Too little was heard: {own.sum()} in {counted(total, name + ' interval')}"
            why += " had the single length"
        else:
            reason = (
                f"{own.sum():,} {name} intervals lie within {band}, to {self.error:.3f} s, and "
                f"of all {total:,} heard, {total - strays:,} are lawful or a sum of lawful ones."
            )
            frames = cited(self.stream.frames, self.stream.rows_around(own)[:2])
            return Finding(requirement, "consistent", reason, frames)
        return Finding(requirement, "inconclusive", f"{why} of {band}.", cited(self.stream.frames))


def _count_short(stream: Stream) -> int:
    return int((stream.intervals < stream.fastest.low - stream.resolution_s - _DELAY_S).sum())


def _is_a_sum(intervals: Array, stream: Stream, error_s: float) -> Array:
    """Whether some lawful intervals add up to each of these."""
    longest = float(intervals.max()) + error_s
    lows = highs = numpy.zeros(1)
    for (low, high), _ in stream.bands:
        counts = numpy.arange(int(longest / max(low, REPEAT_S)) + 1)
        lows, highs = numpy.add.outer(lows, counts * low), numpy.add.outer(highs, counts * high)
        lows, highs = lows[lows <= longest], highs[lows <= longest]
    order = lows.argsort()
    reach = numpy.maximum.accumulate(highs[order])
    below = lows[order].searchsorted(intervals + error_s, "right") - 1
    return numpy.asarray(intervals - error_s <= reach[below])

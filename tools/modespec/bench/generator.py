"""The station's pulse generator: trains of trials, and the replies that each one draws."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from modespec.bench.frames import Expected, Heard, Interrogation
from modespec.bench.signals import Signal
from modespec.bench.station import CLEAR_OF_SQUITTER_NS, SECOND_NS, Station, Tally
from modespec.signals.modulation import Modulator
from modespec.units.interface import InconclusiveError

MODE_AC_RATE_HZ, MODE_S_RATE_HZ = 450, 50
REPLY_WINDOW_NS = 200_000  # longer than any interrogation's rest, and the delay of its reply
THRESHOLD_PERCENT = 90

_EARLY_NS = 2_000  # a Mode A/C reply to an all-call begins about when P4 does
_LEAD_NS = 100_000
_ODD_NS = 13  # keeps the trials out of step with a unit's sampling clock
_LONGEST_TRAIN_NS = 20 * SECOND_NS
_MOST_EMPTY_TRAINS = 5


@dataclass(slots=True)
class Trial:
    zero_ns: int
    replies: list[Heard] = field(default_factory=list)
    earlier: list[Heard] = field(default_factory=list)  # to signals before the trial's zero


@dataclass(frozen=True)
class Probe:
    """One kind of trial. Its zero is what the delay of the judged reply counts from."""

    signals: Sequence[Signal]
    expected: Expected
    rate_hz: float
    asked: Interrogation | None = None  # only for a DF11 with a code other than 0
    background: Callable[[int], Sequence[Mapping[str, Any]]] | None = None  # bursts, by duration
    carriers: Sequence[Mapping[str, Any]] = ()
    suppress: Mapping[str, float] | None = None


def rate_of(asked: Interrogation) -> float:
    return MODE_AC_RATE_HZ if asked.mode in ("A", "C") else MODE_S_RATE_HZ


class Generator:
    def __init__(self, bench: Station) -> None:
        self._bench, self.modulator = bench, Modulator(bench.conditions.project)

    def signal(self, asked: Interrogation, level_dbm: float, **more_dbm: float) -> Signal:
        """Nominal. `more_dbm` adds S1, P2 or P5, as `p2_dbm=-50` does."""
        if asked.frame:
            return Signal(self.modulator.mode_s_interrogation(asked.frame, level_dbm, **more_dbm))
        return Signal(self.modulator.interrogation(str(asked.mode), level_dbm, **more_dbm))

    def probe(
        self, asked: Interrogation, expected: Expected, level_dbm: float, antenna: str = "bottom"
    ) -> Probe:
        return Probe([self.signal(asked, level_dbm).on(antenna)], expected, rate_of(asked), asked)

    def send(self, duration_ns: int, **keys: Any) -> list[Heard]:
        """One op `pulses`, from now. It must hold all of its pulses, and 1 µs more."""
        bench = self._bench
        request = {"t": bench.now_ns, "op": "pulses", "duration_ns": duration_ns, **keys}
        replies = bench.request(request)
        bench.now_ns += duration_ns
        return replies

    def trials(self, probe: Probe, count: int, measure: Sequence[str] = ()) -> list[Trial]:
        """A trial that a squitter may have masked is void, and another takes its place."""
        period_ns = round(SECOND_NS / probe.rate_hz) + _ODD_NS
        trials: list[Trial] = []
        empty = 0
        while len(trials) < count:
            wanted = min(count - len(trials), max(_LONGEST_TRAIN_NS // period_ns, 1))
            trials += (train := self._train(probe, wanted, period_ns, measure))
            empty = 0 if train else empty + 1
            if empty == _MOST_EMPTY_TRAINS:
                raise InconclusiveError("the unit's squitters leave no room for interrogations")
        return trials

    def answered(self, probe: Probe, count: int, measure: Sequence[str] = ()) -> list[Trial]:
        """Those of so many trials that drew the expected reply."""
        is_met_by, address = probe.expected.is_met_by, self._bench.address
        trials = self.trials(probe, count, measure)
        return [each for each in trials if is_met_by(each.replies, probe.asked, address)]

    def tally(self, probe: Probe, count: int) -> Tally:
        return Tally(len(self.answered(probe, count)), count)

    def _train(
        self, probe: Probe, count: int, period_ns: int, measure: Sequence[str]
    ) -> list[Trial]:
        bench = self._bench
        bench.now_ns = max(bench.now_ns, bench.free_ns)
        starts = [signal.start_ns for signal in probe.signals]
        starts += [probe.suppress["start_ns"]] if probe.suppress else []
        before_ns = round(max(-min(starts), 0))
        first_ns, known = bench.now_ns + _LEAD_NS + before_ns, len(bench.squitters)
        duration_ns = count * period_ns
        timing = {"at_ns": _LEAD_NS + before_ns, "count": count, "every_ns": period_ns}
        bursts: list[Mapping[str, Any]] = [signal.burst(**timing) for signal in probe.signals]
        if probe.suppress:
            bursts[0] = {**bursts[0], "suppress": probe.suppress}
        bursts += probe.background(duration_ns) if probe.background else ()
        more = {"carriers": probe.carriers, "measure": measure}
        keys = {key: list(value) for key, value in more.items() if value}
        slot_ns = bench.now_ns
        trials = {n: Trial(first_ns + n * period_ns) for n in range(count)}
        for reply in self.send(duration_ns, bursts=bursts, **keys):
            if trial := trials.get((reply.t - slot_ns) // period_ns):
                if reply.t < trial.zero_ns - _EARLY_NS:
                    trial.earlier.append(reply)
                elif reply.t < trial.zero_ns + REPLY_WINDOW_NS:
                    trial.replies.append(reply)
        for squitter in bench.squitters[max(known - 1, 0) :]:
            since_ns = squitter.t - REPLY_WINDOW_NS - first_ns
            until_ns = squitter.end_ns + CLEAR_OF_SQUITTER_NS + before_ns - first_ns
            for n in range(-(-since_ns // period_ns), until_ns // period_ns + 1):
                trials.pop(n, None)
        return list(trials.values())

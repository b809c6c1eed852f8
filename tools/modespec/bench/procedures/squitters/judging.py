"""Judges the squitters of one stretch of time, in which nothing was meant to change."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from modespec.bench.checks import Check, Text
from modespec.bench.frames import Heard
from modespec.bench.procedures.squitters import kinds, rules
from modespec.bench.procedures.squitters.kinds import ACQUISITION, MS_NS, RATES, Kind, Rate
from modespec.bench.procedures.squitters.supply import Supply
from modespec.bench.station import Station

# Outside these shares of its limits, an interval is of another rate, and not merely off.
_FAR_SHORT, _FAR_LONG = 0.75, 1.4
_CLOCK_ERROR = 50e-6  # of a radio's clock
_HELD_NS = MS_NS  # how long after a transmission a delayed squitter may leave (INT-ASQ-003)
_HELD_UNDER_ANNEX_10_NS = 15 * MS_NS


@dataclass(frozen=True)
class Stretch:
    begin_ns: int
    end_ns: int
    situation: rules.Situation
    free: Collection[Kind]  # these are not judged
    claim: Check  # of which types are sent, at which of their rates, and of stale contents
    may_hurry: bool  # the status squitters, whose data is new


class Judge:
    """What must hold throughout has checks of its own, so that a fault is named for what it is."""

    def __init__(self, bench: Station, heading: str) -> None:
        self._bench, self._heading = bench, heading
        self._checks: dict[tuple[str, str], Check] = {}
        self.intervals: dict[Rate, list[int]] = defaultdict(list)
        self.examples: dict[Kind, Heard] = {}
        self.begin_afresh()

    def begin_afresh(self) -> None:
        self.busy_ns: list[int] = []  # when each transaction and each squitter ended
        self.rates: dict[Kind, Rate] = {}  # at which each was last heard

    def that(self, name: str, requirements: str, holds: bool, otherwise: Text) -> None:
        if check := self._checks.get((name, requirements)):
            check.that(holds, otherwise)
            return
        record = self._bench.record
        step, record.step = record.step, self._heading
        self._checks[name, requirements] = self._bench.check(name, requirements, "observations")
        self._checks[name, requirements].that(holds, otherwise)
        record.step = step

    def stretch(self, stretch: Stretch, supply: Supply, heard: Sequence[Heard]) -> None:
        now, by_kind = stretch.situation, defaultdict(list)
        recent = (each for each in self.busy_ns if each >= stretch.begin_ns)
        self.busy_ns = sorted([*recent, *(each.end_ns for each in heard)])
        in_use = [*now.sent, *stretch.free]
        blank = [kind for kind in rules.MOVING if kind in in_use and 0 in supply.contents(kind)]
        blank = [kind for kind in blank if now.mode in RATES[kind]]
        for each in heard:
            if each.frame and stretch.begin_ns <= each.t < stretch.end_ns:
                by_kind[_kind_of(each, blank)].append(each)
        earlier, self.rates = self.rates, {}
        if len(blank) > 1 and not any(kind in stretch.free for kind in blank):
            self._blank_pair(stretch, by_kind.pop(blank[0], []))
        for kind in kinds.EXTENDED:
            if kind in stretch.free or (len(blank) > 1 and kind in blank):
                continue
            own = by_kind[kind]
            if kind not in now.sent:
                stretch.claim.that(not own, _unwanted(kind, own))
                continue
            for holds, said in self._timing(kind, own, stretch, earlier.get(kind)):
                stretch.claim.that(holds, said)
            self._contents(kind, own, stretch, supply)
        if ACQUISITION not in stretch.free:
            self._acquisition(by_kind, stretch, earlier.get(ACQUISITION))

    def _acquisition(
        self, by_kind: dict[Kind, list[Heard]], stretch: Stretch, earlier: Rate | None
    ) -> None:
        is_due, case, requirements = rules.acquisition_rule(self._bench, stretch.situation)
        own = by_kind[ACQUISITION]
        if is_due:
            for holds, said in self._timing(ACQUISITION, own, stretch, earlier):
                self.that(f"Acquisition squitters {case}", requirements, holds, said)
        elif is_due is not None:
            firsts = (by_kind[kind][0].t for kind in rules.MOVING if by_kind[kind])
            since_ns = min(firsts, default=stretch.end_ns)
            own = [each for each in own if each.t > since_ns]
            said = _unwanted(ACQUISITION, own)
            self.that(f"No acquisition squitter {case}", requirements, not own, said)

    def _timing(
        self, kind: Kind, own: list[Heard], stretch: Stretch, earlier: Rate | None
    ) -> Iterator[tuple[bool, str]]:
        """Gives whether it is sent at this rate at all, and judges the rest itself."""
        rate = RATES[kind][stretch.situation.mode]
        if own:
            self.rates[kind] = rate
            self.examples.setdefault(kind, own[0])
        # An interval that spans a change may be of either rate (INT-ESR-004).
        first_ms = max(
            each.high_ms for each in ([rate] if earlier == rate else RATES[kind].values())
        )
        times = [each.t for each in own]
        waits = [(stretch.begin_ns, min(times, default=stretch.end_ns), first_ms)]
        waits += [(last, stretch.end_ns, rate.high_ms) for last in times[-1:]]
        for start, end, most_ms in waits:
            is_soon = end - start <= most_ms * MS_NS * _FAR_LONG
            yield is_soon, f"no {kind.name} squitter {_span(start, end)}"
        for start, end in pairwise(times):
            if kind in kinds.STATUS and stretch.may_hurry and end - start < rate.low_ms * MS_NS:
                continue
            is_near = rate.low_ms * _FAR_SHORT <= (end - start) / MS_NS <= rate.high_ms * _FAR_LONG
            yield is_near, "" if is_near else _interval_text(rate, start, end)
            self.intervals[rate].append(end - start)
            holds = self.is_in_time(kind, rate, start, end)
            said = "" if holds else _interval_text(rate, start, end)
            self.that(interval_name(rate), rate.requirement, holds, said)
        self._antennas(kind, own, stretch.situation)

    def is_in_time(self, kind: Kind, rate: Rate, start_ns: int, end_ns: int) -> bool:
        """It may be on its limit, or late if something was being sent when it was last due."""
        bench = self._bench
        error_ns = (end_ns - start_ns) * _CLOCK_ERROR if bench.conditions.has_samples else 0
        due_ns = start_ns + rate.high_ms * MS_NS + error_ns
        if end_ns <= due_ns:
            return end_ns - start_ns >= rate.low_ms * MS_NS - error_ns
        is_lenient = kind is ACQUISITION and bench.config["edition"] == "annex10"
        held_ns = _HELD_UNDER_ANNEX_10_NS if is_lenient else _HELD_NS
        free_ns = None
        for busy_ns in self.busy_ns[bisect_left(self.busy_ns, due_ns - held_ns) :]:
            if busy_ns > min(end_ns, (free_ns or due_ns) + _HELD_NS):
                break
            free_ns = busy_ns
        return free_ns is not None and end_ns <= free_ns + held_ns

    def _antennas(self, kind: Kind, own: list[Heard], now: rules.Situation) -> None:
        antenna, case, requirements = rules.antenna_rule(self._bench, kind, now)
        if not any(map(self._bench.applies, requirements.split())):
            return
        name = f"Antenna of {'DF11' if kind is ACQUISITION else 'DF17'} {case}: {antenna}"
        if antenna == rules.IN_TURN:
            judged = [(each, each.antenna != before.antenna) for before, each in pairwise(own)]
        else:
            judged = [(each, each.antenna == antenna) for each in own]
        for each, holds in judged:
            said = "" if holds else f"{_named(kind, each)} left from the {each.antenna} antenna"
            self.that(name, requirements, holds, said)

    def _contents(self, kind: Kind, own: list[Heard], stretch: Stretch, supply: Supply) -> None:
        if kind not in supply.loaded:
            return  # the aircraft's own systems supply it
        allowed = supply.contents(kind)
        for each in own:
            holds = each["ME"] in allowed
            said = "" if holds else f"{_named(kind, each)} has ME={each['ME']:014X}"
            said += "" if holds else f", and should have {max(allowed):014X}"
            if kind in supply.due_ns:
                self.that(f"Contents of {kind.name} squitters", kind.carried, holds, said)
            else:
                stretch.claim.that(holds, said)

    def _blank_pair(self, stretch: Stretch, own: list[Heard]) -> None:
        """Cleared position and velocity look alike, so only their number together shows both."""
        rate, span_ms = (
            RATES[kinds.POSITION][kinds.AIR],
            (stretch.end_ns - stretch.begin_ns) / MS_NS,
        )
        least, most = 2 * (span_ms // rate.high_ms - 1), 2 * (span_ms // rate.low_ms + 1)
        said = f"{len(own)} empty squitters {_span(stretch.begin_ns, stretch.end_ns)}"
        stretch.claim.that(least <= len(own) <= most, f"{said}, and not {least:g} to {most:g}")
        for each in own:
            stretch.claim.that(not each["ME"], f"ME={each['ME']:014X} should be empty")


def interval_name(rate: Rate) -> str:
    return f"Intervals of {rate.low_ms / 1000:g} to {rate.high_ms / 1000:g} s: {rate.name}"


def _kind_of(heard: Heard, blank: Sequence[Kind]) -> Kind:
    """A cleared register has no type code. `blank` has the types that may now be all zeros."""
    if not heard.frame or heard.frame.number != 17:
        return ACQUISITION
    message = heard["ME"]
    if not message:
        return blank[0] if blank else kinds.OTHER
    return kinds.BY_TYPE_CODE.get(message >> 51, kinds.OTHER) if message >> 51 else kinds.POSITION


def _unwanted(kind: Kind, own: Sequence[Heard]) -> str:
    return f"{_named(kind, own[0])} should not be sent ({len(own)} in all)" if own else ""


def _named(kind: Kind, heard: Heard) -> str:
    return f"the {kind.name} squitter at {heard.t / 1e9:.3f} s"


def _span(start_ns: int, end_ns: int) -> str:
    return f"from {start_ns / 1e9:.3f} to {end_ns / 1e9:.3f} s"


def _interval_text(rate: Rate, start_ns: int, end_ns: int) -> str:
    seen = f"{(end_ns - start_ns) / 1e9:.6f} s passed {_span(start_ns, end_ns)}"
    return f"{seen}, and not {rate.low_ms / 1000:g} to {rate.high_ms / 1000:g} s ({rate.name})"

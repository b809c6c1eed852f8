"""How soon after a reply it hears again: P59 and P78."""

from collections.abc import Callable
from dataclasses import replace
from statistics import median

from modespec.bench.generator import Probe, rate_of
from modespec.bench.procedure import ANY_TRANSPONDER, COUNT, LAB, procedure
from modespec.bench.procedures.receiver.crossings import Crossing, crossing, record_crossing
from modespec.bench.procedures.receiver.curves import Axis, sweep
from modespec.bench.procedures.receiver.stimuli import (
    MODE_AC_RANGE_DB,
    SETTINGS,
    STRONGEST_DBM,
    US,
    Kind,
    kind,
    preceded,
)
from modespec.bench.procedures.receiver.suppression_time import STEP_US
from modespec.bench.station import Station
from modespec.bench.sweeps import Zone

LONGEST_US = 125

_REQUIREMENTS = "RXR-009 MAC-009"
_SEARCH_US, _RESOLUTION_US = (1, 257), 0.008
_TIMED_REPLIES = 10


@procedure(
    "P59",
    "Dead time after a Mode A reply",
    sets=(LAB,),
    sources=("eec-note P59",),
    applies=ANY_TRANSPONDER,
    needs_samples=True,
    settings=SETTINGS,
    parameters={"count": COUNT, "step_us": STEP_US},
)
def P59(bench: Station) -> None:
    """Draws a reply with a strong Mode A, and sends a weak one 50 to 125 µs after that reply ends.
    The dead time is the delay at which 90% of the weak ones are answered."""
    mode_a = kind(bench, "A")
    dead_time(mode_a, mode_a, bench["step_us"])


@procedure(
    "P78",
    "Dead time after a Mode S reply",
    sets=(LAB,),
    sources=("eec-note P78",),
    needs_samples=True,
    settings=SETTINGS,
    parameters=P59.parameters,
)
def P78(bench: Station) -> None:
    """Draws a reply with a strong UF4, and sends a weak one 50 to 125 µs after that reply ends.
    The dead time is the delay at which 90% of the weak ones are answered."""
    uf4 = kind(bench, "UF4")
    dead_time(uf4, uf4, bench["step_us"])


def dead_time(first: Kind, second: Kind, step_us: float | None, title: str = "Dead time") -> None:
    bench, level, strong_dbm = first.bench, second.over_mtl(3), STRONGEST_DBM
    if bench.config["device"] == "mode-ac":
        strong_dbm = min(strong_dbm, first.over_mtl(MODE_AC_RANGE_DB).dbm)
    bench.record.note(
        "Delays count from the end of the first reply. Each trial draws two replies, so trials "
        "come at half the usual rate.",
        "INT-BRX-003",
    )
    trials = bench.generator.answered(first.probe(strong_dbm), _TIMED_REPLIES)
    answering = "RXS-004" if first.asked.frame else "RXD-001 MAC-010"
    check = bench.check(f"A strong {first} draws the first reply", answering, "trains")
    if not check.that(2 * len(trials) >= _TIMED_REPLIES, f"{len(trials)} of {_TIMED_REPLIES} did"):
        return
    end_ns = median(each.replies[0].end_ns - each.zero_ns for each in trials)
    rate_hz = min(rate_of(first.asked), rate_of(second.asked)) / 2

    def probe_at(dbm: float, delay_us: float) -> Probe:
        probe = preceded(second.probe(dbm), first.signal(strong_dbm), end_ns, delay_us)
        return replace(probe, rate_hz=rate_hz)

    title = f"{title} after {first}"
    axis = Axis("From the end of the reply", "µs", 50, LONGEST_US, step_us)
    zone = Zone("Answers after 125 µs", _REQUIREMENTS, LONGEST_US, None, at_least=90)
    delay_ns = bench.instrument.delay_ns  # the reply's end is known no better than its delay
    sweep(second, title, axis, [level], probe_at, [] if delay_ns is None else [zone])
    with bench.step(name := f"{title}, for {second}"):
        found = _recovery(bench, lambda us: probe_at(level.dbm, us), _SEARCH_US[0])
        instrument = None if delay_ns is None else delay_ns / US
        record_crossing(bench, name, _REQUIREMENTS, found, "µs", instrument, high=LONGEST_US)


def recovery_time(
    bench: Station,
    name: str,
    requirements: str,
    probe_at: Callable[[float], Probe],
    longest_us: float,
    soonest_us: float,
) -> None:
    """After a signal of the test set's own."""
    found, instrument = _recovery(bench, probe_at, soonest_us), bench.instrument.time_ns / US
    record_crossing(bench, name, requirements, found, "µs", instrument, high=longest_us)


def _recovery(bench: Station, probe_at: Callable[[float], Probe], soonest_us: float) -> Crossing:
    """The delay from which 90% are answered."""
    return crossing(
        lambda us, count: bench.generator.tally(probe_at(us), count),
        soonest_us,
        _SEARCH_US[1],
        _RESOLUTION_US,
        bench["count"],
    )

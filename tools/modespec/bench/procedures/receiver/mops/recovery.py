"""DO-181D 2.4.2.6: desensitisation and recovery."""

from collections.abc import Callable
from dataclasses import replace

from modespec.bench.frames import ALL_ONES, SILENCE, Interrogation, mode
from modespec.bench.generator import MODE_S_RATE_HZ, Probe
from modespec.bench.procedure import COUNT, MOPS, procedure
from modespec.bench.procedures.receiver.crossings import record_crossing
from modespec.bench.procedures.receiver.curves import Axis, spot, sweep
from modespec.bench.procedures.receiver.dead_time import dead_time, recovery_time
from modespec.bench.procedures.receiver.mtl import WEAKEST_DBM, threshold
from modespec.bench.procedures.receiver.stimuli import (
    ANSWERS_ALL_CALLS,
    MODE_AC_RANGE_DB,
    SETTINGS,
    STANDARD_DBM,
    STRONGEST_DBM,
    Kind,
    Level,
    absolute,
    kind,
    kinds,
    preceded,
    pulse,
)
from modespec.bench.procedures.receiver.suppression_time import after_a_pair
from modespec.bench.results import Area, Diagram, Series
from modespec.bench.signals import Signal
from modespec.bench.station import Station
from modespec.bench.sweeps import Zone

_DELAYS_US = (3, 6, 10, 15)
_WIDE_NS, _NARROW_NS = 800, 600
_MOST_UNDER_DB, _FASTEST_DB_PER_US, _P1_US = 9, 4, 0.8
_SUPPRESSED_US = 20  # so soon after a sync phase reversal, its preamble still suppresses Mode A


@procedure(
    "MOPS-2.4.2.6",
    "Desensitisation and recovery",
    sets=(MOPS,),
    sources=("do181d 2.4.2.6",),
    unit={**ANSWERS_ALL_CALLS, "level": 3},
    needs_samples=True,
    settings=SETTINGS,
    parameters={"count": COUNT},
)
def RECOVERY(bench: Station) -> None:
    """Finds how strong an interrogation must be, or how late, to be answered after a pulse, after
    an interrogation that draws no reply, and after a reply."""
    bench.record.note("In step 6 the two modes differ. P59 and P78 have each after itself.")
    bench.record.note(
        "The earlier signal is also as strong as the requirement allows, and a delay after a pulse "
        "counts from its end.",
        "INT-BRX-006",
    )
    mode_a, uf11 = kinds(bench, "A", "UF11")
    for level in (*absolute(STANDARD_DBM), mode_a.over_mtl(MODE_AC_RANGE_DB)):
        _after_a_pulse(mode_a, "Step 1", _WIDE_NS, level)
        if bench.applies("RXR-002"):
            _after_a_pulse(mode_a, "Step 5", _NARROW_NS, level)
    _after_mode_s(mode_a, "Step 2, after a broadcast", bench.uf(4, to=ALL_ONES))
    _after_mode_s(
        mode_a, "Step 7, after another's interrogation", bench.uf(4, to=bench.address ^ 1)
    )
    if bench.applies("RXR-007"):
        _after_comm_c(mode_a)
    dead_time(mode_a, uf11, 15, "Step 6, dead time")
    dead_time(uf11, mode_a, 15, "Step 6, dead time")
    with bench.step("Step 4, after a suppression pair"):
        zone = Zone("UF11 is answered 10 µs after a pair", "SLS-010", at_least=90)
        spot(bench, zone, after_a_pair(uf11, STANDARD_DBM, 10))
    with bench.step("Step 4, after an all-call that it does not accept"):
        _after_all_calls(bench)


def _after_a_pulse(mode_a: Kind, step: str, width_ns: int, level: Level) -> None:
    bench, mtl_dbm, is_wide = mode_a.bench, mode_a.mtl_dbm, width_ns == _WIDE_NS
    earlier = pulse(bench, -width_ns, level.dbm, width_ns)
    title = f"{step}, after a pulse of {width_ns / 1000:g} µs at {level.label}"
    series = Series("Mode A", [], [])
    diagram = Diagram("curves", title, "From its end (µs)", "Level for 90% replies (dBm)", [series])
    with bench.step(title):
        for us in _DELAYS_US:
            found = threshold(
                bench,
                _following(mode_a, earlier, us),
                WEAKEST_DBM,
                min(level.dbm + 6, STRONGEST_DBM),
            )
            high = mtl_dbm + 3 if us == _DELAYS_US[-1] else level.dbm
            lowest = level.dbm - _MOST_UNDER_DB - _FASTEST_DB_PER_US * (us + _P1_US)
            low = lowest if is_wide and lowest > mtl_dbm else None
            cited = ["RXR-003" if us == _DELAYS_US[-1] else "RXR-001"] if is_wide else ["RXR-002"]
            cited += [] if low is None else ["RXR-004"]
            name = f"Threshold {us} µs after {width_ns / 1000:g} µs at {level.label}"
            instrument = bench.instrument.level_difference_db
            record_crossing(
                bench, name, " ".join(cited), found, "dBm", instrument, low=low, high=high
            )
            diagram.areas.append(Area(us - 0.3, us + 0.3, low, high))
            if found.value is not None:
                series.x.append(us)
                series.y.append(found.value)
        bench.record.diagrams.append(diagram)


def _following(kind: Kind, earlier: Signal, delay_us: float) -> Callable[[float], Probe]:
    """By level. The delay counts from the earlier signal's zero."""
    return lambda dbm: preceded(kind.probe(dbm), earlier, 0, delay_us)


def _after_mode_s(mode_a: Kind, title: str, unanswered: Interrogation) -> None:
    bench, level = mode_a.bench, mode_a.over_mtl(3)
    earlier = bench.generator.signal(unanswered, STRONGEST_DBM)
    requirement, longest_us = ("RXR-006", 128) if bench.applies("RXR-006") else ("RXR-005", 45)

    def probe_at(dbm: float, us: float) -> Probe:
        return replace(_following(mode_a, earlier, us)(dbm), rate_hz=MODE_S_RATE_HZ)

    axis = Axis("From the sync phase reversal", "µs", _SUPPRESSED_US, longest_us + 15, 5)
    zone = Zone(f"Answers from {longest_us} µs", requirement, longest_us, None, at_least=90)
    sweep(mode_a, title, axis, [level], probe_at, [zone])
    with bench.step(name := f"{title}: recovery time"):
        recovery_time(
            bench, name, requirement, lambda us: probe_at(level.dbm, us), longest_us, _SUPPRESSED_US
        )


def _after_comm_c(mode_a: Kind) -> None:
    bench = mode_a.bench
    bench.record.note("Step 3 cites an empty clause, and tests 2.2.7.2.1.", "INT-RXR-002")
    with bench.step("Step 3, after a Comm-C segment"):
        segment = bench.generator.signal(bench.uf(24, RC=0, NC=2), STRONGEST_DBM)
        probe_at = _following(mode_a, segment, 45)
        found = threshold(bench, lambda dbm: replace(probe_at(dbm), rate_hz=MODE_S_RATE_HZ))
        name, high = "Threshold 45 µs after a Comm-C segment", mode_a.mtl_dbm + 3
        instrument = bench.instrument.level_difference_db
        record_crossing(bench, name, "RXR-007", found, "dBm", instrument, high=high)


def _after_all_calls(bench: Station) -> None:
    """A lockout silences UF11 too, so the probe is the UF4 that keeps the lockout going."""
    uf4 = kind(bench, "UF4")
    weak, strong = uf4.over_mtl(3), uf4.over_mtl(MODE_AC_RANGE_DB)
    locking = replace(uf4, asked=bench.uf(4, PC=1))
    locked = bench.check("It takes the lockout command", "LOCK-007")
    locked.expect(locking.asked, locking.expected)
    locked.expect(bench.uf(11), SILENCE)
    cases = ((STANDARD_DBM, STANDARD_DBM, 10), (strong.dbm, weak.dbm, 15))
    for name in ("A/S", "C/S", "A-only", "C-only"):
        for earlier_dbm, dbm, us in cases:
            earlier = bench.generator.signal(mode(name), earlier_dbm)
            levels = "both at -60 dBm" if dbm == earlier_dbm else "from MTL + 50 dB to MTL + 3 dB"
            zone = Zone(
                f"UF4 is answered {us} µs after Mode {name}, {levels}", "RXR-008", at_least=90
            )
            spot(bench, zone, preceded(locking.probe(dbm), earlier, earlier.end_ns, us))

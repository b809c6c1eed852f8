"""How long a suppression lasts: P60 and P79."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from modespec.bench.generator import MODE_S_RATE_HZ, Probe
from modespec.bench.procedure import ANY_TRANSPONDER, COUNT, LAB, Parameter, procedure
from modespec.bench.procedures.receiver.crossings import crossing, record_crossing
from modespec.bench.procedures.receiver.curves import Axis, sweep
from modespec.bench.procedures.receiver.side_lobes import suppression_levels
from modespec.bench.procedures.receiver.stimuli import (
    ANSWERS_ALL_CALLS,
    SETTINGS,
    US,
    Kind,
    absolute,
    kind,
    levels_dbm,
    over_mtl_db,
    pair,
    preceded,
)
from modespec.bench.station import Station
from modespec.bench.sweeps import Zone

SHORTEST_US, LONGEST_US = 25, 45
STEP_US = Parameter("From one delay to the next", 1.0, 0.1, 10, "µs")

_SEARCH_US, _RESOLUTION_US = (12, 76), 0.008
_ZONES = (
    Zone("Silent before 25 µs", "SLS-005", None, SHORTEST_US - 0.1, at_most=10),
    Zone("Answers from 45 µs", "SLS-005", LONGEST_US, None, at_least=90),
)


@procedure(
    "P60",
    "Suppression time in Mode A",
    sets=(LAB,),
    sources=("eec-note P60",),
    applies=ANY_TRANSPONDER,
    needs_samples=True,
    settings=SETTINGS,
    parameters={
        "count": COUNT,
        "levels_dbm": levels_dbm(-21, -50, -65, reduced=(-21.0,)),
        "over_mtl_db": over_mtl_db(3),
        "step_us": STEP_US,
    },
)
def P60(bench: Station) -> None:
    """Follows a P1-P2 pair with Mode A, 15 to 55 µs later. The suppression time is the delay at
    which 10% are answered."""
    mode_a = kind(bench, "A")
    _suppression(mode_a, partial(after_a_pair, mode_a))


@procedure(
    "P79",
    "Suppression time for intermode, and Mode S meanwhile",
    sets=(LAB,),
    sources=("eec-note P79",),
    unit=ANSWERS_ALL_CALLS,
    needs_samples=True,
    settings=SETTINGS,
    parameters=P60.parameters,
    cost=2,
)
def P79(bench: Station) -> None:
    """Measures the suppression time at 50 trials a second, for Mode A and for its Mode A/C/S
    all-call. UF11 must be answered all through the suppression."""
    bench.record.note("The text repeats P60. The all-call and UF11 are added.", "INT-BRX-004")
    mode_a, all_call, uf11 = (kind(bench, name) for name in ("A", "A/S", "UF11"))
    _suppression(
        mode_a, lambda dbm, us: replace(after_a_pair(mode_a, dbm, us), rate_hz=MODE_S_RATE_HZ)
    )
    if not all_call.is_ignored:
        _suppression(all_call, partial(after_a_pair, all_call))
    zone = Zone("Mode S is not suppressed", "SLS-010", 15, 55, at_least=99)
    probe_at = partial(after_a_pair, uf11)
    sweep(uf11, "After a P1-P2 pair", _axis(bench), absolute(-50), probe_at, [zone])


def after_a_pair(kind: Kind, dbm: float, delay_us: float, pair_dbm: float | None = None) -> Probe:
    """The delay is from the pair's P2 to the interrogation's P1."""
    earlier = pair(kind.bench, -2 * US, dbm if pair_dbm is None else pair_dbm)
    return preceded(kind.probe(dbm), earlier, 0, delay_us)


def suppression_time_us(
    bench: Station, name: str, requirements: str, probe_at: Callable[[float], Probe]
) -> float | None:
    found = crossing(
        lambda us, count: bench.generator.tally(probe_at(us), count),
        *_SEARCH_US,
        _RESOLUTION_US,
        bench["count"],
        percent=10,
    )
    instrument = bench.instrument.time_ns / US
    record_crossing(
        bench, name, requirements, found, "µs", instrument, low=SHORTEST_US, high=LONGEST_US
    )
    return found.value


def _suppression(kind: Kind, probe_at: Callable[[float, float], Probe]) -> None:
    bench, levels = kind.bench, suppression_levels(kind)
    sweep(kind, "After a P1-P2 pair", _axis(bench), levels, probe_at, _ZONES)
    for level in levels:
        with bench.step(name := f"Suppression time: {kind} at {level.label}"):
            suppression_time_us(bench, name, "SLS-005", partial(probe_at, level.dbm))


def _axis(bench: Station) -> Axis:
    return Axis("P2 to the next P1", "µs", 15, 55, bench["step_us"])

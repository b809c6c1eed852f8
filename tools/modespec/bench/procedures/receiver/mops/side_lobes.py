"""DO-181D 2.4.2.4: side-lobe suppression."""

from dataclasses import replace
from functools import partial

from modespec.bench.generator import Probe
from modespec.bench.procedure import COUNT, MOPS, procedure
from modespec.bench.procedures.receiver.curves import STEP_NS, Axis, spot, sweep, time_axis
from modespec.bench.procedures.receiver.side_lobes import (
    p2_spacing,
    suppressed,
    suppression_levels,
    unsuppressed,
    with_p2,
)
from modespec.bench.procedures.receiver.stimuli import (
    ANSWERS_ALL_CALLS,
    SETTINGS,
    US,
    Kind,
    kinds,
    levels_dbm,
    over_mtl_db,
    pair,
    preceded,
    pulse,
)
from modespec.bench.procedures.receiver.suppression_time import after_a_pair, suppression_time_us
from modespec.bench.station import Station
from modespec.bench.sweeps import Zone

_TIMED_DBM, _RECOVERY_DBM = -24, -30


@procedure(
    "MOPS-2.4.2.4",
    "Side-lobe suppression",
    sets=(MOPS,),
    sources=("do181d 2.4.2.4",),
    unit=ANSWERS_ALL_CALLS,
    needs_samples=True,
    settings=SETTINGS,
    parameters={
        "count": COUNT,
        "levels_dbm": levels_dbm(-21, -40, -60, reduced=(-21.0,)),
        "over_mtl_db": over_mtl_db(3),
        "step_ns": replace(STEP_NS, default=100),
    },
    cost=2,
)
def SIDE_LOBE_SUPPRESSION(bench: Station) -> None:
    """Moves an equal and a weak P2, and puts a pulse before it that makes it a P3 too. Then it
    times a suppression, one that follows 2 µs after another, and the return to MTL."""
    bench.record.note("In finer steps, P62, P63 and P82 draw steps 1 to 4, and P60 step 5.")
    bench.record.note("Step 3 has no pulse before P2: no rule says what a weak P2 then does.")
    for each in kinds(bench, "A", "A/S"):
        _decoding(each)
    for each in kinds(bench, "A", "C"):
        with bench.step(f"Steps 5 to 7, the suppression's length: {each}"):
            _timing(each)


def _decoding(kind: Kind) -> None:
    bench, levels = kind.bench, suppression_levels(kind)
    axis = time_axis(bench, "P1 to P2", 1, 3)
    first, weak = ("Step 4", "Step 4") if kind.is_intermode else ("Steps 1 and 2", "Step 3")
    p2_spacing(kind, f"{first}, an equal P2", axis, levels)

    def with_a_pulse(dbm: float, before_us: float) -> Probe:
        (signal,) = with_p2(kind, dbm).signals
        return kind.probe(dbm, signal, pulse(bench, signal["P2"].start_ns - before_us * US, dbm))

    zones = [
        suppressed(bench, f"A P2 {us} µs after a pulse suppresses", us - 0.2, us + 0.2)
        for us in (8, 21)
    ]
    zones = [replace(each, requirements=f"RXD-012 {each.requirements}") for each in zones]
    before = Axis("From the pulse to P2", "µs", 7.8, 21.2, None)
    sweep(kind, f"{first}, a pulse before P2", before, levels, with_a_pulse, zones)
    sweep(
        kind,
        f"{weak}, a P2 9 dB weaker",
        replace(axis, reduced_step=1),
        levels,
        lambda dbm, us: with_p2(kind, dbm, over_db=-9, spacing_us=us),
        [unsuppressed(kind, "A P2 9 dB under P1 does not suppress", 1, 3)],
    )
    if kind.is_ignored:
        return
    with bench.step(f"{first}, an equal P2 at MTL: {kind}"):
        at_mtl = Zone(f"An equal P2 silences it: {kind} at MTL", "SLS-002 SLS-003", at_most=10)
        spot(bench, at_mtl, with_p2(kind, kind.over_mtl(0).dbm))


def _timing(kind: Kind) -> None:
    bench, probe_at = kind.bench, partial(after_a_pair, kind, _TIMED_DBM)
    length_us = suppression_time_us(bench, f"Suppression time: {kind}", "SLS-005", probe_at)
    if length_us is None:
        return

    def after_two_pairs(delay_us: float) -> Probe:
        return preceded(probe_at(delay_us), pair(bench, -2 * US, _TIMED_DBM), 0, length_us + 2)

    name = f"Time of a suppression begun 2 µs after another: {kind}"
    suppression_time_us(bench, name, "SLS-006", after_two_pairs)
    if bench.applies("SLS-007"):
        zone = Zone(f"Back at MTL 1 µs after a suppression: {kind}", "SLS-007", at_least=90)
        spot(bench, zone, after_a_pair(kind, kind.over_mtl(0).dbm, length_us + 1, _RECOVERY_DBM))

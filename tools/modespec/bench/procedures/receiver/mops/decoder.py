"""DO-181D 2.4.2.5: the pulse decoder."""

from collections.abc import Sequence
from dataclasses import replace

from modespec.bench.frames import code
from modespec.bench.generator import Probe
from modespec.bench.procedure import COUNT, MOPS, procedure
from modespec.bench.procedures.receiver.curves import (
    STEP_DB,
    STEP_NS,
    Axis,
    answered,
    spot,
    sweep,
    time_axis,
)
from modespec.bench.procedures.receiver.pulse_positions import (
    DRAWS_DF11,
    P6_TO_SYNC_US,
    p3_spacing,
    p4_spacing,
    p6_begun_earlier,
    sync_place,
    sync_zones,
)
from modespec.bench.procedures.receiver.pulse_widths import NARROW_UP_TO_DBM, p4_width, pulse_width
from modespec.bench.procedures.receiver.stimuli import (
    ANSWERS_ALL_CALLS,
    SETTINGS,
    US,
    Kind,
    absolute,
    kind,
    levels_dbm,
    over_mtl_db,
    pulse,
)
from modespec.bench.station import Station
from modespec.bench.sweeps import Zone

_PLAIN, _ALL_CALLS, _ONLY = ("A", "C"), ("A/S", "C/S"), ("A-only", "C-only")


@procedure(
    "MOPS-2.4.2.5",
    "Pulse decoder",
    sets=(MOPS,),
    sources=("do181d 2.4.2.5",),
    unit=ANSWERS_ALL_CALLS,
    needs_samples=True,
    settings=SETTINGS,
    parameters={
        "count": COUNT,
        "levels_dbm": levels_dbm(-21, -40, -60, reduced=(-21.0,)),
        "over_mtl_db": over_mtl_db(10),
        "step_db": STEP_DB,
        "step_ns": replace(STEP_NS, default=100),
    },
    cost=5,
)
def PULSE_DECODER(bench: Station) -> None:
    """Changes the level of P4, and the place and width of each pulse by itself, in every mode.
    Then it moves the sync phase reversal, and sends Mode A and Mode C at once."""
    bench.record.note(
        "Steps 3, 4 and the P4 of step 6 are tried on their limits. P66 and P84 to P86 sweep them."
    )
    every = {name: kind(bench, name) for name in (*_PLAIN, *_ALL_CALLS, *_ONLY)}
    for name in _ALL_CALLS:
        _p4_level(every[name], "Step 1, level of a long P4")
    for name in _ONLY:
        _p4_level(every[name], "Step 2, level of a short P4")
    for each in every.values():
        p3_spacing(each, "Step 3, spacing of P3", each.levels(), None)
    for each in (every[name] for name in _ALL_CALLS):
        p4_spacing(each, "Step 4, spacing of P4", each.levels(), None)
        p4_width(each, "Step 6, width of P4", each.levels(), None)
    for name in (*_PLAIN, *_ALL_CALLS):
        _widths(every[name])
    _sync_phase_reversal(kind(bench, "UF11"))
    _both_modes(every["C"])


def _p4_level(kind: Kind, title: str) -> None:
    axis, levels = Axis("P4 over P3", "dB", -10, 0, kind.bench["step_db"]), kind.levels()

    def level_of_p4(counting: Kind, zones: Sequence[Zone], title: str) -> None:
        def probe_at(dbm: float, db: float) -> Probe:
            return counting.probe(dbm, kind.signal(dbm).changed("P4", level_dbm=dbm + db))

        sweep(counting, title, axis, levels, probe_at, zones, others_allowed=draws_df11)

    draws_df11 = kind.expected.number is not None
    if draws_df11:
        zone = answered(kind, "A P4 within 1 dB draws DF11", DRAWS_DF11, -0.9, 0)
        level_of_p4(kind, [zone], f"{title}, DF11")
    zones = [
        Zone("A P4 over 6 dB weaker leaves Mode A or C", "RXD-004", None, -6.1, at_least=90),
        Zone("A P4 within 1 dB makes an all-call", "RXD-003", -0.9, 0, at_most=10),
    ]
    level_of_p4(replace(kind, expected=kind.plain.expected, is_ignored=False), zones, title)


def _widths(kind: Kind) -> None:
    bench, step = kind.bench, 6 if kind.is_intermode else 5
    can_refuse = bench.applies("RXD-008") or (kind.is_intermode and not kind.is_ignored)
    for name in ("P1", "P3"):
        axis = time_axis(bench, f"Width of {name}", 0.2, 1.2)
        pulse_width(kind, f"Step {step}, width of {name}", axis, kind.levels(), name)
        if can_refuse:
            levels = kind.ladder(kind.over_mtl(0), NARROW_UP_TO_DBM)
            pulse_width(kind, f"Step 7, a narrow {name}", replace(axis, last=0.7), levels, name)


def _sync_phase_reversal(uf11: Kind) -> None:
    """The front of P6 stays put in step 8, so that it serves for either design."""
    bench = uf11.bench
    levels = [uf11.over_mtl(3), *uf11.ladder(absolute(-50)[0])]
    sync_place(uf11, "Step 8, the reversal moves", levels, 0.05)
    if not bench.applies("RXD-011"):
        bench.record.note("Step 8 moves the reversal from both P2 and P6, and so serves as step 9.")
        return

    def probe_at(dbm: float, us: float) -> Probe:
        return uf11.probe(dbm, p6_begun_earlier(uf11.signal(dbm), (us - P6_TO_SYNC_US) * US))

    axis = Axis("P6 to the sync phase reversal", "µs", 1, 1.5, 0.05)
    zones = sync_zones(P6_TO_SYNC_US, "RXD-011")
    sweep(uf11, "Step 9, the front of P6 moves", axis, levels, probe_at, zones)


def _both_modes(mode_c: Kind) -> None:
    """No altitude has the pulse D1, which the code 1643 has, so the two replies differ."""
    bench = mode_c.bench
    with bench.step("Step 10, Mode A and Mode C at once"):
        bench.set(squawk="1643")
        for level in mode_c.levels():
            probe = mode_c.probe(
                level.dbm, mode_c.signal(level.dbm), pulse(bench, -8 * US, level.dbm)
            )
            spot(bench, Zone(f"It answers at {level.label}", "RXD-013", at_least=90), probe)
            never = Zone(f"Never with its Mode A code at {level.label}", "RXD-013", at_most=0)
            spot(bench, never, replace(probe, expected=code("1643")), others_allowed=True)

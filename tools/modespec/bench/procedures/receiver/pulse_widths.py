"""How wide P1, P3 and P4 may be: P67 and P85."""

from collections.abc import Sequence

from modespec.bench.generator import Probe
from modespec.bench.procedure import ANY_TRANSPONDER, COUNT, LAB, RAMP, procedure
from modespec.bench.procedures.receiver.curves import STEP_NS, UNDER_10, Axis, answered, sweep
from modespec.bench.procedures.receiver.pulse_positions import INTERMODE_PARAMETERS
from modespec.bench.procedures.receiver.stimuli import (
    ANSWERS_ALL_CALLS,
    SETTINGS,
    US,
    Kind,
    Level,
    follows_annex10,
    kinds,
    over_mtl_db,
)
from modespec.bench.station import Station
from modespec.bench.sweeps import Zone

NARROW_UP_TO_DBM = -45  # a stronger pulse may be taken, however narrow


@procedure(
    "P67",
    "Modes A and C against the width of P1 and P3",
    sets=(LAB,),
    sources=("eec-note P67",),
    applies=ANY_TRANSPONDER,
    needs_samples=True,
    settings=SETTINGS,
    parameters={"count": COUNT, "over_mtl_db": over_mtl_db(10), "step_ns": STEP_NS},
)
def P67(bench: Station) -> None:
    """Widens P1 and P3 together from 0.2 to 1.2 µs. It must answer from 0.7 to 0.9 µs, and not
    under 0.3 µs."""
    for each in kinds(bench, "A", "C"):
        axis = Axis("Width of P1 and P3", "µs", 0.2, 1.2, bench["step_ns"] / US)
        pulse_width(each, "Width of P1 and P3", axis, each.levels(), "P1", "P3")


@procedure(
    "P85",
    "Intermode against the width of P4",
    sets=(RAMP, LAB),
    sources=("eec-note P85",),
    unit=ANSWERS_ALL_CALLS,
    needs_samples=True,
    settings=SETTINGS,
    parameters=INTERMODE_PARAMETERS,
    cost=2,
)
def P85(bench: Station) -> None:
    """Widens P4 from 1 to 3 µs. Near 1.6 µs it must make a Mode A/C/S all-call, and a much
    narrower or wider one must draw no DF11."""
    for each in kinds(bench, "A/S", "C/S"):
        p4_width(each, "Width of P4", each.levels(), bench["step_ns"] / US)


def pulse_width(kind: Kind, title: str, axis: Axis, levels: Sequence[Level], *names: str) -> None:
    """Of P1, of P3 or of both."""

    def zones(level: Level) -> list[Zone]:
        narrow = ["RXD-008", "RXD-009"] if kind.is_intermode else ["RXD-008"]
        if kind.bench.config["device"] == "mode-ac" and level.dbm <= kind.mtl_dbm + 6:
            narrow.append("MAC-012")
        accepted = "RXD-006 ALL-005" if kind.is_intermode else "RXD-001 MAC-010"
        refusal = Zone("Under 0.3 µs", " ".join(narrow), None, 0.29, at_most=10)
        acceptance = answered(kind, "From 0.7 to 0.9 µs", accepted, 0.7, 0.9)
        can_refuse = level.dbm <= NARROW_UP_TO_DBM and not kind.is_ignored
        return ([refusal] if can_refuse else []) + ([acceptance] if axis.last >= 0.9 else [])

    def probe_at(dbm: float, us: float) -> Probe:
        return kind.probe(dbm, kind.signal(dbm).changed(*names, width_ns=us * US))

    # Annex 10 forbids only that such an all-call is recognised.
    is_lenient = kind.expected.number is not None and follows_annex10(kind.bench)
    sweep(kind, title, axis, levels, probe_at, zones, others_allowed=is_lenient)


def p4_width(kind: Kind, title: str, levels: Sequence[Level], step_us: float | None) -> None:
    """Annex 10's limits are on where P4 ends, which with P4 in its place comes to its width."""
    requirement, narrow, first, last, wide = (
        ("RXD-007", 1.3, 1.45, 1.75, 2.2)
        if follows_annex10(kind.bench)
        else ("RXD-006", 1.2, 1.5, 1.7, 2.5)
    )
    zones = [answered(kind, f"P4 of {first} to {last} µs", requirement, first, last)]
    if not kind.is_ignored:
        zones += [
            Zone(f"P4 under {narrow} µs", requirement, None, narrow - 0.01, at_most=UNDER_10),
            Zone(f"P4 over {wide} µs", requirement, round(wide + 0.01, 2), None, at_most=UNDER_10),
        ]

    def probe_at(dbm: float, us: float) -> Probe:
        return kind.probe(dbm, kind.signal(dbm).changed("P4", width_ns=us * US))

    axis = Axis("Width of P4", "µs", 1, 3, step_us)
    sweep(kind, title, axis, levels, probe_at, zones, others_allowed=not kind.is_ignored)

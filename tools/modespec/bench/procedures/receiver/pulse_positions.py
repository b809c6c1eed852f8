"""Where P3, P4 and the sync phase reversal may lie: P66, P84, P86 and P87."""

from collections.abc import Sequence
from dataclasses import replace

from modespec.bench.generator import Probe
from modespec.bench.procedure import ANY_TRANSPONDER, COUNT, LAB, RAMP, procedure
from modespec.bench.procedures.receiver.curves import (
    STEP_NS,
    UNDER_10,
    Axis,
    answered,
    sweep,
)
from modespec.bench.procedures.receiver.stimuli import (
    ANSWERS_ALL_CALLS,
    SETTINGS,
    US,
    Kind,
    Level,
    kind,
    kinds,
    levels_dbm,
    over_mtl_db,
)
from modespec.bench.signals import Signal
from modespec.bench.station import Station
from modespec.bench.sweeps import Zone

P2_TO_SYNC_US, P6_TO_SYNC_US = 2.75, 1.25
INTERMODE_PARAMETERS = {
    "count": COUNT,
    "levels_dbm": levels_dbm(-21, -40, -60, reduced=(-21.0, -60.0)),
    "step_ns": STEP_NS,
}
DRAWS_DF11 = "RXD-003 ALL-004 ALL-005"


@procedure(
    "P66",
    "Modes A and C against the spacing of P3",
    sets=(RAMP, LAB),
    sources=("eec-note P66",),
    applies=ANY_TRANSPONDER,
    needs_samples=True,
    settings=SETTINGS,
    parameters={
        "count": COUNT,
        "levels_dbm": levels_dbm(-21, -50, ramp=(-50.0,), reduced=(-50.0,)),
        "over_mtl_db": over_mtl_db(10, 3, ramp=(), reduced=()),
        "step_ns": STEP_NS,
    },
    cost=3,
)
def P66(bench: Station) -> None:
    """Moves P3 up to 1.5 µs either way from 8 and from 21 µs after P1. It must answer within
    0.2 µs of those spacings, and not from 1 µs off."""
    if bench.reduced:
        bench.record.note("The first spacing is 7.0 µs, not -7.0.", "INT-PROC-036")
    for each in kinds(bench, "A", "C"):
        p3_spacing(each, "Spacing of P3", each.levels(), bench["step_ns"] / US)


@procedure(
    "P84",
    "Intermode against the spacing of P3",
    sets=(LAB,),
    sources=("eec-note P84",),
    unit=ANSWERS_ALL_CALLS,
    needs_samples=True,
    settings=SETTINGS,
    parameters=INTERMODE_PARAMETERS,
    cost=2,
)
def P84(bench: Station) -> None:
    """Moves P3 and P4 of each Mode A/C/S all-call up to 1.5 µs either way. It must answer within
    0.2 µs of the nominal spacing, and not from 1 µs off."""
    for each in kinds(bench, "A/S", "C/S"):
        p3_spacing(each, "Spacing of P3", each.levels(), bench["step_ns"] / US)


@procedure(
    "P86",
    "Intermode against the spacing of P4",
    sets=(RAMP, LAB),
    sources=("eec-note P86",),
    unit=ANSWERS_ALL_CALLS,
    needs_samples=True,
    settings=SETTINGS,
    parameters=INTERMODE_PARAMETERS,
    cost=2,
)
def P86(bench: Station) -> None:
    """Moves the long P4 from 1.4 to 2.7 µs after P3. It must make an all-call within 0.05 µs of
    2 µs, and not from 0.3 µs off."""
    for each in kinds(bench, "A/S", "C/S"):
        p4_spacing(each, "Spacing of P4", each.levels(), bench["step_ns"] / US)


@procedure(
    "P87",
    "Mode S against the place of the sync phase reversal",
    sets=(RAMP, LAB),
    sources=("eec-note P87",),
    needs_samples=True,
    settings=SETTINGS,
    parameters={
        "count": COUNT,
        "levels_dbm": levels_dbm(-50),
        "over_mtl_db": over_mtl_db(3),
        "step_ns": STEP_NS,
    },
)
def P87(bench: Station) -> None:
    """Moves the sync phase reversal of UF4, with its data, from 2.4 to 3.1 µs after P2. The front
    of P6 stays put, so a unit may time the reversal from either pulse."""
    uf4 = kind(bench, "UF4")
    sync_place(uf4, "Place of the sync phase reversal", uf4.levels(), bench["step_ns"] / US)


def p3_spacing(kind: Kind, title: str, levels: Sequence[Level], step_us: float | None) -> None:
    name = str(kind.asked.mode)
    nominal = 8 if name[0] == "A" else 21
    accepted = DRAWS_DF11 if kind.is_intermode else "RXD-001 MAC-010"
    right = answered(kind, "P3 within 0.2 µs", accepted, nominal - 0.2, nominal + 0.2)
    if name.endswith("-only"):
        right = replace(right, requirements="RXD-003", at_least=None, at_most=10)
    zones = [
        Zone("P3 1 µs early", "RXD-002 MAC-011", None, nominal - 1, at_most=UNDER_10),
        right,
        Zone("P3 1 µs late", "RXD-002 MAC-011", nominal + 1, None, at_most=UNDER_10),
    ]

    def probe_at(dbm: float, us: float) -> Probe:
        return kind.probe(dbm, kind.signal(dbm).moved((nominal - us) * US, "P1"))

    axis = Axis("P1 to P3", "µs", nominal - 1.5, nominal + 1.5, step_us)
    sweep(kind, title, axis, levels, probe_at, zones)


def p4_spacing(kind: Kind, title: str, levels: Sequence[Level], step_us: float | None) -> None:
    """With P4 out of place it is plain Mode A or C, and that is all that some units can show."""
    early, late = (
        Zone(f"{name} leaves Mode A or C", "RXD-001", low, high, at_least=90)
        if kind.is_ignored
        else Zone(f"{name} draws no DF11", "RXD-005", low, high, at_most=UNDER_10)
        for name, low, high in (("P4 before 1.7 µs", None, 1.69), ("P4 after 2.3 µs", 2.31, None))
    )
    zones = [early, answered(kind, "P4 within 0.05 µs", DRAWS_DF11, 1.95, 2.05), late]

    def probe_at(dbm: float, us: float) -> Probe:
        return kind.probe(dbm, kind.signal(dbm).moved((2 - us) * US, "P1", "P3"))

    axis = Axis("P3 to P4", "µs", 1.4, 2.7, step_us)
    sweep(kind, title, axis, levels, probe_at, zones, others_allowed=not kind.is_ignored)


def sync_place(kind: Kind, title: str, levels: Sequence[Level], step_us: float | None) -> None:
    def probe_at(dbm: float, us: float) -> Probe:
        late_ns = (us - P2_TO_SYNC_US) * US
        return kind.probe(
            dbm, p6_begun_earlier(kind.signal(dbm), late_ns).moved(-late_ns, "P1", "P2")
        )

    axis = Axis("P2 to the sync phase reversal", "µs", 2.4, 3.1, step_us)
    sweep(kind, title, axis, levels, probe_at, sync_zones(P2_TO_SYNC_US, "RXD-010 RXD-011"))


def sync_zones(nominal_us: float, requirements: str) -> list[Zone]:
    early, first, last, late = (round(nominal_us + us, 2) for us in (-0.21, -0.05, 0.05, 0.21))
    return [
        Zone("A reversal over 0.2 µs early", requirements, None, early, at_most=UNDER_10),
        Zone("A reversal within 0.05 µs", requirements, first, last, at_least=90),
        Zone("A reversal over 0.2 µs late", requirements, late, None, at_most=UNDER_10),
    ]


def p6_begun_earlier(signal: Signal, by_ns: float) -> Signal:
    """Its reversals and its end stay where they were."""
    p6 = signal["P6"]
    reversals_ns = tuple(each + by_ns for each in p6.reversals_ns)
    return signal.changed(
        "P6", start_ns=p6.start_ns - by_ns, width_ns=p6.width_ns + by_ns, reversals_ns=reversals_ns
    )

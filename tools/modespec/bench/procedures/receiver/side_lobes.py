"""Which P2 suppresses, and which P5 hides a Mode S interrogation: P62 to P64, P81 and P82."""

from collections.abc import Sequence
from dataclasses import replace

from modespec.bench.generator import Probe
from modespec.bench.procedure import ANY_TRANSPONDER, COUNT, LAB, RAMP, procedure
from modespec.bench.procedures.receiver.curves import (
    STEP_DB,
    STEP_NS,
    UNDER_10,
    Axis,
    sweep,
    time_axis,
)
from modespec.bench.procedures.receiver.stimuli import (
    ANSWERS_ALL_CALLS,
    SETTINGS,
    US,
    Kind,
    Level,
    follows_annex10,
    kind,
    kinds,
    levels_dbm,
    over_mtl_db,
    pulse,
)
from modespec.bench.station import Station
from modespec.bench.sweeps import Zone

P5_TO_SYNC_NS = 400
P5_ZONES = (
    Zone("A P5 12 dB under P6 does no harm", "SLS-014", None, -12, at_least=99),
    Zone("A P5 3 dB over P6 silences it", "SLS-013", 3, None, at_most=UNDER_10),
)

_LEVELS = {"levels_dbm": levels_dbm(-21, -50, reduced=(-21.0,)), "over_mtl_db": over_mtl_db(3)}


@procedure(
    "P62",
    "Suppression against the level of P2",
    sets=(RAMP, LAB),
    sources=("eec-note P62",),
    applies=ANY_TRANSPONDER,
    needs_samples=True,
    settings=SETTINGS,
    parameters={
        "count": COUNT,
        "levels_dbm": levels_dbm(-21, -30, -40, -50, -60, ramp=(-50.0,), reduced=(-50.0,)),
        "over_mtl_db": over_mtl_db(3),
        "step_db": STEP_DB,
    },
)
def P62(bench: Station) -> None:
    """Adds a P2 from 12 dB under P1 to 3 dB over it. A weak one must leave the replies alone, and
    one as strong as P1 must stop them."""
    axis = Axis("P2 over P1", "dB", -12, 3, bench["step_db"])
    for each in kinds(bench, "A", "C"):
        zones = [
            unsuppressed(each, "A P2 9 dB under P1 does not suppress", None, -9),
            suppressed(bench, "A P2 as strong as P1 suppresses", 0, None),
        ]

        def probe_at(dbm: float, db: float, each: Kind = each) -> Probe:
            return with_p2(each, dbm, over_db=db)

        sweep(each, "Level of P2", axis, suppression_levels(each), probe_at, zones)


@procedure(
    "P63",
    "Mode A/C suppression against the spacing of P2",
    sets=(LAB,),
    sources=("eec-note P63",),
    applies=ANY_TRANSPONDER,
    needs_samples=True,
    settings=SETTINGS,
    parameters={"count": COUNT, **_LEVELS, "step_ns": STEP_NS},
    cost=2,
)
def P63(bench: Station) -> None:
    """Moves a P2 as strong as P1 from 1 to 3 µs after it, in Modes A and C. It must suppress near
    2 µs, and not far from there."""
    _spacing(bench, "A", "C")


@procedure(
    "P82",
    "Intermode suppression against the spacing of P2",
    sets=(LAB,),
    sources=("eec-note P82",),
    unit=ANSWERS_ALL_CALLS,
    needs_samples=True,
    settings=SETTINGS,
    parameters=P63.parameters,
    cost=2,
)
def P82(bench: Station) -> None:
    """Moves a P2 as strong as P1 from 1 to 3 µs after it, in both Mode A/C/S all-calls. It must
    suppress near 2 µs, and not far from there."""
    _spacing(bench, "A/S", "C/S")


@procedure(
    "P64",
    "Suppression against the width of P2",
    sets=(LAB,),
    sources=("eec-note P64",),
    applies=ANY_TRANSPONDER,
    needs_samples=True,
    settings=SETTINGS,
    parameters=P63.parameters,
)
def P64(bench: Station) -> None:
    """Widens a P2 as strong as P1 from 0.2 to 1.2 µs, in Mode A. A nominal one must suppress, and
    one under 0.3 µs must not."""
    mode_a = kind(bench, "A")

    def zones(level: Level) -> list[Zone]:
        narrow = "SLS-004 MAC-012" if level.dbm <= mode_a.mtl_dbm + 6 else "SLS-004"
        return [
            Zone("A P2 under 0.3 µs does not suppress", narrow, None, 0.29, at_least=90),
            suppressed(bench, "A P2 of 0.7 to 0.9 µs suppresses", 0.7, 0.9),
        ]

    sweep(
        mode_a,
        "Width of P2",
        time_axis(bench, "Width of P2", 0.2, 1.2),
        suppression_levels(mode_a),
        lambda dbm, us: with_p2(mode_a, dbm, width_us=us),
        zones,
    )


@procedure(
    "P81",
    "Mode S suppression against the level of P5",
    sets=(LAB,),
    sources=("eec-note P81",),
    needs_samples=True,
    settings=SETTINGS,
    parameters={"count": COUNT, **_LEVELS, "step_db": STEP_DB},
)
def P81(bench: Station) -> None:
    """Covers the sync phase reversal of UF4 with a P5 from 15 dB under P6 to 6 dB over it. P5 has
    a phase of its own, as it would from a control antenna."""
    uf4 = kind(bench, "UF4")
    p5_level(uf4, "Level of P5", uf4.levels(), bench["step_db"])


def with_p2(
    kind: Kind, dbm: float, *, over_db: float = 0, spacing_us: float = 2, width_us: float = 0.8
) -> Probe:
    signal = kind.signal(dbm, p2_dbm=dbm + over_db)
    start_ns = signal["P1"].start_ns + spacing_us * US
    return kind.probe(dbm, signal.changed("P2", start_ns=start_ns, width_ns=width_us * US))


def suppression_levels(kind: Kind) -> list[Level]:
    """Annex 10 asks for suppression only up to MTL + 50 dB."""
    return kind.levels(mode_ac_range=follows_annex10(kind.bench))


def suppressed(bench: Station, name: str, low: float | None, high: float | None) -> Zone:
    """From MTL + 3 dB."""
    return Zone(name, "SLS-001 SLS-002", low, high, at_most=10 if follows_annex10(bench) else 1)


def unsuppressed(kind: Kind, name: str, low: float | None, high: float | None) -> Zone:
    zone = Zone(name, "SLS-004 MAC-010", low, high, at_least=90)
    if kind.is_ignored:
        name = f"{name}, and it is still ignored"
        return replace(zone, name=name, requirements="ALL-006", at_least=None, at_most=10)
    return zone


def p2_spacing(kind: Kind, title: str, axis: Axis, levels: Sequence[Level]) -> None:
    nominal = suppressed(kind.bench, "A P2 at 1.85 to 2.15 µs suppresses", 1.85, 2.15)
    if kind.is_ignored:  # it is silent with no P2 too, so this cannot show suppression
        nominal = replace(
            nominal, name="A P2 at 1.85 to 2.15 µs draws no reply", requirements="ALL-006"
        )
    zones = [
        unsuppressed(kind, "A P2 before 1.3 µs does not suppress", None, 1.29),
        nominal,
        unsuppressed(kind, "A P2 after 2.7 µs does not suppress", 2.71, None),
    ]
    sweep(kind, title, axis, levels, lambda dbm, us: with_p2(kind, dbm, spacing_us=us), zones)


def p5_level(kind: Kind, title: str, levels: Sequence[Level], step_db: float | None) -> None:
    def probe_at(dbm: float, db: float) -> Probe:
        return kind.probe(dbm, kind.signal(dbm), pulse(kind.bench, -P5_TO_SYNC_NS, dbm + db))

    sweep(kind, title, Axis("P5 over P6", "dB", -15, 6, step_db), levels, probe_at, P5_ZONES)


def _spacing(bench: Station, *names: str) -> None:
    bench.record.note("The spacing of P2 is swept, where the text has its level.", "INT-PROC-034")
    axis = time_axis(bench, "P1 to P2", 1, 3)
    for each in kinds(bench, *names):
        p2_spacing(each, "Spacing of P2", axis, suppression_levels(each))

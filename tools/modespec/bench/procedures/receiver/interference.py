"""Replies amid the pulses and carriers of others: P65 and P83."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from modespec.bench.frames import code
from modespec.bench.generator import Probe
from modespec.bench.procedure import ANY_TRANSPONDER, COUNT, LAB, Parameter, procedure
from modespec.bench.procedures.receiver.curves import Axis, sweep
from modespec.bench.procedures.receiver.side_lobes import suppressed
from modespec.bench.procedures.receiver.stimuli import (
    SETTINGS,
    STANDARD_DBM,
    US,
    Kind,
    Level,
    absolute,
    kind,
    kinds,
    levels_dbm,
    pair,
    pulse,
)
from modespec.bench.signals import Signal
from modespec.bench.station import SECOND_NS, Station
from modespec.bench.sweeps import Zone

OFFSET_HZ = 200_000  # as far off 1030 MHz as another interrogator may be
PLACE_STEP_NS = Parameter("From one place of the interference to the next", 250, 50, 2000, "ns")

# Each trial falls 61.8 µs later in the interference's own cycle, so the two never keep step.
_UNSYNCHRONISED_HZ = SECOND_NS / 20_061_800
_WEAKEST_AMID_PULSES_DBM = -65
_SOURCE_NOTE = "The steps are in ED-73A. They are made here from the requirements on interference."


@procedure(
    "P65",
    "Modes A and C with one more pulse",
    sets=(LAB,),
    sources=("eec-note P65",),
    applies=ANY_TRANSPONDER,
    needs_samples=True,
    settings=SETTINGS,
    parameters={"count": COUNT, "levels_dbm": levels_dbm(-50), "step_ns": PLACE_STEP_NS},
    cost=3,
)
def P65(bench: Station) -> None:
    """Moves a pulse from a second transmitter through the interrogation, as strong as P1 and then
    10 dB weaker. It must suppress only where it makes a pair. Under Annex 10 a carrier is added
    too."""
    bench.record.note(_SOURCE_NOTE, "INT-BRX-005")
    for each in kinds(bench, "A", "C"):
        _one_more_pulse(each)
        over_a_carrier(each, each.levels())


@procedure(
    "P83",
    "Mode S amid interference",
    sets=(LAB,),
    sources=("eec-note P83", "do181d 2.4.2.7"),
    needs_samples=True,
    settings=SETTINGS,
    parameters={
        "count": COUNT,
        "levels_dbm": levels_dbm(-21, -50, -68, reduced=(-50.0,)),
        "step_ns": replace(PLACE_STEP_NS, default=550),
    },
    cost=3,
)
def P83(bench: Station) -> None:
    """Interrogates with UF11 amid 10,000 weak pulses a second, with one pulse anywhere on the data
    of P6, and with a P1-P2 pair anywhere on it. Under Annex 10 a carrier is added too."""
    bench.record.note(_SOURCE_NOTE, "INT-BRX-005")
    uf11, step_us = kind(bench, "UF11"), bench["step_ns"] / US
    levels = uf11.levels()
    amid_pulses(uf11, "Amid 10,000 pulses a second", levels)
    pulse_on_p6(uf11, "A pulse on P6", levels, step_us)
    pair_on_it(uf11, "A pair 9 dB weaker", levels, step_us)
    over_a_carrier(uf11, levels)


def amid(kind: Kind, dbm: float, signal: Signal, rate_hz: int, *, scattered: bool) -> Probe:
    """The signal is repeated for as long as the trials last."""
    every_ns, length_ns = -(-SECOND_NS // rate_hz), round(signal.end_ns) + 10 * US
    scatter_ns = every_ns - length_ns if scattered else 0

    def background(duration_ns: int) -> list[dict[str, object]]:
        at_ns = 10 * US + kind.bench.random.randrange(every_ns)
        count = (duration_ns - at_ns) // every_ns
        return [signal.burst(at_ns=at_ns, count=count, every_ns=every_ns, scatter_ns=scatter_ns)]

    return replace(kind.probe(dbm), rate_hz=_UNSYNCHRONISED_HZ, background=background)


def amid_pulses(kind: Kind, title: str, levels: Sequence[Level]) -> None:
    def probe_at(dbm: float, db: float) -> Probe:
        weak = pulse(kind.bench, 0, dbm + db).changed(offset_hz=OFFSET_HZ)
        return amid(kind, dbm, weak, 10_000, scattered=False)

    floor = absolute(_WEAKEST_AMID_PULSES_DBM)[0]
    levels = list(dict.fromkeys(floor if each.dbm < floor.dbm else each for each in levels))
    zone = Zone("Pulses 12 dB weaker", "RXI-001", None, -12, at_least=95)
    sweep(kind, title, Axis("Interference over P1", "dB", -12, 0, 6), levels, probe_at, [zone])


def pulse_on_p6(
    kind: Kind, title: str, levels: Sequence[Level], step_us: float, count: int | None = None
) -> None:
    def probe_at(db: float, dbm: float, us: float) -> Probe:
        other = pulse(kind.bench, us * US, dbm + db).changed(offset_hz=OFFSET_HZ)
        return kind.probe(dbm, kind.signal(dbm), other)

    first_us, last_us = 0.55, 14.2  # from 1.8 µs into P6 until it ends with P6
    axis = Axis("From the sync phase reversal", "µs", first_us, last_us, step_us, 4.55)
    for db, percent in ((-6, 95), (-3, 50)):
        zone = Zone(f"A pulse {-db} dB weaker", "RXI-002", first_us, last_us, at_least=percent)
        weaker = f"{title}, {-db} dB weaker"
        sweep(kind, weaker, axis, levels, partial(probe_at, db), [zone], count=count)


def pair_on_it(
    kind: Kind, title: str, levels: Sequence[Level], step_us: float, count: int | None = None
) -> None:
    """What is judged is the average over all its places."""
    bench, nominal = kind.bench, kind.signal(0)

    def probe_at(dbm: float, us: float) -> Probe:
        other = pair(bench, nominal.start_ns + us * US, dbm - 9).changed(offset_hz=-OFFSET_HZ)
        return kind.probe(dbm, kind.signal(dbm), other)

    last_us = (nominal.end_ns - nominal.start_ns) / US + 0.25
    axis = Axis("From P1 to the pair", "µs", 0.25, last_us, step_us, 1.75)
    for level, curve in sweep(kind, title, axis, levels, probe_at, [], count=count).items():
        bench.record.ratio(
            f"{title}: {kind} at {level.label}",
            "RXI-003",
            sum(each.hits for each in curve.values()),
            sum(each.trials for each in curve.values()),
            low=90,
            detail=f"The average of {len(curve)} places.",
        )


def over_a_carrier(kind: Kind, levels: Sequence[Level]) -> None:
    def probe_at(dbm: float, db: float) -> Probe:
        return replace(kind.probe(dbm), carriers=[{"level_dbm": dbm + db, "offset_hz": OFFSET_HZ}])

    if kind.bench.applies("RXI-006"):
        zone = Zone("A carrier 20 dB weaker", "RXI-006", None, -20, at_least=90)
        sweep(
            kind,
            "Over a carrier",
            Axis("Carrier over P1", "dB", -30, -5, 5),
            levels,
            probe_at,
            [zone],
        )


def _one_more_pulse(kind: Kind) -> None:
    bench, p1_ns = kind.bench, kind.signal(0).start_ns
    if kind.asked.mode == "C":  # a Mode A reply must not pass for its altitude
        for trial in bench.generator.answered(kind.probe(STANDARD_DBM), 3)[:1]:
            kind = replace(kind, expected=code(trial.replies[0].item["code"]))
    p3_us = -p1_ns / US

    def probe_at(db: float, dbm: float, us: float) -> Probe:
        return kind.probe(dbm, kind.signal(dbm), pulse(bench, p1_ns + us * US, dbm + db))

    strong = [
        Zone("A pulse that ended 15 µs before", "RXR-003", -18, -15.8, at_least=90),
        Zone("A pulse 2 µs before P1 suppresses", "SLS-008 SLS-011", -2.15, -1.85, at_most=10),
        suppressed(bench, "A pulse 2 µs after P1 suppresses", 1.85, 2.15),
        Zone("A pulse that makes no pair", "SLS-004", 2.71, 5.29, at_least=90),
        Zone(
            "A pulse 2 µs before P3 suppresses", "RXD-012", p3_us - 2.15, p3_us - 1.85, at_most=10
        ),
    ]
    if kind.asked.mode == "C":
        strong.append(
            Zone("A pulse 8 µs before P3 leaves Mode C", "RXD-013", 12.8, 13.2, at_least=90)
        )
    weak = [Zone("A weak pulse after P1", "SLS-004 MAC-010", 1.3, 5.29, at_least=90)]
    axis = Axis("From P1 to the pulse", "µs", -18, p3_us + 3, bench["step_ns"] / US)
    for title, db, zones in (
        ("An equal pulse", 0, strong),
        ("A pulse 10.1 dB weaker", -10.1, weak),
    ):
        levels = kind.levels(mode_ac_range=True)
        sweep(kind, title, axis, levels, partial(probe_at, db), zones)

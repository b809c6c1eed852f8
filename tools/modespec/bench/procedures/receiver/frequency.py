"""Sensitivity against the carrier: P61 and P80."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from modespec.bench.generator import Probe
from modespec.bench.procedure import ANY_TRANSPONDER, COUNT, LAB, Parameter, procedure
from modespec.bench.procedures.receiver.crossings import Crossing, record_crossing
from modespec.bench.procedures.receiver.curves import Axis, sweep
from modespec.bench.procedures.receiver.mtl import AT_MTL_DB, WEAKEST_DBM, record_mtl, threshold
from modespec.bench.procedures.receiver.stimuli import (
    ANSWERS_ALL_CALLS,
    SETTINGS,
    Kind,
    Level,
    kind,
    kinds,
)
from modespec.bench.results import Area, Diagram, Series
from modespec.bench.station import Station
from modespec.bench.sweeps import Zone, steps

CENTRE_MHZ, TOLERATED_MHZ = 1030.0, (1029.8, 1030.2)
BAND_MHZ, REJECTION_DB = (1005.0, 1055.0), 60

_STEP_MHZ = Parameter("From one carrier to the next", 0.1, 0.05, 0.2, "MHz")


@procedure(
    "P61",
    "Mode A/C sensitivity across the channel",
    sets=(LAB,),
    sources=("eec-note P61",),
    applies=ANY_TRANSPONDER,
    needs_samples=True,
    settings=SETTINGS,
    parameters={"count": COUNT, "step_mhz": _STEP_MHZ},
)
def P61(bench: Station) -> None:
    """Finds MTL in Modes A and C for each carrier from 1029 to 1031 MHz. Within 0.2 MHz of the
    centre it must hardly change."""
    _note_the_misprint(bench)
    across_the_channel(bench, kinds(bench, "A", "C"), _carriers_mhz(bench))


@procedure(
    "P80",
    "Sensitivity across the channel, and bandwidth",
    sets=(LAB,),
    sources=("eec-note P80",),
    unit=ANSWERS_ALL_CALLS,
    needs_samples=True,
    settings=SETTINGS,
    parameters={
        "count": COUNT,
        "step_mhz": _STEP_MHZ,
        "wide_step_mhz": Parameter("The same, outside the channel", 0.5, 0.1, 5, "MHz"),
    },
    cost=3,
)
def P80(bench: Station) -> None:
    """Finds MTL for Mode A, its all-call and UF11 from 1029 to 1031 MHz. Then it interrogates
    60 dB above MTL from 10 to 30 MHz off the centre, where the receiver must turn deaf."""
    _note_the_misprint(bench)
    heard = [each for each in kinds(bench, "A", "A/S", "UF11") if not each.is_ignored]
    across_the_channel(bench, heard, _carriers_mhz(bench))
    mode_a, step = kind(bench, "A"), bench["wide_step_mhz"]
    level = rejected_level(mode_a)
    low, high = BAND_MHZ
    sides = (
        (1000, 1020, Zone("Under 1005 MHz", "RXS-009", None, low - 0.1, at_most=89.9)),
        (1040, 1060, Zone("Over 1055 MHz", "RXS-009", high + 0.1, None, at_most=89.9)),
    )
    areas = [Area(None, low, level.dbm), Area(high, None, level.dbm)]
    skirts = _diagram("Level for 90% replies outside the channel")
    skirts.areas += areas if bench.applies("RXS-009") else []
    for first, last, zone in sides:
        axis = Axis("Carrier", "MHz", first, last, step, 10)
        title = f"From {first} to {last} MHz"
        sweep(mode_a, title, axis, [level], partial(tuned, mode_a), [zone])
        with bench.step(f"{title}: the level for 90% replies"):
            found = _thresholds(mode_a, axis.points([zone], reduced=bench.reduced), level.dbm)
            _draw(skirts, title, found)
            if bench.applies("RXS-009"):  # a strong signal may fail where a weaker one is answered
                check = bench.check(f"{zone.name}: no weaker level either", "RXS-009", "carriers")
                for mhz in filter(zone.holds, found):
                    dbm = found[mhz].value
                    check.that(dbm is None, f"{dbm} dBm on {mhz:g} MHz draws 90% replies")
    if skirts.series:
        bench.record.diagrams.append(skirts)


def tuned(kind: Kind, dbm: float, mhz: float) -> Probe:
    return kind.probe(dbm, kind.signal(dbm).changed(offset_hz=round((mhz - CENTRE_MHZ) * 1e6)))


def rejected_level(mode_a: Kind) -> Level:
    """A little under MTL + 60 dB, since a unit may just answer at that."""
    return mode_a.over_mtl(REJECTION_DB - AT_MTL_DB)


def across_the_channel(bench: Station, heard: Sequence[Kind], carriers: Sequence[float]) -> None:
    diagram = _diagram("MTL across the channel")
    if bench.applies("RXS-008"):
        diagram.areas.append(Area(*TOLERATED_MHZ, None, -69))
    else:
        diagram.areas.append(Area(CENTRE_MHZ - 0.01, CENTRE_MHZ + 0.01, -77, -69))
        bench.record.note("This unit's edition limits MTL only at 1030 MHz. The rest is recorded.")
    for each in heard:
        with bench.step(f"MTL across the channel: {each}"):
            found = _thresholds(each, carriers, -52)
            _draw(diagram, str(each), found)
            _judge(each, found)
    if diagram.series:
        bench.record.diagrams.append(diagram)


def _judge(kind: Kind, found: dict[float, Crossing]) -> None:
    bench, level_db = kind.bench, kind.bench.instrument.level_db
    record_mtl(bench, f"MTL for {kind} at 1030 MHz", kind.asked, found[CENTRE_MHZ])
    if kind.asked.frame:  # Mode S is sent within 0.01 MHz
        return
    low_mhz, high_mhz = TOLERATED_MHZ
    inside = [each for mhz, each in found.items() if low_mhz <= mhz <= high_mhz]
    best, *_, worst = sorted(inside, key=lambda each: each.value or 0)
    trials, where = sum(each.trials for each in inside), f"{kind} from 1029.8 to 1030.2 MHz"
    worst_of_all, span = replace(worst, trials=trials), replace(worst.minus(best), trials=trials)
    requirement = "RXS-010" if kind.is_intermode else "RXS-008"
    name = f"Highest MTL for {where}"
    record_crossing(bench, name, requirement, worst_of_all, "dBm", level_db, high=-69)
    requirement, name = "" if kind.is_intermode else "RXS-008", f"Span of MTL for {where}"
    record_crossing(
        bench, name, requirement, span, "dB", bench.instrument.level_difference_db, high=1
    )


def _thresholds(kind: Kind, carriers: Sequence[float], top_dbm: float) -> dict[float, Crossing]:
    return {
        mhz: threshold(kind.bench, partial(tuned, kind, mhz=mhz), WEAKEST_DBM, top_dbm)
        for mhz in carriers
    }


def _carriers_mhz(bench: Station) -> list[float]:
    grid = [] if bench.reduced else steps(1029, 1031, bench["step_mhz"])
    return sorted({*grid, CENTRE_MHZ, *TOLERATED_MHZ})


def _diagram(title: str) -> Diagram:
    return Diagram("curves", title, "Carrier (MHz)", "Level for 90% replies (dBm)")


def _draw(diagram: Diagram, label: str, found: dict[float, Crossing]) -> None:
    if known := {mhz: each.value for mhz, each in found.items() if each.value is not None}:
        diagram.series.append(Series(label, list(known), list(known.values())))


def _note_the_misprint(bench: Station) -> None:
    bench.record.note("The levels go down to -80 dBm and below, not up to 80.", "INT-PROC-035")

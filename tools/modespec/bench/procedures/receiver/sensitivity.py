"""Reply ratio against level: P58 and P77."""

from dataclasses import replace

from modespec.bench.procedure import ANY_TRANSPONDER, COUNT, LAB, RAMP, Parameter, procedure
from modespec.bench.procedures.receiver.crossings import Crossing, record_crossing
from modespec.bench.procedures.receiver.curves import STEP_DB, Axis, sweep
from modespec.bench.procedures.receiver.mtl import measure_mtl
from modespec.bench.procedures.receiver.stimuli import (
    ANSWERS_ALL_CALLS,
    MODE_AC_RANGE_DB,
    SETTINGS,
    STRONGEST_DBM,
    Kind,
    Level,
    follows_annex10,
    kind,
    kinds,
)
from modespec.bench.station import Station
from modespec.bench.sweeps import Zone

UNHEARD_DBM = -81.1

_PARAMETERS = {
    "count": COUNT,
    "strongest_dbm": Parameter("Where the sweep begins", STRONGEST_DBM, -65, -21, "dBm", -60.0),
    "weakest_dbm": Parameter("Where the sweep ends", -82.0, -90, -78, "dBm", -80.0),
    "step_db": STEP_DB,
}


@procedure(
    "P58",
    "Sensitivity in Modes A and C",
    sets=(RAMP, LAB),
    sources=("eec-note P58",),
    applies=ANY_TRANSPONDER,
    needs_samples=True,
    settings=SETTINGS,
    parameters=_PARAMETERS,
)
def P58(bench: Station) -> None:
    """Finds the weakest level that draws 90% replies in each mode, and compares the two. Then it
    counts replies at every level."""
    mode_ac_sensitivity(bench, _axis(bench))
    if bench.set_name == LAB:
        top_antenna(bench, "A", "C")


@procedure(
    "P77",
    "Sensitivity to intermode and Mode S",
    sets=(RAMP, LAB),
    sources=("eec-note P77",),
    unit=ANSWERS_ALL_CALLS,
    needs_samples=True,
    settings=SETTINGS,
    parameters=_PARAMETERS,
    cost=1.5,
)
def P77(bench: Station) -> None:
    """Finds the weakest level that draws 90% DF11 replies to each Mode A/C/S all-call and to UF11.
    Then it counts replies at every level."""
    all_call_sensitivity(bench, _axis(bench))
    if bench.set_name == LAB:
        top_antenna(bench, "UF11")


def mode_ac_sensitivity(bench: Station, axis: Axis) -> None:
    a, c = (_sensitivity(each, axis) for each in kinds(bench, "A", "C"))
    _compare(bench, "MTL of Mode C over that of Mode A", "RXS-003", c, a)


def all_call_sensitivity(bench: Station, axis: Axis) -> None:
    all_calls = kinds(bench, "A/S", "C/S")
    if all_calls[0].is_ignored:
        for each in all_calls:
            _is_ignored(each, axis)
    else:
        a, c = (_sensitivity(each, axis) for each in all_calls)
        _compare(bench, "MTL of Mode C/S over that of Mode A/S", "", c, a)
    _sensitivity(kind(bench, "UF11"), axis)


def top_antenna(bench: Station, *names: str) -> None:
    if bench.config["diversity"]:
        with bench.step("MTL on the top antenna"):
            for each in kinds(bench, *names):
                measure_mtl(bench, each.asked, each.expected, "top", judged=True)


def _axis(bench: Station) -> Axis:
    return Axis("Level", "dBm", bench["weakest_dbm"], bench["strongest_dbm"], bench["step_db"])


def _sensitivity(kind: Kind, axis: Axis) -> Crossing:
    bench = kind.bench
    found = measure_mtl(bench, kind.asked, kind.expected, judged=True)
    kind = replace(kind, known_mtl_dbm=found.value)
    lowest, sure = (round(kind.over_mtl(db).dbm, 2) for db in (0, 3))
    if kind.asked.frame:
        zones = [Zone("From MTL + 3 dB", "RXS-004", sure, STRONGEST_DBM, at_least=99)]
    elif bench.config["device"] == "mode-ac":
        top = round(kind.over_mtl(MODE_AC_RANGE_DB).dbm, 2)
        zones = [Zone("From MTL to MTL + 50 dB", "MAC-010", lowest, top, at_least=90)]
    elif follows_annex10(bench):
        zones = [Zone("From MTL + 3 dB", "RXS-006", sure, STRONGEST_DBM, at_least=99)]
    else:
        zones = [Zone("From MTL", "RXS-005", lowest, STRONGEST_DBM, at_least=90)]
    if kind.is_intermode and not follows_annex10(bench):
        bench.record.note("DO-181 asks for 99% replies only in Mode S, and for 90% in intermode.")
    if axis.first <= UNHEARD_DBM and bench.instrument.level_db is None:
        bench.record.unresolved(f"Under -81 dBm: {kind}", "RXS-007", "It needs calibrated levels.")
    elif axis.first <= UNHEARD_DBM:
        zones.append(Zone("Under -81 dBm", "RXS-007", None, UNHEARD_DBM, at_most=10))
    sweep(kind, "Dynamic range", axis, [Level(0, "")], lambda _, dbm: kind.probe(dbm), zones)
    return found


def _is_ignored(all_call: Kind, axis: Axis) -> None:
    """It has no MTL. The decoder's rules begin 1 dB above that of the plain mode."""
    lowest = round(all_call.over_mtl(1).dbm, 2)
    zone = Zone("Ignored from MTL + 1 dB", "RXD-003 ALL-006", lowest, STRONGEST_DBM, at_most=10)
    heard = replace(all_call, is_ignored=False)  # its plain mode has just shown that it hears
    sweep(heard, "Dynamic range", axis, [Level(0, "")], lambda _, dbm: heard.probe(dbm), [zone])


def _compare(bench: Station, name: str, requirement: str, c: Crossing, a: Crossing) -> None:
    instrument = bench.instrument.level_difference_db
    record_crossing(bench, name, requirement, c.minus(a), "dB", instrument, low=-1, high=1)

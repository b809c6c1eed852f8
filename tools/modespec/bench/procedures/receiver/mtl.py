"""The minimum triggering level: the weakest at which 90% of interrogations draw the right reply."""

from collections.abc import Callable

from modespec.bench.checks import HopelessError
from modespec.bench.frames import Expected, Interrogation
from modespec.bench.generator import Probe
from modespec.bench.procedure import COUNT
from modespec.bench.procedures.receiver.crossings import Crossing, crossing, record_crossing
from modespec.bench.station import Station

WEAKEST_DBM, STRONGEST_DBM = -84.0, -52.0  # where MTL is looked for
# At MTL itself a good unit misses 90% every other time, so a test "at MTL" is made this far above.
AT_MTL_DB = 0.5

_STEP_DB = 0.125
_LEAST_COUNT = 50  # with fewer, chance could leave a difference of 1 dB unresolved


def threshold(
    bench: Station,
    probe_at: Callable[[float], Probe],
    weakest_dbm: float = WEAKEST_DBM,
    strongest_dbm: float = STRONGEST_DBM,
    *,
    count: int | None = None,
) -> Crossing:
    """The level that draws 90% replies."""
    usual = COUNT.value_in(bench.set_name, reduced=bench.reduced)
    return crossing(
        lambda dbm, count: bench.generator.tally(probe_at(dbm), count),
        weakest_dbm,
        strongest_dbm,
        _STEP_DB,
        max(count or bench.conditions.parameters.get("count", usual), _LEAST_COUNT),
    )


def measure_mtl(
    bench: Station,
    asked: Interrogation,
    expected: Expected,
    antenna: str = "bottom",
    *,
    judged: bool = False,
) -> Crossing:
    """Records it. A unit that has none fails, and the procedure ends."""
    found = threshold(bench, lambda dbm: bench.generator.probe(asked, expected, dbm, antenna))
    name = f"MTL for {asked}" + ("" if antenna == "bottom" else f" on the {antenna} antenna")
    record_mtl(bench, name, asked, found, judged=judged or found.value is None)
    if found.value is None:
        raise HopelessError(
            f"It stopped, as no level up to {STRONGEST_DBM:g} dBm drew 90% replies."
        )
    return found


def record_mtl(
    bench: Station, name: str, asked: Interrogation, found: Crossing, *, judged: bool = True
) -> None:
    requirement, high = ("RXS-001", -71) if asked.frame else ("RXS-002", -69)
    cited, instrument = requirement if judged else "", bench.instrument.level_db
    record_crossing(bench, name, cited, found, "dBm", instrument, low=-77, high=high)


def mtl_dbm(
    bench: Station, asked: Interrogation, expected: Expected, antenna: str = "bottom"
) -> float:
    """For a test whose levels count from MTL. It is recorded, and left to P58 and P77 to judge."""
    return measure_mtl(bench, asked, expected, antenna).value or STRONGEST_DBM

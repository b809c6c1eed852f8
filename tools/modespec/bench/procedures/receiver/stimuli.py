"""The interrogations that the receiver is tried with, and the levels that they are sent at."""

from dataclasses import dataclass, replace

from modespec.bench.frames import Expected, Interrogation, code, df, mode
from modespec.bench.generator import Probe
from modespec.bench.procedure import Parameter
from modespec.bench.procedures.receiver.mtl import AT_MTL_DB, mtl_dbm
from modespec.bench.signals import Signal
from modespec.bench.station import Station

CODE = "1642"
SETTINGS = {"squawk": CODE}
ANSWERS_ALL_CALLS = {"certified": 2019}  # as a procedure's `unit`
STRONGEST_DBM, STANDARD_DBM = -21.0, -60.0
MODE_AC_RANGE_DB = 50  # how far above MTL Annex 10's rules for Mode A/C reach
US = 1000  # nanoseconds

_SURE_DBM = -66  # 3 dB over the highest lawful MTL, where most of the limits begin


def levels_dbm(*default: float, **others: tuple[float, ...]) -> Parameter:
    about = "Levels at the unit's antenna"
    levels = tuple(map(float, default))
    return Parameter(about, levels, min(_SURE_DBM, *levels), STRONGEST_DBM, "dBm", **others)


def over_mtl_db(*default: float, **others: tuple[float, ...]) -> Parameter:
    return Parameter("More levels, from MTL", tuple(map(float, default)), 3, 45, "dB", **others)


@dataclass(frozen=True)
class Level:
    dbm: float
    label: str


def absolute(*dbms: float) -> list[Level]:
    return [Level(dbm, f"{dbm:g} dBm") for dbm in dbms]


@dataclass
class Kind:
    """One kind of interrogation, and the reply that is counted."""

    bench: Station
    asked: Interrogation
    expected: Expected
    is_ignored: bool = False  # a Mode A/C/S all-call, to a unit that must not answer one
    known_mtl_dbm: float | None = None

    def __str__(self) -> str:
        return self.asked.name

    @property
    def is_intermode(self) -> bool:
        return len(self.asked.mode or "") > 1

    @property
    def plain(self) -> "Kind":
        """What is left of an intermode interrogation without its P4."""
        return kind(self.bench, str(self.asked.mode)[0])

    @property
    def mtl_dbm(self) -> float:
        """Measured once. For an interrogation that draws nothing, it is that of its plain mode."""
        if self.known_mtl_dbm is None:
            draws_nothing = self.is_intermode and self.expected.number is None
            heard = self.plain if draws_nothing else self
            self.known_mtl_dbm = mtl_dbm(self.bench, heard.asked, heard.expected)
        return self.known_mtl_dbm

    def signal(self, dbm: float, **more_dbm: float) -> Signal:
        return self.bench.generator.signal(self.asked, dbm, **more_dbm)

    def probe(self, dbm: float, *signals: Signal) -> Probe:
        """Nominal, unless it is given its signals."""
        nominal = self.bench.generator.probe(self.asked, self.expected, dbm)
        return replace(nominal, signals=signals) if signals else nominal

    def over_mtl(self, db: float) -> Level:
        if db:
            return Level(self.mtl_dbm + db, f"MTL + {db:g} dB")
        self.bench.record.note(AT_MTL_NOTE, "INT-BRX-001")
        return Level(self.mtl_dbm + AT_MTL_DB, "MTL")

    def levels(self, *, mode_ac_range: bool = False) -> list[Level]:
        """Those of the procedure's parameters, strongest first."""
        given = self.bench.conditions.parameters
        levels = absolute(*given.get("levels_dbm", ()))
        levels += [self.over_mtl(db) for db in given.get("over_mtl_db", ())]
        if mode_ac_range or self.bench.config["device"] == "mode-ac":
            top = self.over_mtl(MODE_AC_RANGE_DB)
            levels = [top if each.dbm > top.dbm else each for each in levels]
        return sorted(dict.fromkeys(levels), key=lambda each: -each.dbm)

    def ladder(self, first: Level, last_dbm: float = STRONGEST_DBM, by_db: int = 5) -> list[Level]:
        """From one level up to another in steps. Reduced, it is those two alone."""
        rungs = [] if self.bench.reduced else range(round(first.dbm) + by_db, int(last_dbm), by_db)
        return [first, *absolute(*rungs, last_dbm)]


AT_MTL_NOTE = (
    f"A test at MTL is made {AT_MTL_DB:g} dB above the measured MTL, where chance cannot fail a "
    "good unit."
)


def kind(bench: Station, name: str) -> Kind:
    """A mode as `frames.mode` names it, or UF4 or UF11."""
    if name.startswith("UF"):
        return Kind(bench, bench.uf(int(name[2:])), df(int(name[2:])))
    if name.endswith("/S") and not bench.applies("ALL-006"):
        return Kind(bench, mode(name), df(11))
    if name.endswith("/S"):
        bench.record.note(
            "This unit must answer no Mode A/C/S all-call. Where an older one would send DF11, it "
            "must send nothing, not even a Mode A/C reply.",
            "INT-PROC-030",
        )
    return Kind(bench, mode(name), code(CODE if name == "A" else ""), name.endswith("/S"))


def kinds(bench: Station, *names: str) -> list[Kind]:
    return [kind(bench, name) for name in names]


def follows_annex10(bench: Station) -> bool:
    return bool(bench.config["edition"] == "annex10")


def pulse(bench: Station, start_ns: float, dbm: float, width_ns: float = 800) -> Signal:
    """One more pulse, from another transmitter."""
    return Signal({"P1": bench.generator.modulator.pulse(start_ns, width_ns, dbm)})


def pair(bench: Station, p1_ns: float, dbm: float) -> Signal:
    """A suppression pair."""
    return pulse(bench, p1_ns, dbm).plus("P2", pulse(bench, p1_ns + 2 * US, dbm)["P1"])


def preceded(probe: Probe, earlier: Signal, mark_ns: float, delay_us: float) -> Probe:
    """The probe's first pulse comes so long after the instant `mark_ns` of the earlier signal."""
    start_ns = min(each.start_ns for each in probe.signals)
    moved = earlier.moved(start_ns - delay_us * US - mark_ns)
    return replace(probe, signals=[*probe.signals, moved])

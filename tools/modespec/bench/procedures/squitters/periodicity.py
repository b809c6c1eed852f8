"""P6, in the ramp's reduced version and in full."""

from itertools import pairwise

from modespec.bench.frames import df
from modespec.bench.procedure import LAB, RAMP, Parameter, procedure
from modespec.bench.procedures.squitters import events, kinds, rules
from modespec.bench.procedures.squitters.display import show_contents
from modespec.bench.procedures.squitters.judging import interval_name
from modespec.bench.procedures.squitters.kinds import ACQUISITION, AIR, HIGH, LOW, Kind, Mode, Rate
from modespec.bench.procedures.squitters.spread import draw_intervals
from modespec.bench.procedures.squitters.supply import PATTERNS, patterned
from modespec.bench.procedures.squitters.watch import AT_ONCE, Watch
from modespec.bench.station import Station
from modespec.units.interface import InconclusiveError

_RCS = {HIGH: 1, LOW: 2}
_EVERY_OTHER = Rate("acquisition squitters on one of two antennas", 1600, 2400, "ASQ-002 ASQ-009")
_IN_FULL: tuple[tuple[Kind, Mode], ...] = (
    (kinds.POSITION, AIR),
    (kinds.SURFACE, HIGH),
    (kinds.SURFACE, LOW),
    (kinds.IDENTIFICATION, AIR),
    (kinds.IDENTIFICATION, LOW),
    (kinds.VELOCITY, AIR),
)
_BETWEEN_INTERROGATIONS_S = (0.1, 4)


@procedure(
    "P6",
    "Squitters",
    sets=(RAMP, LAB),
    sources=("eec-note P6",),
    parameters={
        "squitters": Parameter("Acquisition squitters to time", 300, 20, 10_000, reduced=120),
        "seconds": Parameter(
            "Time for each rate and pattern", 300, 25, 3600, "s", ramp=50, reduced=30
        ),
    },
    cost=8,
)
def squitters(bench: Station) -> None:
    """Times the acquisition squitters, and the surface position squitters at both rates, and checks
    what they carry. In full, it does so for every type of extended squitter with four patterns of
    data, and checks how each ends when its data stops."""
    watch = Watch(bench, period_s=1)
    with bench.step("Acquisition squitters"):
        _acquisition(watch)
    if bench.config["extended_squitter"]:
        if bench.set_name == RAMP or bench.reduced:
            with bench.step("Surface position squitters"):
                _surface_position(watch)
        else:
            _in_full(watch)
    show_contents(bench, watch.judge.examples)


def _acquisition(watch: Watch) -> None:
    """An installed unit may be sending extended squitters of its own all the while."""
    bench, span = watch.bench, (0, watch.bench["squitters"] + 1)
    is_installed = not bench.conditions.is_wired and bench.config["extended_squitter"]
    if is_installed and (
        bench.config["acquisition_squitter_inhibit"] or rules.is_always_on_the_surface(bench)
    ):
        raise InconclusiveError("the aircraft's own extended squitters may inhibit them")
    hears_all = _hears_both_antennas(bench)
    watch.mark()
    free = [*(kinds.EXTENDED if is_installed else ()), *(() if hears_all else [ACQUISITION])]
    heard = watch.expect(
        "No extended squitter without data", "ASQ-001 ESQ-008", AIR, span, free=free
    )
    if hears_all:
        watch.judge_spread(AIR, [ACQUISITION])
        return
    times = [each.t for each in heard if each.frame and each.frame.number == 11]
    check = watch.claim(interval_name(_EVERY_OTHER), _EVERY_OTHER.requirement)
    check.that(len(times) >= span[1] // 2.4 - 1, f"only {len(times)} were heard")
    for start, end in pairwise(times):
        holds = watch.judge.is_in_time(ACQUISITION, _EVERY_OTHER, start, end)
        check.that(holds, f"one came after {(end - start) / 1e9:.6f} s")
    draw_intervals(bench.record, _EVERY_OTHER, [end - start for start, end in pairwise(times)])
    bench.record.note(
        "One port hears every other acquisition squitter: their spread is not judged."
    )


def _hears_both_antennas(bench: Station) -> bool:
    if bench.config["diversity"] and bench.conditions.has_samples:
        try:
            bench.ask(bench.uf(4), antenna="top")
        except InconclusiveError:
            return False
    return True


def _surface_position(watch: Watch) -> None:
    bench = watch.bench
    is_wired = bench.conditions.is_wired
    if is_wired:
        watch.feed([kinds.SURFACE])
    free = [ACQUISITION, *(k for k in kinds.EXTENDED if k is not kinds.SURFACE and not is_wired)]
    for mode, rcs in _RCS.items():
        watch.command(RR=16, TCS=2, RCS=rcs, SAS=2, renewed=True)
        if is_wired:
            watch.read("Register 06 holds the surface position", "ESQ-016", [kinds.SURFACE])
        elif not _has_a_surface_position(watch):
            watch.command(TCS=3, SAS=3)
            raise InconclusiveError("the aircraft supplies no surface position in register 06")
        name, span = f"Surface position at the {mode} rate", (AT_ONCE, bench["seconds"])
        watch.expect(name, "ESC-007 ESC-016", mode, span, stale=[kinds.SURFACE], free=free, sas=2)
        watch.judge_spread(mode, [kinds.SURFACE])
    watch.command(TCS=3, SAS=3)


def _has_a_surface_position(watch: Watch) -> bool:
    check = watch.claim("Register 06 can be read", "ESQ-016")
    reply = watch.ask(check, watch.bench.uf(4, RR=16, DI=7, RRS=6), df(20))
    return bool(reply and reply["MB"])


def _in_full(watch: Watch) -> None:
    bench = watch.bench
    for kind, mode in _IN_FULL:
        if mode == AIR and rules.is_always_on_the_surface(bench):
            continue
        with bench.step(f"Register {kind.register:02X}: {kinds.RATES[kind][mode].name}"):
            _one_register(watch, kind, mode)
    with bench.step("Register 0A: event-driven squitters"):
        watch.restart()
        events.send_slowly(watch, PATTERNS * 5)
        events.send_quickly(watch, 10)
        events.send_everything(watch)
    bench.record.note("Slow identification is held to 9.8 to 10.2 s.", "INT-PROC-020")
    bench.record.note("A register is cleared first, and its squitter ends later.", "INT-PROC-021")
    bench.record.note("An event-driven squitter is expected for each load.", "INT-PROC-022")


def _one_register(watch: Watch, kind: Kind, mode: Mode) -> None:
    bench = watch.bench
    watch.restart()
    watch.judge.intervals.clear()
    if mode != AIR:
        watch.feed([kinds.SURFACE])
        watch.command(TCS=2, RCS=_RCS[mode], renewed=True)
    for pattern in PATTERNS:
        watch.feed_with(kind, patterned(kind, pattern))
        watch.wait_until(AT_ONCE)
        done_s = 0.0
        while done_s < bench["seconds"] - 1:
            watch.read("The register holds the data", "ESQ-016", [kind])
            done_s += bench.random.uniform(*_BETWEEN_INTERROGATIONS_S)
            watch.wait_until(min(done_s, bench["seconds"] - 1))
        span = (AT_ONCE, bench["seconds"])
        watch.expect("Only loaded types are sent", "ESQ-009", mode, span)
    watch.judge_spread(mode, [kind])
    watch.starve([kind])
    _ending(watch, kind, mode)


def _ending(watch: Watch, kind: Kind, mode: Mode) -> None:
    is_draft = watch.bench.config["edition"] == "do181d"
    cleared, ended, lasts_s = {
        kinds.POSITION: ("EST-001 EST-008", "EST-009", None),
        kinds.SURFACE: ("EST-002 EST-008", "EST-011", 60),
        kinds.IDENTIFICATION: ("EST-007", "EST-014 EST-015", 60 if is_draft else None),
        kinds.VELOCITY: ("EST-003 EST-012", "EST-012 EST-013", 60 if is_draft else 0),
    }[kind]
    if lasts_s != 0:
        watch.expect("What is sent without data", cleared, mode, (2.1, 59), stale=[kind])
    begin_s = 2.7 if lasts_s == 0 else 61
    name = "It goes on after 60 s" if lasts_s is None else "It ends"
    stale = [kind] if lasts_s is None else []
    watch.expect(name, ended, mode, (begin_s, begin_s + 16), stale=stale)

"""Procedure 6 of DO-181D: the rates here, and the protocol and the commands in their own files."""

from modespec.bench.procedure import MOPS, Parameter, procedure
from modespec.bench.procedures.squitters import control, events, kinds, protocol, rules
from modespec.bench.procedures.squitters.display import show_contents
from modespec.bench.procedures.squitters.kinds import ACQUISITION, AIR, HIGH, LOW, Kind, Mode
from modespec.bench.procedures.squitters.supply import PATTERNS
from modespec.bench.procedures.squitters.watch import AT_ONCE, Watch
from modespec.bench.station import Station

# Slow types are timed apart from quick ones, which would only make the run longer.
_TIMED: tuple[tuple[Mode, tuple[Kind, ...]], ...] = (
    (AIR, (kinds.POSITION, kinds.VELOCITY)),
    (HIGH, (kinds.SURFACE,)),
    (AIR, (kinds.IDENTIFICATION,)),
    (LOW, (kinds.SURFACE, kinds.IDENTIFICATION)),
    (AIR, kinds.STATUS),
)
_SLOW_RELOAD_S = 1.5
_STATUS_SETTLED_S = 32


@procedure(
    "MOPS-6",
    "Squitter verification",
    sets=(MOPS,),
    sources=("do181d 2.5.4.6", "do181e-paper 2.5.4.6"),
    unit={"diversity": True},
    parameters={
        "intervals": Parameter("Intervals to time of each type", 1000, 20, 20_000, reduced=120),
        "reload_s": Parameter("Time between loads of a register", 0.5, 0.1, 1.5, "s", reduced=1.5),
    },
    connections="With diversity, both antennas. The interface that loads the squitter registers.",
    cost=8,
)
def squitter_verification(bench: Station) -> None:
    """Checks the rate, contents and antenna of each type of squitter, how each starts and ends
    with its data, and what TCS, RCS and SAS do to them. A unit that can be installed with or
    without an air/ground sensor is tested both ways."""
    usual = bench.config["ground_sensor"]
    both = bench.can_configure("ground_sensor") and not bench.reduced
    for has_sensor in (usual, not usual) if both else (usual,):
        installed = "" if has_sensor == usual else f", with{'out' * usual} a sensor"
        watch = Watch(bench, bench["reload_s"], f"Throughout{installed}")
        watch.changes = {"ground_sensor": has_sensor}
        with bench.step(f"2.5.4.6.1: acquisition squitters{installed}"):
            _acquisition(watch, bench["intervals"] if has_sensor == usual else 0)
        if not bench.config["extended_squitter"]:
            continue
        if has_sensor == usual:
            _rates(Watch(bench, _SLOW_RELOAD_S, "Throughout 2.5.4.6.2.1"))
        watch.restart()
        if rules.is_always_on_the_surface(bench):
            _surface_vehicle(watch)
            continue
        for clause, steps in (("2.5.4.6.2.2", protocol.STEPS), ("2.5.4.6.3", control.STEPS)):
            for title, run, is_in_reduced in steps:
                if is_in_reduced or not bench.reduced:
                    with bench.step(f"{clause} {title}{installed}"):
                        run(watch)
        if bench.applies("CTL-008"):
            with bench.step(f"2.5.4.6: the reply inhibit switch{installed}"):
                _reply_inhibit(watch)
    if bench.config["extended_squitter"]:
        _notes(bench)


def _acquisition(watch: Watch, intervals: int) -> None:
    name, required = "No extended squitter without data", "ASQ-001 ESQ-008"
    watch.restart()
    watch.expect(name, required, AIR, (0, max(intervals + 20, 60)))
    if intervals:
        watch.judge_spread(AIR, [ACQUISITION])
    watch.land(on_ground=True)
    watch.mark()
    watch.expect(name, required, HIGH if watch.on_ground else AIR, (1, 30))


def _rates(watch: Watch) -> None:
    bench = watch.bench
    for mode, types in _TIMED:
        rates = {kind: kinds.RATES[kind][mode] for kind in types}
        rates = {kind: rate for kind, rate in rates.items() if bench.applies(rate.requirement)}
        if not rates or (mode == AIR and rules.is_always_on_the_surface(bench)):
            continue
        with bench.step(f"2.5.4.6.2.1: {'; '.join(rate.name for rate in rates.values())}"):
            watch.restart(on_ground=mode != AIR)
            watch.judge.intervals.clear()
            watch.feed(rates)
            if mode != AIR:
                rcs, tcs = 1 if mode == HIGH else 2, 0 if watch.on_ground else 2
                watch.command(TCS=tcs, RCS=rcs, renewed=True)
            begin_s = _STATUS_SETTLED_S if types == kinds.STATUS else AT_ONCE
            judged = [rate for rate in rates.values() if rate.evenness]
            mean_s = max(rate.low_ms + rate.high_ms for rate in judged) / 2000
            seconds = (bench["intervals"] + 2) * mean_s
            span = (begin_s, begin_s + (min(seconds, 65) if bench.reduced else seconds))
            watch.expect("Only loaded types are sent", "ESQ-009", mode, span)
            watch.judge_spread(mode, rates)
    show_contents(bench, watch.judge.examples)


def _reply_inhibit(watch: Watch) -> None:
    watch.restart()
    watch.bench.set(reply_inhibit=True)
    watch.feed(kinds.BASIC)
    for on_ground in (False, True):
        watch.land(on_ground=on_ground)
        watch.mark()
        mode = HIGH if watch.on_ground else AIR
        watch.expect("It changes no squitter", "CTL-008", mode, (1, 12))


def _surface_vehicle(watch: Watch) -> None:
    with watch.bench.step("2.5.4.6.2.2 step 8: event-driven squitters, in a vehicle"):
        events.send_slowly(watch, PATTERNS)
        events.send_quickly(watch, 10)
    with watch.bench.step("2.5.4.6.3 step 3: SAS, in a vehicle"):
        watch.restart()
        watch.feed(kinds.BASIC)
        control.antenna_commands(watch, HIGH)
    watch.bench.record.note("The steps that need the airborne formats are left out for a vehicle.")


def _notes(bench: Station) -> None:
    note, edition = bench.record.note, bench.config["edition"]
    note(
        "Timeouts are judged with a tolerance of 0.1 s, or of 1 s for the long ones.", "INT-EST-006"
    )
    note("CA may be 7 while a change of the capability report is broadcast.", "INT-BSQ-003")
    if edition == "annex10":
        note("Annex 10 is held to the timeouts of the DO-181E paper.", "INT-EST-003")
    if edition != "do181d":
        note(
            "The DO-181E paper leaves the tests of rates to DO-260B, which is not among our "
            "sources. The draft's test is run in their place, on the status squitters too.",
            "INT-ESS-002",
        )

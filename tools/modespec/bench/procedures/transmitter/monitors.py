"""DO-181D 2.4.2.9: the self-test, the squitter monitor and the failure output."""

from collections import Counter
from itertools import pairwise

from modespec.bench.frames import code, df, mode
from modespec.bench.procedure import MOPS, Parameter, procedure
from modespec.bench.station import SECOND_NS, Station
from modespec.units.interface import Emission

_DO_181 = 'edition != "annex10"'
_SLOWEST_HZ, _FASTEST_HZ = 230, 240
_DETECTION_S = 10
_POSITION = {"number": "05", "data": "58C382D690C8AC"}
_LAST_FORMAT = 24  # only two bits mark it


def is_test_interval(interval_ns: int) -> bool:
    """A whole number of periods at 230 to 240 a second."""
    periods = interval_ns * _FASTEST_HZ // SECOND_NS
    return periods > 0 and interval_ns * _SLOWEST_HZ <= periods * SECOND_NS


@procedure(
    "MOPS-2.4.2.9",
    "Self-test",
    sets=(MOPS,),
    sources=("do181d 2.4.2.9",),
    applies=_DO_181,
    parameters={"watch_s": Parameter("Time to count replies for", 100, 20, 3_600, "s", reduced=20)},
    cost=0.1,
)
def self_test(bench: Station) -> None:
    """Starts the self-test, and checks the rate and kinds of its interrogations, that the unit
    answers again at once, and that it radiates at most one reply in 10 s by itself."""
    with bench.step("Step 1: the test interrogations"):
        _judge_interrogations(bench, _run_self_test(bench))
        in_service = bench.check("Replies after the self-test", "MON-001")
        in_service.expect(mode("A"), code(bench.config["squawk"]))
        in_service.expect(bench.uf(4), df(4))
    with bench.step("Step 1: replies to a periodic self-test"):
        known = len(bench.unasked)
        bench.wait(bench["watch_s"])
        bench.record.measure(
            "Replies radiated unasked",
            "MON-005",
            len(bench.unasked) - known,
            "replies",
            high=bench["watch_s"] / 10,
            uncertainty=0,
            samples=bench["watch_s"],
            of="seconds",
        )
    bench.record.note(
        "Step 2 is not done. The level of the test interrogations, at most -40 dBm, needs a second "
        "receiver on 1030 MHz."
    )


@procedure(
    "MOPS-2.4.2.9.1",
    "Squitter monitor",
    sets=(MOPS,),
    sources=("do181d 2.4.2.9.1",),
    applies=_DO_181,
    cost=0.1,
)
def squitter_monitor(bench: Station) -> None:
    """Has the unit stop each kind of squitter. Its validity output must show valid before, and
    invalid within 10 s."""
    bench.record.note("The test is left to the maker, and the 10 s are ours.", "INT-MON-001")
    with bench.step("Acquisition squitters"):
        _judge_monitor(bench, "acquisition", "MON-006", 11)
    if bench.applies("MON-007"):
        with bench.step("Extended squitters"):
            bench.restart()
            bench.op("register", **_POSITION)
            _judge_monitor(bench, "extended", "MON-007", 17)


@procedure(
    "MOPS-2.4.2.9.2",
    "Failure output",
    sets=(MOPS,),
    sources=("do181d 2.4.2.9.2",),
    applies=_DO_181,
    cost=0.1,
)
def failure_output(bench: Station) -> None:
    """The validity output must show valid after the self-test of a sound unit, and invalid after
    that of a deaf one, and when the squitters have stopped."""
    check = bench.check("Validity output", "MON-008", "readings")
    with bench.step("A fault that the self-test finds"):
        _run_self_test(bench)
        check.that(_shows_valid(bench), "it shows invalid with no fault")
        bench.set(fault="receiver")
        _run_self_test(bench)
        check.that(not _shows_valid(bench), "it shows valid after testing a deaf receiver")
    with bench.step("A fault that a monitor finds"):
        bench.restart()
        check.that(_shows_valid(bench), "it shows invalid with no fault")
        bench.set(fault="acquisition_squitter")
        bench.wait(_DETECTION_S)
        check.that(not _shows_valid(bench), "it shows valid with its squitters stopped")


def _run_self_test(bench: Station) -> list[Emission]:
    bench.passed_on.clear()
    bench.op("self_test")
    bench.wait(1)
    return [each for each in bench.passed_on if each["kind"] == "test_interrogation"]


def _shows_valid(bench: Station) -> bool:
    return any(each["kind"] == "status" and each["valid"] for each in bench.op("status"))


def _mode_s_format(interrogation: Emission) -> str | None:
    if "frame" in interrogation:
        return f"UF{min(int(interrogation['frame'][:2], 16) >> 3, _LAST_FORMAT)}"
    return "the Mode A/C/S all-call" if interrogation["mode"].endswith("/S") else None


def _judge_interrogations(bench: Station, made: list[Emission]) -> None:
    if not made:
        bench.record.note("The self-test makes no interrogations, which is lawful.", "INT-MON-003")
    pace = bench.check("Pace of Mode A/C test interrogations", "MON-002", "intervals")
    for early, late in pairwise(each["t"] for each in made if not _mode_s_format(each)):
        pace.that(is_test_interval(late - early), f"two are {(late - early) / 1e6:g} ms apart")
    once = bench.check("Each Mode S format once at most", "MON-003", "formats")
    for name, times in Counter(filter(None, map(_mode_s_format, made))).items():
        once.that(times == 1, f"it tested itself with {name} {times} times")


def _judge_monitor(bench: Station, kind: str, requirement: str, number: int) -> None:
    check = bench.check(f"Monitor of {kind} squitters", requirement, "observations")

    def sends_them(seconds: float) -> bool:
        bench.squitters.clear()
        bench.wait(seconds)
        return any(each.frame and each.frame.number == number for each in bench.squitters)

    check.that(sends_them(3), f"it sends no DF{number} before the fault")
    check.that(_shows_valid(bench), "it shows invalid before the fault")
    bench.set(fault=f"{kind}_squitter")
    check.that(not sends_them(_DETECTION_S), f"the fault did not stop DF{number}")
    check.that(not _shows_valid(bench), f"it shows valid {_DETECTION_S} s after the fault")

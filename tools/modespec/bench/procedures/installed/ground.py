"""DO-181D 3.3.14: an installed unit on the ground."""

from modespec.bench.frames import SILENCE, code, df, mode
from modespec.bench.procedure import MOPS, RAMP_CODE, procedure
from modespec.bench.procedures.transmitter.drawing import answers_intermode
from modespec.bench.station import Station

_RETURN_S = 5
_LONGEST_SQUITTER_GAP_S = 11  # on the ground, extended squitters may come seldom and alone
_BOTTOM_ANTENNA = 2  # as SAS


@procedure(
    "MOPS-3.3.14",
    "Installed on-the-ground condition",
    sets=(MOPS,),
    sources=("do181d 3.3.14",),
    unit={"level": 3, "certified": 2019},
    cost=0.1,
)
def on_the_ground(bench: Station) -> None:
    """Checks FS and VS airborne and on the ground. Whatever inhibits Mode A/C and all-call replies
    there must leave the squitters and the addressed replies alone."""
    _judge_installation(bench, "")
    if bench.config["ground_sensor"] and bench.can_configure("inhibit_on_ground"):
        is_automatic = not bench.config["inhibit_on_ground"]
        bench.restart(inhibit_on_ground=is_automatic)
        _judge_installation(bench, f", {'with' if is_automatic else 'no'} automatic inhibition")


def _judge_installation(bench: Station, variant: str) -> None:
    has_sensor = bench.config["ground_sensor"]
    is_automatic = has_sensor and bench.config["inhibit_on_ground"]
    no_all_calls = is_automatic or bench.applies("GND-007")
    if bench.applies("GND-007"):
        bench.record.note("Under Annex 10 no all-call is answered on the ground.", "INT-GND-001")
    with bench.step(state := f"On the ground{variant}"):
        bench.set(on_ground=True)
        _judge_status(bench, state, on_ground=has_sensor)
        requirements = "GND-007 GND-008 GND-009 GND-010" if has_sensor else "LVL-001"
        _judge_unaddressed(bench, state, requirements, not is_automatic, not no_all_calls)
        _judge_unaffected(bench, state)
    if bench.applies("CTL-006"):
        with bench.step(state := f"Inhibit switch on{variant}"):
            bench.set(on_ground=True, reply_inhibit=True)
            _judge_status(bench, state, on_ground=has_sensor)
            _judge_unaddressed(bench, state, "CTL-006", False, False)
            _judge_unaffected(bench, state)
            bench.set(reply_inhibit=False)
    with bench.step(state := f"Airborne{variant}"):
        bench.set(on_ground=False)
        bench.wait(_RETURN_S)
        _judge_status(bench, state, on_ground=False)
        _judge_unaddressed(bench, state, "LVL-001 CTL-007 GND-009", True, True)
        _judge_unaffected(bench, state)


def _judge_status(bench: Station, state: str, *, on_ground: bool) -> None:
    check = bench.check(f"FS and VS: {state.lower()}", "GND-001 GND-002")
    check.expect(bench.uf(0), df(0, VS=int(on_ground)))
    for number in (4, 5):
        check.expect(bench.uf(number), df(number, FS=(1, 3) if on_ground else (0, 2)))


def _judge_unaddressed(
    bench: Station, state: str, requirements: str, mode_ac: bool, all_calls: bool
) -> None:
    check = bench.check(f"Mode A/C and all-calls: {state.lower()}", requirements)
    check.expect(mode("A"), code(RAMP_CODE) if mode_ac else SILENCE)
    check.expect(mode("C"), code() if mode_ac else SILENCE)
    check.expect(bench.uf(11), df(11) if all_calls else SILENCE)
    for name in ("A/S", "C/S"):
        check.expect(mode(name), df(11) if all_calls and answers_intermode(bench) else SILENCE)


def _judge_unaffected(bench: Station, state: str) -> None:
    check = bench.check(f"Addressed replies: {state.lower()}", "GND-011")
    for number in (0, 4, 5):
        check.expect(bench.uf(number), df(number))
    if bench.applies("ACO-001") or bench.applies("ACO-016"):
        check.expect(bench.uf(16), df(0))
    if bench.config["level"] >= 2:
        check.expect(bench.uf(20), df(4))
        check.expect(bench.uf(21), df(5))
    if bench.config["level"] >= 3:
        check.expect(bench.uf(24, RC=2), df(24, KE=1))
    if bench.config["diversity"]:  # or else they leave from the top, where a test set may not be
        check.expect(bench.uf(4, DI=2, SAS=_BOTTOM_ANTENNA), df(4))
    bench.wait(0)
    bench.squitters.clear()
    for _ in range(_LONGEST_SQUITTER_GAP_S):
        if not bench.squitters:
            bench.wait(1)
    squitters = bench.check(f"Squitters: {state.lower()}", "ASQ-001", "watches")
    squitters.that(bool(bench.squitters), f"none in {_LONGEST_SQUITTER_GAP_S} s")

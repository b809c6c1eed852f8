"""Which interrogations the unit answers, and with which format."""

from collections.abc import Iterable
from dataclasses import replace

from modespec.bench.frames import ANY_REPLY, code, mode
from modespec.bench.procedure import COUNT, LAB, LEVEL, MOPS, RAMP, RAMP_CODE, procedure
from modespec.bench.procedures.surveillance.capability import check_capability
from modespec.bench.procedures.surveillance.expected import (
    CA_RULES,
    EVERY_FORMAT,
    addressed_cases,
    all_call_cases,
    answers_all_calls,
    mode_ac_cases,
    note_intermode,
    unassigned_cases,
)
from modespec.bench.procedures.surveillance.port import SETTLING, Port, ports
from modespec.bench.station import SLOT_NS, Station

_NOTE_RR_CODES = (0, 15, 16, 17, 18, 19)
_MODES = ("A", "C", "A/S", "C/S", "A-only", "C-only")
_SUPPRESSION = {
    "count": replace(COUNT, about="Interrogations of each mode with P2"),
    "level_dbm": LEVEL,
}


@procedure(
    "P2",
    "Interrogation acceptance",
    sets=(RAMP, LAB),
    sources=("eec-note P2",),
    unit=EVERY_FORMAT,
    parameters={**_SUPPRESSION, "settling_s": SETTLING},
    cost=0.3,
)
def acceptance(bench: Station) -> None:
    """Sends each mode, with and without P2, and each assigned Mode S format. The unit must answer
    just those that it is built for, with the right format and CA, in the air and on the ground."""
    port = Port(bench)
    bench.record.note("UF11 goes to the address FFFFFF.", "INT-PROC-014")
    with port.step("Airborne"):
        _airborne(port, _NOTE_RR_CODES)
    _with_p2(port)
    if bench.config["ground_sensor"]:
        with port.step("On the ground"):
            _on_the_ground(port)


@procedure(
    "MOPS-2",
    "Interrogation acceptance",
    sets=(MOPS,),
    sources=("do181d 2.5.4.2",),
    unit=EVERY_FORMAT,
    parameters=_SUPPRESSION,
    cost=0.5,
)
def acceptance_of_every_format(bench: Station) -> None:
    """Sends each mode, with and without P2, and UF0 to UF24 with every RL and RR. The unit must
    answer just those that it is built for, each with the right format."""
    for port in ports(bench):
        with port.step("Every mode and format"):
            _airborne(port, range(32))
            for case in unassigned_cases(bench):
                case.run(port)
        _with_p2(port)


def _airborne(port: Port, rr_codes: Iterable[int]) -> None:
    bench = port.bench
    note_intermode(bench)
    cases = [*mode_ac_cases(bench, RAMP_CODE), *all_call_cases(bench)]
    for case in (*cases, *addressed_cases(bench, rr_codes)):
        heard = case.run(port)
        if heard and bench.config["diversity"]:
            is_same = heard.antenna == (port.antenna or "bottom")
            check = port.check("Replies leave the antenna that was asked", "RPL-011", "replies")
            check.that(is_same, f"{case.asked} was answered on the {heard.antenna} antenna")
    check_capability(port, "CA, airborne", CA_RULES)


def _on_the_ground(port: Port) -> None:
    bench = port.bench
    port.set(on_ground=True)
    if not answers_all_calls(bench, on_ground=True):
        bench.record.note("On the ground this unit must answer no all-call.", "INT-PROC-029")
    check = port.check("Modes A and C on the ground", "GND-008 GND-009 GND-010")
    for case in mode_ac_cases(bench, RAMP_CODE, on_ground=True):
        case.run(port, check)
    check = port.check("All-calls on the ground", "GND-007 GND-008 GND-009")
    for case in all_call_cases(bench, on_ground=True):
        case.run(port, check)
    check = port.check("Addressed formats on the ground, with FS=1 or VS=1", "GND-001 GND-011")
    for case in addressed_cases(bench, _NOTE_RR_CODES, on_ground=True):
        case.run(port, check)
    check_capability(port, "CA, on the ground", CA_RULES, on_ground=True)


def _with_p2(port: Port) -> None:
    bench = port.bench
    if not bench.conditions.has_samples:
        bench.record.note("This target takes only frames, so no mode was sent with P2.")
        return
    with port.step("With P2 as strong as P1"):
        generator, level_dbm, count = bench.generator, bench["level_dbm"], bench["count"]
        antenna = port.antenna or "bottom"
        bench.wait_until(bench.sent_ns + SLOT_NS)
        # Silence shows suppression only at a level that the unit hears.
        plain = generator.tally(generator.probe(mode("A"), code(), level_dbm, antenna), count)
        name = port.named("Replies to Mode A at that level without P2")
        bench.record.ratio(name, "RPL-001", plain.hits, plain.trials, low=90)
        for each in map(mode, _MODES):
            signal = generator.signal(each, level_dbm, p2_dbm=level_dbm).on(antenna)
            probe = replace(generator.probe(each, ANY_REPLY, level_dbm), signals=[signal])
            trials = generator.trials(probe, count)
            replies = sum(bool(trial.replies or trial.earlier) for trial in trials)
            name = port.named(f"Replies to {each} with P2")
            bench.record.ratio(name, "SLS-001 SLS-002", replies, count, high=1)

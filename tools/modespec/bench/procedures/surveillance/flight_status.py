"""FS and VS: alerts, SPI, their timers, and the air/ground status."""

from collections.abc import Iterable
from itertools import product

from modespec.bench.checks import Check
from modespec.bench.frames import code, df, mode
from modespec.bench.procedure import LAB, MOPS, Parameter, procedure
from modespec.bench.procedures.codes import id_field
from modespec.bench.procedures.surveillance.expected import (
    FIRST_LONG_RR,
    air_air_cases,
    answered,
    flight_status,
    surveillance_cases,
)
from modespec.bench.procedures.surveillance.ground_validation import validate_ground
from modespec.bench.procedures.surveillance.port import SETTLING, Port, ports
from modespec.bench.procedures.surveillance.surveillance_status import (
    FIRST_CODE,
    OTHER_CODE,
    each_surveillance_status,
)
from modespec.bench.results import Table
from modespec.bench.station import SECOND_NS, Station

_EMERGENCIES = ("7500", "7600", "7700")
_LAST_PROBE = Parameter("Time of each sequence's last probe", 300, 31, 3600, "s", reduced=31)
_LONG_CODES = Parameter("RR codes from 16 up, in each state", 16, 1, 16, reduced=1)
_NOTE_RR_CODES = (0, FIRST_LONG_RR)
_TIMER_OVER_S = 19.1
# 17 s and 19 s each lie halfway between two polls.
_POLLS_MS, _POLL_MS = range(14_020, 22_021, 40), 40


@procedure(
    "P7",
    "Flight status and vertical status",
    sets=(LAB,),
    sources=("eec-note P7",),
    settings={"squawk": FIRST_CODE},
    parameters={"last_probe_s": _LAST_PROBE},
    cost=1,
)
def status_sequences(bench: Station) -> None:
    """Selects each emergency code and another code, presses IDENT, and changes the air/ground
    input. FS and VS must follow at once, and an ordinary alert or SPI must end after 17 to 19 s."""
    port, record = Port(bench), bench.record
    record.note("The probes at 17.05 and 18.95 s are recorded and not judged.", "INT-PROC-018")
    record.note("The air/ground status does not lapse.", "INT-PROC-019")
    record.note("Rows that break off are completed from DO-181D.", "INT-PROC-037")
    table = Table("FS after each change", ["Change", *(f"{t} s" for t in _probe_times(bench))], [])
    record.tables.append(table)
    alert, spi = flight_status(alert=True), flight_status(spi=True)
    for digits in _EMERGENCIES:
        with port.step(f"7A: the code {digits}"):
            table.rows.append(
                _sequence(port, f"Code {digits}", "FS-003", alert, alert, squawk=digits)
            )
    with port.step("7B: another code"):
        name = f"Code {OTHER_CODE}"
        table.rows.append(_sequence(port, name, "FS-002 FS-004", alert, 0, squawk=OTHER_CODE))
    with port.step("7C: SPI"):
        table.rows.append(_sequence(port, "IDENT", "FS-007", spi, 0, ident=True))
        _spi_pulse(port)
    with port.step("7D: air and ground"):
        for name, on_ground in (("Take-off", False), ("Landing", True)):
            status = flight_status(on_ground=on_ground and bench.config["ground_sensor"])
            row = _sequence(port, name, "GND-001 GND-002", status, status, on_ground=on_ground)
            table.rows.append(row)


def _probe_times(bench: Station) -> tuple[float, ...]:
    return (0.02, 16.95, 17.05, 18.95, 19.05, bench["last_probe_s"])


def _sequence(
    port: Port, name: str, rules: str, before: int, after: int, **change: str | bool
) -> list[str]:
    """FS is `before` until 17 s and `after` from 19 s. Gives the FS that DF4 had at each time."""
    bench, row = port.bench, [name]
    bench.require_wiring()
    bench.restart()
    if "on_ground" in change:
        bench.set(on_ground=not change["on_ground"])
        bench.wait(1)
    bench.set(**change)
    zero_ns, check = bench.now_ns, port.check(f"{name}: FS, VS and code", f"FS-001 {rules}")
    for at_s in _probe_times(bench):
        status = before if at_s < 17 else after
        is_judged = before == after or not 17 < at_s < 19
        if at_s == 16.95:  # there is no time for every format after this probe
            bench.wait_until(zero_ns + 16 * SECOND_NS)
            _every_format(port, check, status, change)
        at_ns = zero_ns + round(at_s * SECOND_NS)
        if is_judged:
            heard = port.expect(check, bench.uf(4), df(4, FS=status), f"{at_s} s after it", at_ns)
        else:
            heard = port.expect(
                port.check("Probes that are only recorded", "RPL-003"),
                bench.uf(4),
                df(4),
                "",
                at_ns,
            )
        row.append(str(heard["FS"]) if heard else "wrong or missing")
        if not 16 < at_s < 19:
            _every_format(port, check, status, change)
    return row


def _spi_pulse(port: Port) -> None:
    """It lasts 15 to 30 s under Annex 10, and 17 to 19 s under DO-181."""
    bench, check = port.bench, port.check("The SPI pulse in Mode A", "FS-009 FS-010")
    still_s, over_s = (14.9, 30.1) if bench.applies("FS-010") else (16.9, _TIMER_OVER_S)
    bench.restart()
    bench.set(ident=True)
    zero_ns = bench.now_ns
    for at_s in (0.02, still_s, over_s):
        expected, at_ns = code(FIRST_CODE, spi=at_s < over_s), zero_ns + round(at_s * SECOND_NS)
        port.expect(check, mode("A"), expected, f"{at_s} s after IDENT", at_ns)


def _every_format(port: Port, check: Check, status: int, change: dict[str, str | bool]) -> None:
    bench = port.bench
    _each_pattern(port, check, _NOTE_RR_CODES, status, on_ground=status == 1)
    digits = str(change.get("squawk", FIRST_CODE))
    port.expect(check, bench.uf(5), df(5, FS=status, ID=id_field(digits)))


def _each_pattern(
    port: Port, check: Check, rr_codes: Iterable[int], status: int, *, on_ground: bool
) -> None:
    short, *_, long = air_air_cases(port.bench, VS=int(on_ground))
    for case in answered((*surveillance_cases(port.bench, rr_codes, FS=status), short, long)):
        case.run(port, check)


@procedure(
    "MOPS-7",
    "FS, VS and SSS",
    sets=(MOPS,),
    sources=("do181d 2.5.4.7",),
    settings={"squawk": FIRST_CODE},
    parameters={"long_rr_codes": _LONG_CODES, "settling_s": SETTLING},
    cost=2,
)
def status_codes(bench: Station) -> None:
    """Reads FS and VS with 70 patterns in each of 16 states, and times the alert and SPI. It then
    tries the 27 cases of air/ground validation, and the 8 of SSS in the position squitter."""
    for port in ports(bench):
        with port.step("The 16 states"):
            _each_state(port)
        with port.step("The timers"):
            _time(port, "Duration of an alert", "FS-004", 2, squawk=OTHER_CODE)
            _time(port, "Duration of SPI", "FS-007", 5, ident=True)
        if bench.applies("CTL-008"):
            with port.step("The crew's inhibit switch"):
                _with_inhibit_switch(port)
        validate_ground(port)
    each_surveillance_status(bench)


def _each_state(port: Port) -> None:
    bench = port.bench
    rr_codes = (0, *range(FIRST_LONG_RR, FIRST_LONG_RR + bench["long_rr_codes"]))
    check = port.check("FS and VS in each state", "FS-001 FS-002 FS-003 GND-001 GND-002")
    for emergency, changed, spi, sensed in product((False, True), repeat=4):
        bench.restart()
        if emergency or changed:
            bench.set(squawk=_EMERGENCIES[spi + sensed] if emergency else OTHER_CODE)
        if emergency and not changed:
            bench.wait(_TIMER_OVER_S)
        port.set(on_ground=sensed, **({"ident": True} if spi else {}))
        on_ground = sensed and bench.config["ground_sensor"]
        status = flight_status(alert=emergency or changed, spi=spi, on_ground=on_ground)
        _each_pattern(port, check, rr_codes, status, on_ground=on_ground)


def _time(port: Port, name: str, rule: str, status: int, **change: str | bool) -> None:
    bench = port.bench
    bench.require_wiring()
    bench.restart()
    bench.set(**change)
    zero_ns, duration_s, polls = bench.now_ns, None, 0
    check = port.check("FS while a timer is polled", "FS-001")
    for at_ms in _POLLS_MS:
        at_ns, polls = zero_ns + at_ms * 1_000_000, polls + 1
        heard = port.expect(check, bench.uf(4), df(4, FS=(status, 0)), "", at_ns)
        if heard and heard["FS"] == 0:
            duration_s = (at_ms - _POLL_MS / 2) / 1000 if polls > 1 else None
            break
    bench.record.measure(
        port.named(name),
        rule,
        duration_s,
        "s",
        low=17,
        high=19,
        uncertainty=_POLL_MS / 2000,
        samples=polls,
        of="interrogations",
        detail="" if duration_s else "FS did not change between 14 and 22 s.",
        guarded=False,
    )


def _with_inhibit_switch(port: Port) -> None:
    port.bench.restart()
    check = port.check("The inhibit switch leaves FS and VS alone", "CTL-008")
    for sensed in (True, False):
        port.set(reply_inhibit=True, on_ground=sensed)
        on_ground = sensed and port.bench.config["ground_sensor"]
        status = flight_status(on_ground=on_ground)
        _each_pattern(port, check, _NOTE_RR_CODES, status, on_ground=on_ground)

"""The CA field of all-call replies and squitters."""

from modespec.bench.frames import Heard, df
from modespec.bench.procedure import MOPS, procedure
from modespec.bench.procedures.surveillance.expected import (
    ANSWERS_INTERMODE,
    CA_RULES,
    INTERMODES,
    answers_all_calls,
    answers_intermode,
    capability,
    flight_status,
    has_data_link,
)
from modespec.bench.procedures.surveillance.port import SETTLING, Port, ports
from modespec.bench.station import SECOND_NS, Station
from modespec.units.interface import InconclusiveError

_TIME_TO_RAISE_NS = 5 * SECOND_NS  # a new capability report is broadcast within 4 s
_LONGEST_BROADCASTS_S = 60
_SQUITTER_WAIT_S = 1.3
_MESSAGE = "80000000000001"


def wait_out_broadcasts(port: Port) -> None:
    """A unit may broadcast its first capability report, and has CA=7 meanwhile."""
    bench = port.bench
    bench.wait_until(_TIME_TO_RAISE_NS)
    for _ in range(_LONGEST_BROADCASTS_S):
        if not _has_request(port):
            return
        bench.wait(1)
    said = f"the unit's DR was not zero within {_LONGEST_BROADCASTS_S} s"
    port.check("With nothing to send, DR returns to zero", "CMB-006", "waits").that(False, said)
    raise InconclusiveError(said)


def next_squitters(bench: Station, formats: tuple[int, ...] = (11,)) -> list[Heard]:
    """Those of a time that must hold an acquisition squitter, unless extended ones replace it."""
    bench.squitters.clear()
    bench.wait(_SQUITTER_WAIT_S)
    return [each for each in bench.squitters if each.frame and each.frame.number in formats]


def check_capability(
    port: Port, name: str, requirements: str, *, on_ground: bool = False, attention: bool = False
) -> None:
    """In all-call replies and a squitter. DR is read before and after, as it too makes CA=7."""
    bench = port.bench
    for _ in range(3):
        has_request, heard = _has_request(port), []
        if answers_all_calls(bench, on_ground=on_ground):
            for asked in (bench.uf(11), *(INTERMODES if answers_intermode(bench) else ())):
                heard.append(port.expect(port.check("All-calls for CA", "ALL-001"), asked, df(11)))
        heard += next_squitters(bench, (11, 17))
        if has_request == _has_request(port):
            break
    else:
        raise InconclusiveError("the unit's DR keeps changing, and CA with it")
    wanted = capability(bench, on_ground=on_ground, attention=attention or has_request)
    if has_request and not attention:
        bench.record.note("The unit had something to announce, so only CA=7 could be seen then.")
        name, requirements = f"{name}, with DR other than zero", "CAP-001 CMB-007"
    check = port.check(name, requirements, "replies and squitters")
    if not any(heard):
        bench.record.unresolved(port.named(name), requirements, "No frame with CA was heard.")
    for each in filter(None, heard):
        sent = each.frame.fields.get("CA") if each.frame else None
        check.that(sent == wanted, f"CA should be {wanted} in {each}")


def _has_request(port: Port) -> bool:
    heard = port.expect(port.check("DF4, to read DR", "RPL-003"), port.bench.uf(4), df(4))
    return bool(heard and heard["DR"])


@procedure(
    "MOPS-3",
    "Capability (CA)",
    sets=(MOPS,),
    sources=("do181d 2.5.4.3",),
    unit=ANSWERS_INTERMODE,
    parameters={"settling_s": SETTLING},
    cost=0.2,
)
def capability_codes(bench: Station) -> None:
    """Reads CA from all-call replies and squitters: in the air, on the ground, with each FS from
    2 to 5, and with a Comm-B message waiting."""
    for port in ports(bench):
        for on_ground in (False, True) if bench.config["ground_sensor"] else (False,):
            with port.step("On the ground" if on_ground else "Airborne"):
                _each_condition(port, on_ground=on_ground)
        if bench.config["ground_sensor"] and bench.can_configure("ground_sensor"):
            with port.step("With no air/ground sensor"):
                bench.restart(ground_sensor=False, inhibit_on_ground=False)
                wait_out_broadcasts(port)
                check_capability(port, "CA with no air/ground sensor", CA_RULES)


def _each_condition(port: Port, *, on_ground: bool) -> None:
    bench = port.bench
    for alert, spi in ((False, False), (True, False), (False, True), (True, True)):
        bench.restart()
        wait_out_broadcasts(port)
        port.set(on_ground=on_ground, **({"squawk": "1642"} if alert else {}))
        if spi:
            port.set(ident=True)
        status = flight_status(alert=alert, spi=spi, on_ground=on_ground)
        port.expect(port.check("FS is as set up", "FS-001"), bench.uf(4), df(4, FS=status, DR=0))
        rules = "CAP-001 CAP-004" if alert or spi else CA_RULES
        name = f"CA with DR=0 and FS={status}"
        check_capability(port, name, rules, on_ground=on_ground, attention=alert or spi)
    if has_data_link(bench):
        bench.restart()
        wait_out_broadcasts(port)
        bench.op("comm_b", data=_MESSAGE)
        port.set(on_ground=on_ground)
        port.expect(port.check("DR is as set up", "CMB-005"), bench.uf(4), df(4, DR=1))
        check_capability(port, "CA with DR=1", "CMB-007", on_ground=on_ground, attention=True)

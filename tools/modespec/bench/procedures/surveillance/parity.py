"""Error protection: frames whose parity is known, and the asker's code in PI."""

from modespec.bench.frames import Heard, Interrogation, df
from modespec.bench.procedure import LAB, MOPS, procedure
from modespec.bench.procedures.surveillance.capability import next_squitters, wait_out_broadcasts
from modespec.bench.procedures.surveillance.expected import (
    ANSWERS_INTERMODE,
    INTERMODES,
    answers_all_calls,
    answers_intermode,
    has_data_link,
    note_intermode,
)
from modespec.bench.procedures.surveillance.interrogators import NON_SELECTIVE, multisite_codes
from modespec.bench.procedures.surveillance.port import SETTLING, Port, ports
from modespec.bench.station import Station
from modespec.units.interface import InconclusiveError

# DO-181D 2.5.4.1. By CA, the address that makes PI zero.
PI_VECTORS = {0: "0313D4", 4: "032BE2", 5: "FCDFEB", 6: "0337F9", 7: "FCC3F0"}
# A format with all its fields zero, an address, and the AP that they give.
DOWNLINK_VECTORS = (
    (5, "2078CE", "000000"),
    (5, "752D9B", "555555"),
    (21, "0B154F", "000000"),
    (21, "5E401A", "555555"),
)
UPLINK_VECTORS = (
    (4, "C051F6", "000000"),
    (4, "3FABF2", "AAAAAA"),
    (20, "ACC555", "000000"),
    (20, "533F51", "AAAAAA"),
)

_ANY_OVERLAY = range(1 << 24)
_ANSWERED_BY = {5: "RPL-004", 11: "ALL-001", 21: "CMB-001"}  # by DF


def empty_frame(number: int, parity: str) -> str:
    return f"{number << 3:02X}".ljust(22 if number >= 16 else 8, "0") + parity


@procedure(
    "MOPS-1",
    "Error protection",
    sets=(MOPS,),
    sources=("do181d 2.5.4.1",),
    unit=ANSWERS_INTERMODE,
    settings={"squawk": "0000"},
    parameters={"settling_s": SETTLING},
    cost=0.2,
)
def error_protection(bench: Station) -> None:
    """Gives the unit addresses for which the parity is known, and compares whole frames bit for
    bit with those of the standard. So it does not rest on the bench's own parity."""
    note_intermode(bench)
    bench.record.note("The last vector is DF21 with the address 5E401A.", "INT-PROC-013")
    capabilities = _capabilities(bench)
    if left := [str(ca) for ca in PI_VECTORS if ca not in capabilities]:
        bench.record.note(f"The unit cannot be made to send CA={' or '.join(left)}.")
    for port in ports(bench):
        for ca, changes in capabilities.items():
            with port.step(f"PI with CA={ca}"):
                _known_pi(port, ca, changes)
        with port.step("AP of replies"):
            _known_downlink_ap(port)
        with port.step("AP of interrogations"):
            _known_uplink_ap(port)


error_protection_in_the_lab = error_protection.also("P1", "eec-note P1", sets=(LAB,))


@procedure(
    "MOPS-8",
    "Parity and identity (PI)",
    sets=(MOPS,),
    sources=("do181d 2.5.4.8",),
    unit=ANSWERS_INTERMODE,
    cost=0.1,
)
def interrogator_identity(bench: Station) -> None:
    """Sends UF11 from each of the 79 interrogator codes, and finds that code in the reply's PI.
    After a Mode A/C/S all-call, the code must be zero."""
    note_intermode(bench)
    for port in ports(bench):
        with port.step("Each interrogator code"):
            for kind, number in (codes := [NON_SELECTIVE, *multisite_codes()]):
                asked = bench.uf(11, to=None, **{kind: number})
                overlay = number if kind == "II" else 16 + number  # CL=1 begins at SI 0
                check = port.check("PI holds the asker's code", "PAR-002 FMT-005")
                port.expect(check, asked, df(11, overlay=overlay))
            for asked in INTERMODES if answers_intermode(bench) else ():
                port.ask(codes[-1].all_call(bench))  # a code that the unit might wrongly keep
                check = port.check("PI holds zero after a Mode A/C/S all-call", "ALL-007")
                port.expect(check, asked, df(11, overlay=0))


def _capabilities(bench: Station) -> dict[int, dict[str, int]]:
    """Each CA that the unit can be made to send, with the configuration that it takes."""
    if not has_data_link(bench):
        return {0: {}}
    found: dict[int, dict[str, int]] = {}
    if bench.config["ground_sensor"] or bench.can_configure("ground_sensor"):
        found |= {4: {"ground_sensor": True}, 5: {"ground_sensor": True}}
    if not bench.config["ground_sensor"] or bench.can_configure("ground_sensor"):
        found[6] = {"ground_sensor": False, "inhibit_on_ground": False}
    return found | {7: {}} | ({0: {"level": 1}} if bench.can_configure("level") else {})


def _known_pi(port: Port, ca: int, changes: dict[str, int]) -> None:
    bench, address = port.bench, PI_VECTORS[ca]
    bench.restart(address=address, **changes)
    wait_out_broadcasts(port)
    port.set(on_ground=ca == 4, **({"ident": True} if ca == 7 else {}))
    wanted, name = f"{11 << 3 | ca:02X}{address}000000", f"PI is zero for CA={ca} and {address}"
    if not answers_all_calls(bench, on_ground=ca == 4):
        bench.record.note("It answers no all-call on the ground, so CA=4 is read in a squitter.")
        if not bench.hears_every_squitter:
            raise InconclusiveError("on the ground, squitters leave from the top antenna")
        _compare(port, name, "ASQ-001", next(iter(next_squitters(bench)), None), wanted)
    elif answers_intermode(bench):
        _compare(port, name, "ALL-007", _reply(port, INTERMODES[0], 11), wanted)
    else:
        _compare(port, name, "PAR-002", _reply(port, bench.uf(11), 11), wanted)


def _known_downlink_ap(port: Port) -> None:
    bench = port.bench
    for number, address, parity in DOWNLINK_VECTORS:
        bench.restart(address=address)
        if number == 5 or has_data_link(bench):
            wait_out_broadcasts(port)
            heard = _reply(port, bench.uf(5, RR=0 if number == 5 else 16), number)
            rule = "PAR-001" if number == 5 else "CMB-004"
            _compare(port, f"AP of DF{number}", rule, heard, empty_frame(number, parity))


def _known_uplink_ap(port: Port) -> None:
    bench = port.bench
    for number, address, parity in UPLINK_VECTORS:
        bench.restart(address=address)
        made, printed = bench.uf(number), empty_frame(number, parity)
        if made.frame != printed:
            raise InconclusiveError(f"the bench's own parity made {made.frame} for {printed}")
        if number == 4 or has_data_link(bench):
            check = port.check("Interrogations with a known AP are accepted", "PAR-003 CMA-002")
            port.expect(check, made, df(4))
    bench.record.note("The bench's own parity gave the four printed interrogations.")


def _reply(port: Port, asked: Interrogation, number: int) -> Heard | None:
    """With any overlay, since the bits are to be judged without the bench's parity."""
    rules = "ALL-004 ALL-005" if asked.mode else _ANSWERED_BY[number]
    check = port.check(f"{asked} is answered", rules)
    return port.expect(check, asked, df(number, overlay=_ANY_OVERLAY))


def _compare(port: Port, name: str, requirement: str, heard: Heard | None, wanted: str) -> None:
    sent = heard.frame.hex if heard and heard.frame else "nothing"
    port.check(name, requirement, "frames").that(sent == wanted, f"it sent {sent} for {wanted}")

"""P35: does an installed transponder take part in ACAS coordination?"""

from modespec.bench.frames import ALL_ONES, SILENCE, df
from modespec.bench.procedure import RAMP, Parameter, procedure
from modespec.bench.procedures.acas.messages import (
    BROADCAST,
    NO_ADVISORY,
    is_acknowledgement,
    resolution,
    uplink_message,
)
from modespec.bench.station import Station

_RESOLVING = (3, 4)  # RI
_ADDRESS_STEP = 0x0F1E2D  # spreads the senders over all 24 bits


@procedure(
    "P35",
    "ACAS coordination reply",
    sets=(RAMP,),
    sources=("eec-note P35",),
    applies='acas != "none"',
    unit={"acas": "do185b"},
    parameters={"senders": Parameter("Aircraft addresses that send", 16, 1, 16, reduced=4)},
    cost=0.1,
)
def acas_detection(bench: Station) -> None:
    """Resolution messages from 16 aircraft, with no complement in them, must each draw a
    coordination reply that shows no advisory. Their ACAS broadcasts must draw nothing. An
    installed ACAS must be switched to TA/RA."""
    bench.record.note(
        "A broadcast is never answered, so the replies are drawn by resolution messages to the "
        "unit's address. The addresses that vary are the senders'.",
        "INT-PROC-028",
    )
    bench.record.note(
        "The note expects VS=1 and no altitude, which depend on the aircraft. VS must agree with "
        "DF0, and the altitude is not judged."
    )
    if bench.conditions.is_wired:
        bench.set(acas_ri=3, acas_sl=3)
        bench.wait(1)
    senders = [_ADDRESS_STEP * (1 + n) for n in range(bench["senders"])]
    with bench.step("Resolution messages"):
        _coordinate(bench, senders)
    with bench.step("ACAS broadcasts"):
        check = bench.check("No reply to an ACAS broadcast", "ACO-012")
        for sender in senders:
            message = uplink_message(BROADCAST, sender)
            check.expect(bench.uf(16, to=ALL_ONES, RL=1, MU=message), SILENCE)


def _coordinate(bench: Station, senders: list[int]) -> None:
    supplied = {"RI": 3, "SL": 3} if bench.conditions.is_wired else {}
    check = bench.check("The state of ACAS in DF0", "ACO-001" + " ACS-002 ACS-004" * bool(supplied))
    status = check.expect(bench.uf(0), df(0, overlay=None, **supplied))
    if status is None:
        return
    name, requirements = "Coordination replies with no advisory", "ACO-002 ACS-001"
    messages = [bench.uf(16, RL=1, MU=resolution(sender)) for sender in senders]
    if status["RI"] not in _RESOLVING and not is_acknowledgement(
        bench.ask(messages[0]), bench.address
    ):
        why = (
            f"ACAS reports RI={status['RI']}: it gives no RAs now, so the unit need not "
            "coordinate. Select TA/RA, and make the aircraft seem airborne."
        )
        bench.record.unresolved(name, requirements, why)
        return
    check = bench.check(name, requirements)
    for asked in messages:
        check.expect(
            asked, df(16, VS=status["VS"], SL=status["SL"], RI=status["RI"], MV=NO_ADVISORY)
        )

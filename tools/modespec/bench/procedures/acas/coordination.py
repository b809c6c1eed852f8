"""Procedures 34 to 36: resolution messages, the replies to them, and what reaches ACAS."""

from typing import Any, NamedTuple

from modespec.bench.frames import ALL_ONES, SILENCE, Allowed, df, mode
from modespec.bench.frames import code as mode_ac_reply
from modespec.bench.procedures.acas.messages import (
    ANY_COORDINATION,
    BROADCAST,
    EMPTY_REPORT,
    RAT,
    RESOLUTION,
    advisory,
    is_acknowledgement,
    resolution,
    uplink_message,
)
from modespec.bench.procedures.acas.partner import (
    TAKE_IN_S,
    Partner,
    acas_procedure,
    with_each_acas,
)
from modespec.bench.procedures.acas.reports import is_advisory
from modespec.bench.station import SECOND_NS, Station
from modespec.units.interface import InconclusiveError


class _Step(NamedTuple):
    supplied: int | None
    message: int
    reply: Allowed


_VRC_2, _CVC_2, _VRC_1 = (
    resolution(vrc=2, vsb=7),
    resolution(cvc=2, vsb=13),
    resolution(vrc=1, vsb=14),
)
_OLD_RA, _RA = 0b00000100000000, 0b11100000000000
_ENDED = (advisory(), advisory(_RA), advisory(_RA, mte=1))  # ACAS has cleared MTE as well
_BEFORE_AN_RA = [
    _Step(None, _VRC_2, EMPTY_REPORT),
    _Step(advisory(rac=0b0100), _VRC_2, ANY_COORDINATION),
]
_OLD_STEPS = [
    *_BEFORE_AN_RA,
    _Step(advisory(_OLD_RA, 0b0100), _CVC_2, advisory(_OLD_RA, 0b0100)),
    _Step(advisory(_OLD_RA), _CVC_2, advisory(_OLD_RA)),
    _Step(advisory(), _VRC_1, EMPTY_REPORT),
]
_STEPS = [
    *_BEFORE_AN_RA,
    _Step(advisory(_RA, 0b0100), _CVC_2, advisory(_RA, 0b0100)),
    _Step(advisory(_RA, mte=1), _CVC_2, advisory(_RA, mte=1)),
    _Step(advisory(), _VRC_1, (EMPTY_REPORT, *(each | RAT for each in _ENDED))),
]

_TENTH_NS = SECOND_NS // 10
_DEEPEST_QUEUE = 1000
_DRAIN_S = 5
_BARS: dict[str, dict[str, Any]] = {
    "ACAS has failed": {"acas_failed": True},
    "the interface is down": {"acas_link": "down"},
}


def _coordinate(acas: Partner) -> None:
    old = acas.has_old_forms
    form = "ACO-003" if old else "ACO-004 ACO-005"
    replies = acas.check("Coordination replies", f"ACO-002 {form}")
    passed = acas.check("Resolution messages reach ACAS", "ACO-006", "messages")
    for letter, step in zip("abcde", _OLD_STEPS if old else _STEPS, strict=True):
        if step.supplied is not None:
            acas.advise(step.supplied, is_active=is_advisory(step.supplied))
            acas.bench.wait(TAKE_IN_S)
        asked = acas.bench.uf(16, RL=1, MU=step.message)
        acas.expect(replies, asked, df(16, MV=step.reply), f"Step {letter}")
        acas.expect_messages(passed, "resolution", [step.message])


@acas_procedure(34, "ACAS coordination")
def coordination(bench: Station) -> None:
    """Before, during and after an advisory, a resolution message must reach ACAS and draw a
    coordination reply with what ACAS has supplied."""
    bench.record.note("An RA that has ended is shown with RAT=1, or not at all.", "INT-ACO-004")
    with_each_acas(bench, _coordinate)


def _acknowledged(acas: Partner, title: str) -> None:
    check = acas.check(title, "ACO-002 ACO-006", "checks")
    acas.expect(check, acas.bench.uf(16, RL=1, MU=_VRC_1), df(16, MV=EMPTY_REPORT))
    acas.expect_messages(check, "resolution", [_VRC_1])


def _filter(acas: Partner) -> None:
    bench = acas.bench
    _acknowledged(acas, "A resolution message is acknowledged and reaches ACAS")
    silent = acas.check("No reply to a broadcast", "ACO-012")

    def broadcast(message: int) -> None:
        asked = bench.uf(16, to=ALL_ONES, RL=1, MU=message)
        acas.expect(silent, asked, SILENCE, at_ns=bench.sent_ns + _TENTH_NS)

    messages = [uplink_message(BROADCAST, 0x111111 * (1 + n)) for n in range(10)]
    for message in messages:
        broadcast(message)
    passed = acas.check("Ten ACAS broadcasts in 1 s reach ACAS", "ACO-012", "messages")
    acas.expect_messages(passed, "broadcast", messages)
    if not acas.is_do181:
        bench.record.note("Annex 10 lets any other UDS reach ACAS: none is sent.", "INT-ACO-006")
        return
    answered = acas.check("An addressed UF16 with another UDS is answered", "ACO-001")
    withheld = acas.check("Its MU is kept from ACAS", "ACO-013", "messages")
    for uds in sorted(set(range(256)) - {RESOLUTION}):
        acas.expect(answered, bench.uf(16, RL=1, MU=uplink_message(uds)), df(16))
        withheld.that(not acas.received(within_s=0.1), f"ACAS was given one by UDS={uds:02X}")
    withheld = acas.check("A broadcast with another UDS is kept from ACAS", "ACO-013", "messages")
    for uds in sorted(set(range(256)) - {BROADCAST}):
        broadcast(uplink_message(uds))
        within_s = TAKE_IN_S if uds == 0xFF else 0.1
        withheld.that(not acas.received("acas", within_s), f"ACAS was given one by UDS={uds:02X}")


@acas_procedure(35, "Air-air messages for ACAS", cost=3)
def messages_for_acas(bench: Station) -> None:
    """Resolution messages and ACAS broadcasts must reach ACAS. Under DO-181, no UF16 with any of
    the other 255 values of UDS may, addressed or broadcast."""
    with_each_acas(bench, _filter)


def _refused(acas: Partner, when: str) -> None:
    bench, asked = acas.bench, acas.bench.uf(16, RL=1, MU=_CVC_2)
    check = acas.check(f"No coordination reply when {when}", "ACO-008 ACO-009")
    replies = acas.ask(asked)
    check.judge(asked, df(16, MV=0) if replies and acas.is_do181 else SILENCE, replies)
    others = acas.check(f"Other interrogations are answered when {when}", "ACO-011")
    for name in ("A", "C"):
        acas.expect(others, mode(name), mode_ac_reply())
    for number in (0, 4, 5, 11, 20, 21):
        acas.expect(others, bench.uf(number), df(number % 16))
    acas.expect(others, bench.uf(4, RR=17), df(20))


def _fill(acas: Partner) -> list[int]:
    """Gives the messages that were acknowledged."""
    bench, queued = acas.bench, list[int]()
    for count in range(_DEEPEST_QUEUE):
        message = resolution(1 + count, vrc=2, vsb=7)
        asked = bench.uf(16, RL=1, MU=message)
        # Over a radio, one silence may be a lost interrogation.
        tries = range(3 if bench.can_lose_replies else 1)
        if not any(is_acknowledgement(acas.ask(asked), bench.address) for _ in tries):
            return queued
        queued.append(message)
    raise InconclusiveError(f"{_DEEPEST_QUEUE:,} messages did not fill the queue to ACAS")


def _refusals(acas: Partner) -> None:
    _acknowledged(acas, "With nothing in the way, a message is acknowledged and delivered")
    kept = acas.check("ACAS is given what was acknowledged, and no more", "ACO-010", "messages")
    acas.bench.set(acas_link="busy")
    queued = _fill(acas)
    _refused(acas, "the queue is full")
    acas.supply(acas_link="up")
    acas.expect_messages(kept, "resolution", queued, _DRAIN_S)
    bars = _BARS | ({"ACAS supplies RI=0": {"acas_ri": 0}} if acas.is_do181 else {})
    for when, inputs in bars.items():
        acas.supply(**inputs)
        _refused(acas, when)
        acas.supply(acas_failed=False, acas_link="up", acas_version=acas.declared, acas_ri=3)
        acas.expect_messages(kept, "resolution", [])
    _acknowledged(acas, "So is one after ACAS has recovered")


@acas_procedure(36, "Resolution messages that cannot be delivered")
def undeliverable_messages(bench: Station) -> None:
    """With the queue to ACAS full, ACAS failed or the interface down, a resolution message must
    draw no coordination reply and never reach ACAS. Other interrogations must be answered."""
    bench.record.note("DO-181 allows an empty MV. Annex 10 allows only silence.", "INT-ACO-001")
    with_each_acas(bench, _refusals)

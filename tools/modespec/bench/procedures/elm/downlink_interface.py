"""Procedures 28 and 29, and P28: downlink ELMs go out as supplied, at the rate required."""

from functools import partial

from modespec.bench.procedure import LAB, MOPS, Parameter, procedure
from modespec.bench.procedures.elm.contents import PATTERNS, contents
from modespec.bench.procedures.elm.downlink_link import CAN_SEND, DownlinkLink, first
from modespec.bench.procedures.elm.downlink_rules import Message
from modespec.bench.procedures.elm.link import run_parts
from modespec.bench.station import SECOND_NS, Station

_CONTENT, _RATE = "Messages are sent as they were supplied", "A new message is sent each second"
_SURPLUS = "A quarter of it is sent again within 25 ms"
_CLOSED, _CLOSING = "The closeout withdraws each", "DLM-011 END-016"
_SECONDS = 8
_SURPLUS_AFTER_NS = 20_000_000


def _content(link: DownlinkLink, places: int) -> None:
    """In each round, every pattern moves on by one ND."""
    link.declare(_CONTENT, "DLM-005 DLM-006 ULM-002", "messages")
    link.declare(_CLOSED, _CLOSING)
    patterns, length = contents(link), link.longest

    def transfer(message: Message) -> None:
        link.supply(message)
        link.request(_CONTENT, 0, first(length))
        link.close_out(_CLOSED, 0)

    for shift in range(min(places, length)):
        for at in range(0, len(patterns), length):
            segments = (
                patterns[(at + (nd + shift) % length) % len(patterns)] for nd in range(length)
            )
            link.trial("", partial(transfer, Message(tuple(segments))))
    link.bench.record.note(
        f"At Level {link.level}{' on the top antenna' if link.antenna else ''}, {len(patterns):,} "
        f"contents were each sent at {min(places, length)} of the {length} values of ND.",
        "INT-BELM-003",
    )


def _rate(link: DownlinkLink) -> None:
    bench, length = link.bench, CAN_SEND[link.level]
    link.declare(_RATE, "ELI-007 ELI-008", "messages")
    link.declare(_SURPLUS, "ELI-009", "messages")
    link.declare(_CLOSED, _CLOSING)

    def transfers() -> None:
        at_ns = bench.now_ns + SECOND_NS
        for _ in range(_SECONDS):
            link.supply(link.text(length), is_paced=False)
            link.request(_RATE, 0, first(length), at_ns)
            at_ns = bench.sent_ns + SECOND_NS
            link.request(_SURPLUS, 0, first(length // 4), bench.sent_ns + _SURPLUS_AFTER_NS)
            link.close_out(_CLOSED, 0)

    link.trial("", transfers)


@procedure(
    "MOPS-28",
    "Downlink ELM interface",
    sets=(MOPS,),
    sources=("do181d 2.5.4.28",),
    applies="level >= 4",
    unit={"level": 4, "diversity": True},
    parameters={
        "patterns": PATTERNS,
        "places": Parameter("Values of ND at which each content is sent", 16, 1, 16, reduced=2),
    },
    connections="the ELM interface",
    cost=60,
)
def downlink_interface(bench: Station) -> None:
    """Every segment with two ones or two zeros is supplied in messages of the greatest length,
    and must be sent unchanged. The unit must then take and send a new message each second."""
    bench.record.note("A standard unit too must send a message each second.", "INT-ELI-003")
    own_level = bench.config["level"]

    def content(link: DownlinkLink) -> None:
        _content(link, bench["places"] if link.level == own_level else 1)

    run_parts(bench, DownlinkLink, {"content": content, "rate": _rate})


# The note sends each content once.
P28 = downlink_interface.also(
    "P28",
    "eec-note P28",
    sets=(LAB,),
    unit={"level": 4},
    parameters={
        "patterns": PATTERNS,
        "places": Parameter("Values of ND at which each content is sent", 1, 1, 16),
    },
    cost=8,
)


@procedure("MOPS-29", "Not used", sets=(MOPS,), sources=("do181d 2.5.4.29",), applies="false")
def unused(bench: Station) -> None:
    """DO-181D asks for procedure 29, but leaves the number empty (INT-PROC-012)."""

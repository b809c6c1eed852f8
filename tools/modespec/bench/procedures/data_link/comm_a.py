"""Procedures 15 and 16, and P15 and P16: what goes up, and reaches the data link."""

from collections.abc import Iterator

from modespec.bench.frames import ALL_ONES, SILENCE, Interrogation, df
from modespec.bench.procedure import LAB, MOPS, procedure
from modespec.bench.procedures.codes import two_ones_and_two_zeros
from modespec.bench.procedures.data_link.contents import MB_BITS, STRIDE
from modespec.bench.procedures.data_link.deliveries import (
    ONE_SECOND,
    TIME_TO_DELIVER_S,
    TWO_SECONDS,
    Deliveries,
    address_for,
    burst_offsets_ns,
    content_of,
)
from modespec.bench.procedures.data_link.link import Link, on_each_channel
from modespec.bench.station import SECOND_NS, Station

OVERLOAD = (*ONE_SECOND, (750, 16, 180))

_OWED_IN_A_SECOND = 50
_BROADCAST_ONE_IN = 20
_MOST_OFFERED = 1000
_REFUSALS = 3  # in a row, so that a lost reply is not taken for a full buffer


@procedure(
    "MOPS-15",
    "Comm-A interface and content",
    sets=(MOPS,),
    sources=("do181d 2.5.4.15",),
    applies="level >= 2",
    parameters={"stride": STRIDE},
    cost=2,
)
def comm_a(bench: Station) -> None:
    """Sends 3,080 Comm-A messages, one in twenty as a broadcast, and then bursts at and above the
    rate that a unit must accept. Each must reach the data link intact and in order, and none may be
    acknowledged and then lost."""
    on_each_channel(bench, "3,080 patterns at the normal rate", _patterns)
    on_each_channel(bench, "100 interrogations in bursts", _bursts)
    if bench.config["uplink_buffer"]:
        on_each_channel(bench, "66 interrogations in one second", _overload)
    else:
        bench.record.note(
            "The unit stores no interrogations, so it gets no burst to fill a buffer."
        )
    if bench.applies("CMA-007"):
        with bench.step("The data link takes nothing"):
            _full_buffer(Link(bench))
    is_do181 = bench.config["edition"] != "annex10"
    if is_do181 and bench.config["uplink_buffer"] and bench.can_configure("uplink_buffer"):
        with bench.step("The bursts again, without storage"):
            bench.restart(uplink_buffer=False)
            _bursts(Link(bench))


P15 = comm_a.also("P15", "eec-note P15", sets=(LAB,))


@procedure(
    "MOPS-16",
    "Broadcast formats",
    sets=(MOPS,),
    sources=("do181d 2.5.4.16",),
    applies="level >= 2",
    cost=0.1,
)
def broadcast_formats(bench: Station) -> None:
    """Sends the short formats to the broadcast address. None may be answered or reach the data
    link, though a Comm-A to that address must."""
    on_each_channel(bench, "Short formats to FFFFFF", _short_broadcasts)


P16 = broadcast_formats.also("P16", "eec-note P16", sets=(LAB,))


def _comm_a(bench: Station, number: int, ma: int, *, is_broadcast: bool = False) -> Interrogation:
    """The EEC note keeps DI at 0, and PC and RR above 0."""
    random, least = bench.random, int(bench.set_name == LAB)
    return bench.uf(
        20 + number % 2,
        to=address_for(is_broadcast=is_broadcast),
        PC=random.randint(least, 7),
        RR=random.randint(least, 15),
        DI=0 if least else random.randrange(8),
        SD=random.getrandbits(16),
        MA=ma,
    )


def _messages(bench: Station) -> Iterator[Interrogation]:
    patterns = two_ones_and_two_zeros(MB_BITS)
    bench.random.shuffle(patterns)
    return (_comm_a(bench, number, ma) for number, ma in enumerate(patterns))


def _patterns(link: Link) -> None:
    bench, deliveries = link.bench, Deliveries(link, "CMA-001 CMA-006 CMA-009")
    for number, ma in enumerate(two_ones_and_two_zeros(MB_BITS)[:: bench["stride"]]):
        # One in each twenty, and in turn a UF20 and a UF21.
        is_broadcast = number % _BROADCAST_ONE_IN == number // _BROADCAST_ONE_IN % 2
        deliveries.send(
            _comm_a(bench, number, ma, is_broadcast=is_broadcast), is_broadcast=is_broadcast
        )
    deliveries.judge()
    if not link.antenna:
        bench.record.tables.append(deliveries.table("The first messages"))


def _bursts(link: Link) -> None:
    deliveries, messages = Deliveries(link, "CMA-006 DLI-004"), _messages(link.bench)
    for at_ns in link.on_schedule(burst_offsets_ns(TWO_SECONDS)):
        deliveries.send(next(messages), at_ns=at_ns)
    deliveries.judge()


def _overload(link: Link) -> None:
    bench = link.bench
    bench.record.note("The bursts that fill the buffer have 66 interrogations.", "INT-PROC-032")
    bench.record.note("A message past the 50th may appear after the second is over.", "INT-BDL-005")
    deliveries, messages = Deliveries(link, "CMA-006 DLI-004"), _messages(bench)
    for number, at_ns in enumerate(link.on_schedule(burst_offsets_ns(OVERLOAD))):
        if number < _OWED_IN_A_SECOND:
            deliveries.send(next(messages), at_ns=at_ns)
        else:
            deliveries.offer(next(messages), at_ns)
    owed = deliveries.sent[:_OWED_IN_A_SECOND]
    bench.wait_until(due_ns := owed[0].t + SECOND_NS)
    out = {content_of(item["frame"]) for item in deliveries.delivered() if item["t"] <= due_ns}
    in_time = bench.check("The first 50 are out after one second", "DLI-004", "messages")
    for sent in owed:
        in_time.that(sent.content in out, f"{sent.content} has not appeared")
    if not bench.applies("CMA-007"):
        bench.record.note("Under Annex 10, a message past the 50th may be lost.", "INT-CMA-002")
        bench.wait(TIME_TO_DELIVER_S)
        out = {content_of(item["frame"]) for item in deliveries.delivered()}
        deliveries.sent = owed + [s for s in deliveries.sent[len(owed) :] if s.content in out]
    deliveries.judge()


def _full_buffer(link: Link) -> None:
    """A quick interface never fills at 66 a second, so here it is made to."""
    bench, deliveries = link.bench, Deliveries(link, "CMA-007")
    messages = _messages(bench)
    bench.set(data_link="busy")
    refuses = any(
        not any(deliveries.offer(next(messages)) for _ in range(_REFUSALS))
        for _ in range(_MOST_OFFERED)
    )
    said = f"it acknowledged {_MOST_OFFERED} messages"
    bench.check("It stops replying when it is full", "CMA-007", "sequences").that(refuses, said)
    bench.set(data_link="up")
    bench.wait(len(deliveries.sent) / _OWED_IN_A_SECOND)
    deliveries.send(next(messages))
    deliveries.judge()


def _short_broadcasts(link: Link) -> None:
    bench = link.bench
    silent = bench.check("No reply", "ACC-002 ACC-003" if bench.set_name == LAB else "ACC-002")
    withheld = bench.check("Nothing reaches the data link", "DLI-003")
    refused = [bench.uf(0, to=ALL_ONES, RL=length) for length in (0, 1)]
    refused += [bench.uf(number, to=ALL_ONES, RR=rr) for number in (4, 5) for rr in (0, 16)]
    if bench.set_name == LAB:
        refused.append(bench.uf(11, to=bench.address))
        bench.record.note("An accepted UF11 may appear at the interface.", "INT-DLI-002")
    for asked in refused:
        bench.passed_on.clear()
        link.expect(silent, asked, SILENCE)
        bench.wait(TIME_TO_DELIVER_S)
        frames = [item["frame"] for item in bench.passed_on if item["kind"] == "uplink"]
        withheld.that(not frames, f"after {asked} it put out {', '.join(frames)}")
    if bench.set_name == LAB:
        link.expect(bench.check("UF11 to FFFFFF is an all-call", "ACC-003"), bench.uf(11), df(11))
    deliveries = Deliveries(link, "CMA-009")
    for number in range(2):
        deliveries.send(_comm_a(bench, number, 1, is_broadcast=True), is_broadcast=True)
    deliveries.judge()

"""Procedure 26's checks of DR and SRS."""

from functools import partial

from modespec.bench.frames import df
from modespec.bench.procedures.codes import two_ones_and_two_zeros
from modespec.bench.procedures.elm.commands import FORMATS, Command
from modespec.bench.procedures.elm.downlink_link import SET_UP, DownlinkLink, first
from modespec.bench.procedures.elm.link import CODES
from modespec.bench.procedures.elm.timer import RUN_OUT_S

_LENGTH, _BEYOND = "DR gives the length of the message", "Zeros for segments past its end"
_CHOSEN = "SRS draws the segments that it names"
_HIDDEN, _BACK = "Comm-B comes first in DR", "The ELM is announced once Comm-B is over"
_COMM_B = 0x8123456789ABCD
_MESSAGE_DR, _BROADCAST_DR = 1, (4, 5)


def lengths(link: DownlinkLink) -> None:
    link.declare(_LENGTH, "DLM-001")
    link.declare(_BEYOND, "DLM-010")

    def announce(length: int) -> None:
        if length:
            link.supply(link.text(length))
        for number in FORMATS:
            link.command(_LENGTH, Command(di=0, uf=number))
        link.request(_BEYOND, 0, first(link.longest))
        link.close_out(SET_UP, 0)

    for length in range(link.longest + 1):
        link.trial(f"{length} segments", partial(announce, length))


def segment_requests(link: DownlinkLink) -> None:
    link.declare(_CHOSEN, "DLM-005 DLM-006", "patterns")

    def request(pattern: int) -> None:
        if not link.seen_by(0).messages:
            link.supply(link.text(link.longest))
        link.request(_CHOSEN, 0, pattern << 16 - link.longest)

    for pattern in two_ones_and_two_zeros(link.longest)[:: 7 if link.is_thinned else 1]:
        link.trial("", partial(request, pattern))


def precedence(link: DownlinkLink) -> None:
    link.declare(_HIDDEN, "DLM-002")
    link.declare(_BACK, "DLM-003 END-002 END-012")
    for code in (0, 6) if link.is_thinned else CODES:
        for has_broadcast in (False, True):
            link.trial(f"II={code}", partial(_behind_comm_b, link, code, has_broadcast))


def _behind_comm_b(link: DownlinkLink, code: int, has_broadcast: bool) -> None:
    bench, site = link.bench, code if link.is_enhanced else 0
    link.supply(link.text(1 + code % link.longest, site))
    link.probe(SET_UP, code)
    if has_broadcast:
        bench.op("comm_b_broadcast", data=f"{_COMM_B:014X}")
        bench.wait(1)
        link.ask(_HIDDEN, bench.uf(4, DI=0, IIS=code), df(4, DR=_BROADCAST_DR))
    bench.op("comm_b", data=f"{_COMM_B:014X}")
    bench.wait(1)
    for number in FORMATS:
        link.ask(_HIDDEN, bench.uf(number, DI=0, IIS=code), df(number % 16, DR=_MESSAGE_DR))
    link.ask(_HIDDEN, bench.uf(4, RR=16, DI=0, IIS=code), df(20, DR=_MESSAGE_DR, MB=_COMM_B))
    link.ask(_HIDDEN, bench.uf(4, PC=4, DI=0, IIS=code), df(4))
    bench.wait(1)
    if has_broadcast:
        link.ask(_HIDDEN, bench.uf(4, DI=0, IIS=code), df(4, DR=_BROADCAST_DR))
        bench.wait(RUN_OUT_S)
    for each in CODES:
        link.probe(_BACK, each)
    link.cancel(link.rules.queue_for(site))

"""Procedure 27 and P27: a downlink ELM that is directed to one site."""

from functools import partial

from modespec.bench.procedure import LAB, MOPS, procedure
from modespec.bench.procedures.elm.commands import DOWNLINK, FORMATS, Command
from modespec.bench.procedures.elm.downlink_link import SET_UP, DownlinkLink, first
from modespec.bench.procedures.elm.link import CODES, run_parts
from modespec.bench.procedures.elm.timer import RUN_OUT_S
from modespec.bench.station import Station

_ANNOUNCED = "DR and UM announce it to its destination"
_OTHERS = "What another site is shown, and can do"
_KEPT = "It stays reserved past 19 s"
_DELIVERED = "Its destination reads it and closes it out"
_UNDISTURBED = "An existing reservation and its message are undisturbed"


def _sites(link: DownlinkLink) -> list[tuple[int, int]]:
    """Each destination, with some other site."""
    return [(site, site % 15 + 1) for site in ((6, 9) if link.is_thinned else CODES[1:])]


def _deliver(link: DownlinkLink, site: int, other: int, number: int) -> None:
    link.command(_ANNOUNCED, Command(site, di=0, uf=number))
    link.command(_ANNOUNCED, Command(site, rss=DOWNLINK.rss, uf=number))
    link.request(_DELIVERED, site, first(link.longest))
    for mes in (DOWNLINK.reservations[0], DOWNLINK.closeouts[0]):
        link.command(_OTHERS, Command(other, mes, DOWNLINK.rss, uf=number))
    link.bench.wait(RUN_OUT_S)
    link.probe(_KEPT, site)
    link.command(_DELIVERED, Command(site, DOWNLINK.closeouts[0], DOWNLINK.rss, uf=number))


def _declare(link: DownlinkLink) -> None:
    link.declare(_ANNOUNCED, "DLM-028 DLM-029 END-012 END-017")
    link.declare(_OTHERS, "DLM-017 DLM-021 END-013 END-015")
    link.declare(_KEPT, "DLM-031")
    link.declare(_DELIVERED, "DLM-006 DLM-019 END-014")


def _alone(link: DownlinkLink) -> None:
    def direct(site: int, other: int, number: int) -> None:
        link.supply(link.text(link.longest, site))
        _deliver(link, site, other, number)

    _declare(link)
    for site, other in _sites(link):
        for number in FORMATS:
            link.trial(f"For II={site}", partial(direct, site, other, number))


def _behind_a_reservation(link: DownlinkLink) -> None:
    def direct(site: int, other: int, holder: int, number: int) -> None:
        link.supply(link.text(2))
        link.reserve(holder)
        link.supply(link.text(link.longest, site))
        link.command(_UNDISTURBED, Command(holder, rss=DOWNLINK.rss, uf=number))
        link.request(_UNDISTURBED, holder, first(link.longest))
        link.command(SET_UP, Command(holder, DOWNLINK.closeouts[0], DOWNLINK.rss, uf=number))
        _deliver(link, site, other, number)

    _declare(link)
    link.declare(_UNDISTURBED, "DLM-030")
    for site, other in _sites(link):
        for holder in (other, site):
            for number in FORMATS:
                context = f"For II={site}, with II={holder} holding"
                link.trial(context, partial(direct, site, other, holder, number))


@procedure(
    "MOPS-27",
    "Directed downlink ELM",
    sets=(MOPS,),
    sources=("do181d 2.5.4.27",),
    applies="level >= 4",
    unit={"level": 4, "diversity": True},
    connections="the ELM interface",
    cost=4,
)
def directed_downlink(bench: Station) -> None:
    """A message of the greatest length is directed to each of the II codes 1 to 15, and announced
    in DF4, 5, 20 and 21. It must wait for its destination, and must not disturb a reservation
    that is already held."""
    bench.record.note("Behind a reserved message, a directed one waits its turn.", "INT-DLM-008")
    run_parts(bench, DownlinkLink, {"alone": _alone, "behind another": _behind_a_reservation})


P27 = directed_downlink.also("P27", "eec-note P27", sets=(LAB,), unit={"level": 4})

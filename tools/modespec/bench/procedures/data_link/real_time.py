"""Procedure 23 and P23: a downlink interface that stores nothing."""

from modespec.bench.frames import df
from modespec.bench.procedure import LAB, MOPS, procedure
from modespec.bench.procedures.codes import two_ones_and_two_zeros
from modespec.bench.procedures.data_link.commands import CLOSE, MULTISITE
from modespec.bench.procedures.data_link.contents import AIS_BITS, STRIDE
from modespec.bench.procedures.data_link.link import FORMATS, Link, on_each_channel, reply_format
from modespec.bench.procedures.data_link.transactions import Transactions
from modespec.bench.station import Station

_IDENTIFIERS = (0x55, 0xAA)
_OTHER_REPORTS = (2, 3)  # as RSS


@procedure(
    "MOPS-23",
    "Downlink interface without storage",
    sets=(MOPS,),
    sources=("do181d 2.5.4.23",),
    applies="level >= 2 and not uplink_buffer",
    unit={"uplink_buffer": False},
    parameters={"stride": STRIDE},
    cost=2,
)
def no_storage_design(bench: Station) -> None:
    """Supplies 2,256 patterns as air-initiated messages, one at a time. The announcement must
    appear in every format, and a destination in UM only when no other report was asked for."""
    bench.record.note("The unit's adapter plays the source of the messages.", "INT-BDL-009")
    bench.record.note("That each bit is at the interface 1 µs early needs a logic analyser.")
    on_each_channel(bench, "2,256 patterns", message_patterns)
    on_each_channel(bench, "Insertion of DR, IIS and IDS", _insertion)


P23 = no_storage_design.also("P23", "eec-note P23", sets=(LAB,))


def message_patterns(link: Link) -> None:
    bench, unit = link.bench, Transactions(link)
    carried = bench.check("MB is the pattern", "CMB-005 CMB-008 DLI-006")
    closed = bench.check("Each is closed out", "CMB-011")
    unit.start_afresh()
    for count, pattern in enumerate(two_ones_and_two_zeros(AIS_BITS)[:: bench["stride"]]):
        with unit.case(""):
            unit.queue(content=_IDENTIFIERS[count % 2] << AIS_BITS | pattern)
            unit.read(carried, 0, FORMATS[count % 4])
            unit.send(closed, unit.command(4, PC=CLOSE))


def _insertion(link: Link) -> None:
    bench, unit = link.bench, Transactions(link)
    inserted = bench.check("DR, IIS and IDS are in every format", "CMB-005 MSB-014 ENB-010")
    yields = bench.check("UM gives the report that was asked for", "UM-002")
    unavailable = bench.check("With nothing supplied, MB is zero", "CMB-009")
    unit.start_afresh()
    for site in range(0, 16, 5 if bench.reduced else 1):
        with unit.case(f"Directed to IIS={site}" if site else "Not directed"):
            unit.queue(site)
            for number in FORMATS:
                unit.look(inserted, site, number)
                unit.read(inserted, site, number)
                for rss in _OTHER_REPORTS:
                    asked = bench.uf(number, DI=MULTISITE, IIS=site, RSS=rss)
                    link.expect(yields, asked, df(reply_format(number, 0), DR=1, UM=(0, rss)))
            unit.close_and_read(unavailable, site)

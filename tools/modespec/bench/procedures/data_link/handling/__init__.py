"""DO-181D 2.4.2.12: data in and data out, as far as no numbered procedure covers them."""

from modespec.bench.procedure import MOPS, procedure
from modespec.bench.procedures.data_link.handling import cancelling, direct, elm, transfers
from modespec.bench.procedures.data_link.link import Link
from modespec.bench.station import Station

_ELSEWHERE = (
    "2.4.2.12.1 step 3, the maximum airspeed, is covered by MOPS-12.",
    "2.4.2.12.2 step 5, flight status and vertical status, is covered by MOPS-7.",
)
_ELSEWHERE_FOR_A_DATA_LINK = (
    "2.4.2.12.3 step 3 for long interrogations, and step 4, are covered by MOPS-15.",
    "2.4.2.12.3 step 6 is step 5 on a unit without storage. Its timing needs a logic analyser.",
    "2.4.2.12.5, the error rate of the interface, needs analysis or a test in the aircraft's "
    "environment, and is not judged here.",
)
# Each has the least level that it is for.
_STEPS = (
    (1, "2.4.2.12.1 steps 1 and 2: the address", direct.addresses),
    (1, "2.4.2.12.2 steps 1 and 3: the altitude", direct.altitudes),
    (1, "2.4.2.12.2 steps 2 and 4: the identity code", direct.identity_codes),
    (2, "2.4.2.12.1 step 4 and 2.4.2.12.2 step 6: the identification", direct.identifications),
    (2, "2.4.2.12.3 steps 1 and 2: content of the uplink", transfers.uplink_content),
    (2, "2.4.2.12.3 step 3: rate of short interrogations", transfers.uplink_rate),
    (2, "2.4.2.12.3 steps 5 and 6: all ones", transfers.all_ones),
    (2, "2.4.2.12.3 step 7: rate of long replies", transfers.downlink_rate),
    (2, "2.4.2.12.3 step 8: unavailable data", transfers.unavailable_data),
    (3, "2.4.2.12.4 steps 1 and 2: uplink ELMs", elm.uplink),
    (4, "2.4.2.12.4 step 3: a downlink ELM", elm.downlink),
    (2, "2.4.2.12.6 steps 1 to 3: cancelling a Comm-B message", cancelling.one_message),
    (2, "2.4.2.12.6 step 4: cancelling within a queue", cancelling.within_a_queue),
    (4, "2.4.2.12.7: cancelling a downlink ELM", elm.cancelling),
)


@procedure(
    "MOPS-2.4.2.12",
    "Data handling and interfaces",
    sets=(MOPS,),
    sources=("do181d 2.4.2.12",),
    unit={"level": 5},
)
def data_handling(bench: Station) -> None:
    """Puts data into each of the unit's interfaces and looks for them on the air, and the reverse:
    the address, altitude, code and identification, Comm-A, Comm-B and ELMs at their greatest
    rates, and the cancelling of messages."""
    level = bench.config["level"]
    for note in (*_ELSEWHERE, *(_ELSEWHERE_FOR_A_DATA_LINK if level >= 2 else ())):
        bench.record.note(note)
    for least_level, title, test in _STEPS:
        if level >= least_level:
            with bench.step(title):
                test(Link(bench))

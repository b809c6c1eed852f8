"""DO-181D 3.3.1, 3.3.2 and 3.3.15: what a person must look at."""

from modespec.bench.frames import df
from modespec.bench.procedure import LEVEL, MOPS, procedure
from modespec.bench.procedures.transmitter.channels import judge_balance
from modespec.bench.procedures.transmitter.delays import delays_of
from modespec.bench.procedures.transmitter.places import Figure
from modespec.bench.procedures.transmitter.reply_delay import TIMED
from modespec.bench.station import Station


@procedure(
    "MOPS-3.3.1", "Inspection of the installation", sets=(MOPS,), sources=("do181d 3.3.1",), cost=0
)
def inspection(bench: Station) -> None:
    """A person looks over the workmanship, the connections and the siting of the equipment."""
    bench.record.unresolved(
        "Workmanship, connections and siting",
        "",
        "Compare the mounting, wiring, cables and antennas with the maker's instructions.",
    )


@procedure("MOPS-3.3.2", "The maker's certificate", sets=(MOPS,), sources=("do181d 3.3.2",), cost=0)
def certificate(bench: Station) -> None:
    """A person checks that the maker has tested the unit against section 2, and certified it."""
    bench.record.unresolved(
        "Certificate", "", "Find the maker's release for this part number and serial number."
    )


@procedure(
    "MOPS-3.3.15",
    "Installation of two antennas",
    sets=(MOPS,),
    sources=("do181d 3.3.15",),
    applies="diversity",
    unit={"diversity": True},
    parameters={"replies": TIMED, "level_dbm": LEVEL},
    connections="A cable to the antenna end of each of the aircraft's cables, of equal length.",
    cost=0.1,
)
def two_antennas(bench: Station) -> None:
    """A person measures how far apart the antennas are. With a signal, the bench compares the
    reply delays through the two cables, which shows whether their lengths match."""
    bench.record.unresolved(
        "Distance between the antennas",
        "INS-010",
        "Measure it horizontally: at most 7.6 m is allowed.",
    )
    if not bench.conditions.has_samples:
        bench.record.unresolved(
            "Cable lengths", "INS-010", "Frames cannot show that they are equal."
        )
        return
    with bench.step("Delay through each cable"):
        judge_balance(bench, _delays(bench, "top"), _delays(bench, "bottom"))


def _delays(bench: Station, antenna: str) -> list[Figure]:
    probe = bench.generator.probe(bench.uf(4), df(4), bench["level_dbm"], antenna)
    trials = bench.generator.answered(probe, bench["replies"])
    return delays_of([each for each in trials if each.replies[0].antenna == antenna])

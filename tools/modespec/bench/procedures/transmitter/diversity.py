"""P76 and DO-181D 2.4.2.11: the choice between two antennas."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise, permutations, product

from modespec.bench.procedure import COUNT, LAB, MOPS, Parameter, procedure
from modespec.bench.procedures.transmitter.channels import (
    ANTENNAS,
    MIDDLE_DBM,
    Kind,
    judge_channels,
    main_kinds,
)
from modespec.bench.procedures.transmitter.delay_levels import MARGIN_DB
from modespec.bench.procedures.transmitter.drawing import REPLIES
from modespec.bench.station import SECOND_NS, Station, Tally
from modespec.bench.sweeps import Sweep, Zone, steps
from modespec.units.interface import InconclusiveError

# 125 and 375 ns, each in the middle of the 40 ns that DO-181D gives a test set to keep off them.
_TOGETHER_NS, _APART_NS, _FURTHEST_NS = 105, 395, 600
_LEADS_NOTE = "The limits of 125 and 375 ns are tried 20 ns to the safe side, at 105 and 395 ns."
_CONNECTIONS = "A cable to each antenna, of equal length and loss, from two channels in step."
_PARAMETERS = {
    "count": COUNT,
    "replies": replace(REPLIES, default=3, reduced=1),
}
# The top and the bottom level, each in dB over MTL. None stands for -50 dBm.
_LEVEL_PAIRS = ((0, 4), (4, 0), (4, None), (None, 4))


@procedure(
    "P76",
    "Antenna diversity",
    sets=(LAB,),
    sources=("eec-note P76",),
    applies="diversity",
    unit={"diversity": True, "certified": 2019},
    needs_samples=True,
    parameters={
        **_PARAMETERS,
        "step_ns": Parameter("Step between leads", 75, 10, 600, "ns"),
    },
    connections=_CONNECTIONS,
    cost=8,
)
def p76(bench: Station) -> None:
    """Interrogates each antenna alone, and compares their power, delay and replies. Then it feeds
    both, up to 600 ns apart: the stronger must answer, unless the other is clearly earlier."""
    kinds: list[Kind] = []
    with bench.step("One antenna at a time"):
        kinds = main_kinds(bench)
        judge_channels(bench, kinds, with_uf11=False)
    bench.record.note("A leading signal at MTL is drawn, and not judged.", "INT-BTX-004")
    bench.record.note(_LEADS_NOTE)
    for top_db, bottom_db in _LEVEL_PAIRS if kinds else ():
        levels = f"top at {_level_text(top_db)}, bottom at {_level_text(bottom_db)}"
        with bench.step(f"Both antennas: {levels}"):
            _sweep_lead(bench, kinds, {"top": top_db, "bottom": bottom_db}, levels)


@procedure(
    "MOPS-2.4.2.11",
    "Antenna diversity",
    sets=(MOPS,),
    sources=("do181d 2.4.2.11",),
    applies="diversity",
    unit={"diversity": True, "certified": 2019},
    needs_samples=True,
    parameters={
        **_PARAMETERS,
        "watch_s": Parameter("Time to watch squitters for", 30, 5, 600, "s", reduced=6),
    },
    connections=_CONNECTIONS,
    cost=3,
)
def diversity_operation(bench: Station) -> None:
    """Interrogates each antenna alone, then both. With 125 ns between them the stronger must
    answer, and with 375 ns the earlier. Squitters must leave from each in turn."""
    kinds: list[Kind] = []
    with bench.step("Step 1: one antenna at a time"):
        kinds = main_kinds(bench)
        judge_channels(bench, kinds, with_uf11=True)
    bench.record.note(_LEADS_NOTE)
    with bench.step("Step 2: the stronger antenna"):
        for kind, first, stronger in product(kinds, ANTENNAS, ANTENNAS):
            levels = {each: _dbm(kind, MARGIN_DB * (each == stronger)) for each in ANTENNAS}
            name = f"Stronger antenna selected: {kind.asked}, {stronger} stronger, {first} first"
            on = _replies_on(bench, kind, levels, _TOGETHER_NS * _sign(first))
            _judge_share(bench, name, "DIV-002 DIV-004", on, stronger)
    with bench.step("Step 3: the earlier antenna"):
        for kind, (first, later) in product(kinds, permutations(ANTENNAS)):
            levels = {first: _dbm(kind, MARGIN_DB), later: MIDDLE_DBM}
            on = _replies_on(bench, kind, levels, _APART_NS * _sign(first))
            name = f"Earlier antenna selected: {kind.asked}, {first} first"
            _judge_share(bench, name, "DIV-005", on, first)
    with bench.step("Step 4: squitters"):
        _judge_squitters(bench)


def _sign(first: str) -> int:
    return 1 if first == "top" else -1


def _dbm(kind: Kind, over_mtl_db: int | None) -> float:
    return MIDDLE_DBM if over_mtl_db is None else kind.mtl_dbm + over_mtl_db


def _level_text(over_mtl_db: int | None) -> str:
    return {None: "-50 dBm", 0: "MTL"}.get(over_mtl_db, f"MTL + {over_mtl_db} dB")


def _replies_on(
    bench: Station, kind: Kind, levels_dbm: dict[str, float], top_lead_ns: float
) -> dict[str, Tally]:
    generator, count = bench.generator, bench["count"]
    signals = [
        generator.signal(kind.asked, level_dbm)
        .on(antenna)
        .moved(max(-_sign(antenna) * top_lead_ns, 0))
        for antenna, level_dbm in levels_dbm.items()
    ]
    probe = replace(generator.probe(kind.asked, kind.expected, MIDDLE_DBM), signals=signals)
    heard = [trial.replies[0].antenna for trial in generator.answered(probe, count)]
    return {antenna: Tally(heard.count(antenna), count) for antenna in ANTENNAS}


def _judge_share(
    bench: Station, name: str, requirements: str, on: dict[str, Tally], antenna: str
) -> None:
    replies = sum(each.hits for each in on.values())
    if 2 * replies < (sent := on[antenna].trials):  # a few replies show no share
        bench.check(name, requirements, "trains").that(False, f"{replies} of {sent} were answered")
    else:
        bench.record.ratio(name, requirements, on[antenna].hits, replies, low=90, of="replies")


def _sweep_lead(
    bench: Station, kinds: Sequence[Kind], over_mtl_db: dict[str, int | None], levels: str
) -> None:
    leads_ns: set[float] = {-_APART_NS, -_TOGETHER_NS, _TOGETHER_NS, _APART_NS}
    if not bench.reduced:
        leads_ns |= {*steps(-_FURTHEST_NS, _FURTHEST_NS, bench["step_ns"])}
    sweeps = {
        antenna: Sweep(bench, f"Replies on the {antenna} antenna: {levels}", "Lead of top", "ns")
        for antenna in ANTENNAS
    }
    for kind in kinds:
        levels_dbm = {antenna: _dbm(kind, db) for antenna, db in over_mtl_db.items()}
        stronger = max(levels_dbm, key=levels_dbm.__getitem__)
        on = {ns: _replies_on(bench, kind, levels_dbm, ns) for ns in sorted(leads_ns)}
        for antenna, sweep in sweeps.items():
            zones = _zones(antenna, stronger, over_mtl_db, levels)
            sweep.add(str(kind.asked), {ns: each[antenna] for ns, each in on.items()}, zones)


def _zones(
    antenna: str, stronger: str, over_mtl_db: dict[str, int | None], levels: str
) -> list[Zone]:
    spans: list[tuple[str, str, int | None, int | None, str]] = [
        ("together", "DIV-002 DIV-004", -_TOGETHER_NS, _TOGETHER_NS, stronger)
    ]
    if over_mtl_db["bottom"] != 0:
        spans.append(("bottom first", "DIV-005", None, -_APART_NS, "bottom"))
    if over_mtl_db["top"] != 0:
        spans.append(("top first", "DIV-005", _APART_NS, None, "top"))
    return [
        Zone(
            f"Replies on the {antenna} antenna, {when} ({levels})",
            requirements,
            low,
            high,
            at_least=90 if selected == antenna else None,
            at_most=None if selected == antenna else 10,
        )
        for when, requirements, low, high, selected in spans
    ]


def _judge_squitters(bench: Station) -> None:
    if not bench.hears_every_squitter:
        raise InconclusiveError("the test set does not hear the top antenna")
    bench.wait(0)
    bench.squitters.clear()
    bench.wait(bench["watch_s"])
    heard = [each for each in bench.squitters if each.frame and each.frame.number == 11]
    in_turn = bench.check("Squitters from each antenna in turn", "ASQ-009", "intervals")
    in_time = bench.check("Squitters 0.8 to 1.2 s apart", "ASQ-002", "intervals")
    if len(heard) < 2:
        in_time.that(False, f"{len(heard)} acquisition squitters in {bench['watch_s']} s")
    for early, late in pairwise(heard):
        in_turn.that(early.antenna != late.antenna, f"two in a row from the {late.antenna}")
        apart_s = round((late.t - early.t) / SECOND_NS, 3)
        in_time.that(0.8 <= apart_s <= 1.2, f"two are {apart_s} s apart")

"""The event-driven squitter, and the limit on all extended squitters together."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence

from modespec.bench.frames import Heard
from modespec.bench.procedures.squitters import kinds
from modespec.bench.procedures.squitters.kinds import EVENT, MS_NS
from modespec.bench.procedures.squitters.watch import AT_ONCE, Watch
from modespec.bench.station import SECOND_NS

_TEST_MESSAGE = 23 << 51
_SLOWLY_S, _QUICKLY_S = 0.7, 0.1
_UNDER_WAY_NS = MS_NS  # a squitter that began so soon after a load may have the older data
_MOST_IN_A_MINUTE, _MOST_IN_A_SECOND = 372, 11

Load = tuple[int, int]  # time and data


def send_slowly(watch: Watch, contents: Sequence[int]) -> None:
    check = watch.claim("One event-driven squitter for each load", "ESR-008")
    for each in contents:
        [(time_ns, data)], heard = _load(watch, [each], _SLOWLY_S)
        events = _events(heard)
        seen = [f"{e['ME']:014X} after {(e.t - time_ns) / 1e9:.3f} s" for e in events]
        holds = [e["ME"] for e in events] == [data] and events[0].t - time_ns <= AT_ONCE * SECOND_NS
        check.that(holds, f"loading {data:014X} drew {', '.join(seen) or 'no squitter'}")
        if events:
            watch.judge.examples.setdefault(EVENT, events[0])
    watch.read("Register 0A holds the last event", "ESQ-016", [EVENT])
    watch.bench.squitters.clear()
    watch.mark()
    watch.wait_until(2)
    check = watch.claim("Reading register 0A sends nothing", "ESR-008")
    check.that(not _events(watch.bench.squitters), "an event-driven squitter came with no load")


def send_quickly(watch: Watch, seconds: float) -> None:
    loads, heard = _load(watch, range(1, round(seconds / _QUICKLY_S) + 1), _QUICKLY_S, after_s=1.1)
    events, times = _events(heard), [time_ns for time_ns, _ in loads]
    _judge_count(watch, "Event-driven squitters in any second", "ESR-009", events, 1, 2)
    check = watch.claim("An event-driven squitter has the latest load", "ESR-011")
    for each in events:
        first = bisect_left(times, each.t - _UNDER_WAY_NS)
        last = bisect_right(times, each.t + watch.bench.conditions.inputs_early_ns)
        latest = [data for _, data in loads[max(first - 1, 0) : last]]
        check.that(each["ME"] in latest, f"{each['ME']:014X} was sent after it had been replaced")
    is_sent = bool(events) and events[-1]["ME"] == loads[-1][1]
    watch.claim("A message that had to wait is sent", "ESR-010").that(is_sent, "the last was lost")


def send_everything(watch: Watch) -> None:
    watch.feed((*kinds.BASIC, *kinds.STATUS))
    _, heard = _load(watch, range(1, 261), 0.25)
    extended = [each for each in heard if each.frame and each.frame.number == 17]
    name = "Extended squitters in any"
    _judge_count(watch, f"{name} 60 s", "ESR-016 ESR-017", extended, 60, _MOST_IN_A_MINUTE)
    if watch.bench.applies("ESR-018"):
        _judge_count(watch, f"{name} second", "ESR-018", extended, 1, _MOST_IN_A_SECOND)


def most_within(times_ns: Sequence[int], span_ns: int) -> int:
    """Two that are exactly that far apart are not within it."""
    counts = (bisect_left(times_ns, each + span_ns) - n for n, each in enumerate(times_ns))
    return max(counts, default=0)


def _load(
    watch: Watch, contents: Sequence[int], every_s: float, after_s: float = 0
) -> tuple[list[Load], list[Heard]]:
    bench, loads = watch.bench, []
    bench.squitters.clear()
    watch.mark()
    for number, each in enumerate(contents, 1):
        watch.excuse_attention()
        loads.append((bench.now_ns, _TEST_MESSAGE | each))
        watch.supply.load(EVENT, _TEST_MESSAGE | each)
        watch.wait_until(number * every_s)
    watch.wait_until(len(contents) * every_s + after_s)
    watch.judge_headers(bench.squitters)
    return loads, bench.squitters.copy()


def _events(heard: Sequence[Heard]) -> list[Heard]:
    extended = (each for each in heard if each.frame and each.frame.number == 17)
    return [each for each in extended if each["ME"] >> 51 in EVENT.type_codes]


def _judge_count(
    watch: Watch, name: str, requirements: str, heard: Sequence[Heard], seconds: int, most: int
) -> None:
    bench = watch.bench
    error_ns = seconds * 50_000 if bench.conditions.has_samples else 0  # of a radio's clock
    count = most_within([each.t for each in heard], seconds * SECOND_NS - error_ns)
    bench.record.measure(
        name,
        requirements,
        count or None,
        "",
        high=most,
        uncertainty=0,
        samples=len(heard),
        of="squitters",
    )

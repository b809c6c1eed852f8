"""What the squitter procedures work: data for the unit, commands to it, and listening."""

from collections.abc import Collection, Iterable
from typing import Any

from modespec.bench.checks import Check
from modespec.bench.frames import Expected, Heard, Interrogation, df
from modespec.bench.procedures.squitters import kinds, rules
from modespec.bench.procedures.squitters.judging import Judge, Stretch
from modespec.bench.procedures.squitters.kinds import MS_NS, RATES, Kind, Mode
from modespec.bench.procedures.squitters.spread import judge_spread
from modespec.bench.procedures.squitters.supply import ALTITUDE_FT, USUAL, Supply
from modespec.bench.station import SECOND_NS, Station

AT_ONCE = 0.1  # the seconds that a unit is given to act

_MARGIN_NS = 10 * MS_NS  # a timer may run out exactly on its limit
_RENEWAL_NS = 50 * SECOND_NS  # of a command that lasts 60 s
_HURRY_NS = 31 * SECOND_NS  # status squitters may be quicker while their data is new
# CA is 7 during a Comm-B broadcast. Data that starts or stops changes the capability report,
# which is broadcast, and the last such change comes with the timeouts at 60 s.
_FIRST_BROADCAST_NS, _BROADCASTS_NS = 40 * SECOND_NS, 100 * SECOND_NS
_NEEDS_ATTENTION = 7


class Watch:
    """Times are seconds since the last command, change of data or `mark`."""

    _judged_ns: int  # the end of the last stretch
    _renewed: tuple[int, dict[str, int]] | None  # when a command is next due, and its fields

    def __init__(self, bench: Station, period_s: float, heading: str = "Throughout") -> None:
        self.bench, self._period_s, self.judge = bench, period_s, Judge(bench, heading)
        self.changes: dict[str, Any] = {}  # of the configuration
        self._claims: dict[tuple[str, str, str], Check] = {}
        self._forget()

    def restart(self, *, on_ground: bool = False, altitude: bool = True, **changes: Any) -> None:
        self.bench.restart(**self.changes, **changes)
        self._forget()
        if self.bench.config["diversity"]:
            self.bench.ask(self.bench.uf(4), antenna="top")  # a radio with one port refuses this
        if altitude:
            self.give_altitude()
        if on_ground:
            self.land(on_ground=True)
        self.mark()

    def mark(self) -> None:
        self._zero_ns = self.bench.now_ns

    def give_altitude(self, *, reported: bool = True) -> None:
        self.bench.set(altitude_ft=ALTITUDE_FT, altitude_reporting=reported)
        self.supply.has_altitude = reported

    def land(self, *, on_ground: bool) -> None:
        self.bench.set(on_ground=on_ground)
        self.on_ground = on_ground and self.bench.config["ground_sensor"]

    def feed(self, types: Iterable[Kind]) -> None:
        """With the usual data. Status squitters that the unit need not have are left out."""
        for kind in types:
            if kind not in kinds.STATUS or self.bench.applies(kind.carried):
                self.feed_with(kind, USUAL[kind])

    def feed_with(self, kind: Kind, data: int) -> None:
        if kind not in self.supply.due_ns:
            self._calm_ns = self.bench.now_ns + _HURRY_NS
            self.excuse_attention()
        self.supply.keep_up(kind, data)
        self.mark()

    def starve(self, types: Iterable[Kind]) -> None:
        for kind in [each for each in types if each in self.supply.due_ns]:
            self.supply.stop(kind)
        self.excuse_attention()
        self.mark()

    def excuse_attention(self) -> None:
        self._quiet_ns = self.bench.now_ns + _BROADCASTS_NS

    def command(self, *, renewed: bool = False, marks: bool = True, **fields: int) -> None:
        """UF4 with DI=2. One that is `renewed` is sent again and again, before it lapses."""
        reply = df(20 if fields.get("RR") else 4, FS=int(self.on_ground))
        check = self.claim("Commands are answered, with the same flight status", "ESC-012 GND-011")
        self.ask(check, self.bench.uf(4, DI=2, **fields), reply)
        if renewed:
            self._renewed = self.bench.now_ns + _RENEWAL_NS, fields
        if marks:
            self._zero_ns = self.bench.sent_ns
            self.judge.rates.clear()

    def ask(self, check: Check, asked: Interrogation, expected: Expected) -> Heard | None:
        reply = check.expect(asked, expected)
        self.judge.busy_ns.append(reply.end_ns if reply else self.bench.sent_ns)
        return reply

    def read(self, name: str, requirements: str, types: Iterable[Kind]) -> None:
        """Each register must hold what its squitter would carry now."""
        for kind in types:
            asked = self.bench.uf(4, RR=16 + kind.register // 16, DI=7, RRS=kind.register % 16)
            self.ask(self.claim(name, requirements), asked, df(20, MB=self.supply.contents(kind)))

    def claim(self, name: str, requirements: str) -> Check:
        key = self.bench.record.step, name, requirements
        if key not in self._claims:
            self._claims[key] = self.bench.check(name, requirements, "observations")
        return self._claims[key]

    def wait_until(self, seconds: float) -> None:
        self._run_until(self._zero_ns + round(seconds * SECOND_NS))

    def expect(
        self,
        name: str,
        requirements: str,
        mode: Mode,
        span: tuple[float, float],
        *,
        stale: Collection[Kind] = (),
        free: Collection[Kind] = (),
        sas: int = 0,
        suppressed: bool = False,
    ) -> list[Heard]:
        """Just the types that are fed and suit the mode are sent, and also those in `stale`."""
        bench = self.bench
        begin_ns, end_ns = (self._zero_ns + round(each * SECOND_NS) for each in span)
        begin_ns, end_ns = max(begin_ns + _MARGIN_NS, self._judged_ns), end_ns - _MARGIN_NS
        claim = self.claim(name, requirements)
        self._run_until(end_ns)
        heard, self._judged_ns = bench.squitters.copy(), end_ns
        del bench.squitters[:-1]
        rates = {kind: RATES.get(kind, {}).get(mode) for kind in (*self.supply.due_ns, *stale)}
        sent = [] if suppressed else [kind for kind, rate in rates.items() if rate]
        unruled = [k for k, rate in rates.items() if rate and not bench.applies(rate.requirement)]
        on_surface = self.on_ground or rules.is_always_on_the_surface(bench)
        situation = rules.Situation(mode, on_surface, sent, sas, suppressed)
        free = [*free, *(() if suppressed else unruled)]
        stretch = Stretch(begin_ns, end_ns, situation, free, claim, begin_ns < self._calm_ns)
        self.judge.stretch(stretch, self.supply, heard)
        inside = [each for each in heard if begin_ns <= each.t < end_ns]
        self.judge_headers(inside)
        return inside

    def judge_headers(self, heard: Iterable[Heard]) -> None:
        bench = self.bench
        usual, requirement = rules.usual_capability(bench, on_ground=self.on_ground)
        for each in heard:
            frame = each.frame
            is_long = bool(frame and frame.number == 17)
            name, required = ("DF17", "ESQ-001 ESQ-002") if is_long else ("DF11", "ASQ-001")
            fields = frame.fields if frame and frame.number in (11, 17) else {}
            holds = bool(frame and fields.get("AA") == bench.address and frame.overlay == 0)
            said = each.__str__
            self.judge.that(f"Address and parity of {name}", required, holds, said)
            may_ask = usual and (each.t < self._quiet_ns or not bench.conditions.is_wired)
            holds = fields.get("CA") in ((usual, _NEEDS_ATTENTION) if may_ask else (usual,))
            self.judge.that(f"CA of {name}", f"{required[:7]} {requirement}", holds, said)

    def judge_spread(self, mode: Mode, types: Iterable[Kind]) -> None:
        """Of the intervals heard since it was last judged."""
        for kind in types:
            rate = RATES[kind][mode]
            judge_spread(self.bench.record, rate, self.judge.intervals.pop(rate, []))

    def _run_until(self, end_ns: int) -> None:
        while self._renewed and self._renewed[0] < end_ns:
            self.supply.run_until(self._renewed[0])
            self.command(renewed=True, marks=False, **self._renewed[1])
        self.supply.run_until(end_ns)

    def _forget(self) -> None:
        self.supply, self.on_ground = Supply(self.bench, self._period_s), False
        self._renewed = None
        self._quiet_ns, self._calm_ns, self._judged_ns = _FIRST_BROADCAST_NS, 0, 0
        self.judge.begin_afresh()
        self.mark()

"""One antenna port of the unit, interrogated no faster than every transponder must answer."""

from collections.abc import Iterator
from contextlib import AbstractContextManager

from modespec.bench.checks import Check, Text
from modespec.bench.frames import Expected, Heard, Interrogation
from modespec.bench.procedure import MOPS, Parameter
from modespec.bench.station import Station

SETTLING = Parameter("Time from a change of input to the next interrogation", 0.1, 0.02, 5, "s")

_FIRST_LONG_FORMAT = 16
_AFTER_LONG_REPLY_NS = 65_000_000  # Level 2 owes only 16 long replies a second


class Port:
    def __init__(self, bench: Station, antenna: str | None = None) -> None:
        self.bench, self.antenna = bench, antenna
        self._checks: dict[str, Check] = {}

    def named(self, name: str) -> str:
        return f"{name} ({self.antenna} antenna)" if self.antenna else name

    def step(self, title: str) -> AbstractContextManager[None]:
        return self.bench.step(self.named(title))

    def check(self, name: str, requirements: str, of: str = "interrogations") -> Check:
        """The same check each time that its name is given."""
        if name not in self._checks:
            self._checks[name] = self.bench.check(self.named(name), requirements, of)
        return self._checks[name]

    def ask(self, asked: Interrogation, at_ns: int | None = None) -> list[Heard]:
        replies = self.bench.ask(asked, at_ns=at_ns, antenna=self.antenna)
        if replies and replies[0].frame:
            self._rest_after(replies[0].frame.number)
        return replies

    def expect(
        self,
        check: Check,
        asked: Interrogation,
        expected: Expected,
        context: Text = "",
        at_ns: int | None = None,
    ) -> Heard | None:
        heard = check.expect(asked, expected, context, at_ns=at_ns, antenna=self.antenna)
        self._rest_after(expected.number or 0)
        return heard

    def set(self, **inputs: object) -> None:
        """For a procedure that has the parameter `settling_s`."""
        self.bench.set(**inputs)
        self.bench.wait(self.bench["settling_s"])

    def _rest_after(self, format_number: int) -> None:
        if format_number >= _FIRST_LONG_FORMAT:
            self.bench.wait_until(self.bench.sent_ns + _AFTER_LONG_REPLY_NS)


def port_count(bench: Station) -> int:
    """DO-181D 2.5.3 repeats each of its tests on the second channel. The EEC note does not."""
    return 2 if bench.set_name == MOPS and bench.config["diversity"] else 1


def ports(bench: Station) -> Iterator[Port]:
    yield Port(bench)
    if port_count(bench) > 1:
        bench.restart()
        yield Port(bench, "top")

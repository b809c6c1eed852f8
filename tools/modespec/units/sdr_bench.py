"""What a command line says of the test set, for as long as that command runs.

A target's name cannot carry a permit to transmit, so `sdr:` opens only inside `bench_in_use`.
"""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import Any

from modespec.inputs.errors import InputError
from modespec.radio.soapy_receiving import Fault
from modespec.radio.soapy_settings import Settings
from modespec.radio.transmitting import Permit
from modespec.units.sdr_calibration import Calibration


@dataclass(frozen=True)
class Bench:
    permit: Permit
    settings: Settings
    config: Mapping[str, Any]  # of the unit, from its profile
    calibration: Calibration | None = None
    adapter: str | None = None  # a command
    report: Callable[[str], None] = lambda _: None
    faults: Counter[Fault] = field(default_factory=Counter)  # of the radios that have been closed
    runs_procedures: bool = False  # each of which lifts the rate limits while it runs

    def caveats(self) -> list[str]:
        """What whoever reads its results must know."""
        said = [f"one antenna port, on a cable through {self.permit.attenuation_db:g} dB"]
        if not self.settings.cable_delay_ns:
            said.append("the cable's delay uncalibrated")
        if not self.calibration or self.calibration.top_level_dbm is None:
            said.append("levels uncalibrated")
        if self.runs_procedures:
            if not self.calibration or self.calibration.full_scale_dbm is None:
                said.append("reply powers uncalibrated, and so in dBFS")
            said.append("Annex 10's interrogation rates lifted inside each procedure")
        if delay_us := self.settings.extra_delay_us:
            said.append(f"the unit answers {delay_us:g} us late, so reply delays are not met")
        if self.permit.procedure:
            said.append(f"interrogation rates unlimited for procedure {self.permit.procedure}")
        said.append(
            f"inputs set by {self.adapter}"
            if self.adapter
            else "no adapter, so the unit is never restarted"
        )
        return said


_in_use: ContextVar[Bench] = ContextVar("bench")


@contextmanager
def bench_in_use(bench: Bench) -> Iterator[None]:
    token = _in_use.set(bench)
    try:
        yield
    finally:
        _in_use.reset(token)


def current_bench() -> Bench:
    if (bench := _in_use.get(None)) is None:
        raise InputError(
            "an sdr: target transmits, which only `modespec features`, `evidence` and `bench` "
            "do, with --conducted and --attenuation DB"
        )
    return bench

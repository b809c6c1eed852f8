"""The target `sdr:ARGS`: a real unit on a cable, behind the unit protocol.

What the test set cannot do, or cannot vouch for, is a UnitFailedError and never a refusal, since
a scenario may take a refusal for the unit's own answer.
"""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from math import ceil
from pathlib import Path

from modespec.inputs.errors import InputError
from modespec.inputs.project import TRANSPONDER, Project
from modespec.language.model import POWER_ON
from modespec.radio.devices import Role
from modespec.radio.soapy_duplex import Duplex
from modespec.radio.soapy_library import RadioError
from modespec.radio.transmitting import ClippedError
from modespec.radio.transmitting_limits import TooOftenError
from modespec.units.interface import (
    Emission,
    InconclusiveError,
    RefusedError,
    Request,
    UnheardError,
    Unit,
    UnitFailedError,
)
from modespec.units.model_unit import checked_time
from modespec.units.process_unit import ProcessUnit
from modespec.units.rf_bursts import MEASURE, PULSES, read_measure
from modespec.units.sdr_bench import Bench, current_bench
from modespec.units.sdr_calibration import calibrate
from modespec.units.sdr_errors import BeyondTheRadioError, VoidError
from modespec.units.sdr_measuring import instrument_of
from modespec.units.sdr_stimuli import Stimuli
from modespec.units.sdr_test_set import TestSet

MOST_SLIP_NS = 50_000_000  # half the margin that scenarios leave around a timer
_ON_THE_AIR = ("reply", "squitter")


def open_sdr_unit(part: Project | None) -> Unit:
    bench = current_bench()
    if part and part.equipment != TRANSPONDER:
        raise InputError(
            f"an sdr: target tests a transponder, and sends no traffic to a {part.part}"
        )
    return SdrUnit(bench, (part or Project.locate()).as_part(TRANSPONDER))


class SdrUnit:
    has_one_port = True

    def __init__(self, bench: Bench, project: Project) -> None:
        self._bench, settings = bench, bench.settings
        with ExitStack() as undo:
            self._adapter = ProcessUnit(bench.adapter) if bench.adapter else None
            if self._adapter:
                undo.callback(self._adapter.close)
            radio = Duplex(bench.permit, settings, Role.TEST_SET, project)
            undo.callback(bench.faults.update, radio.faults)
            undo.callback(radio.close)
            calibration = calibrate(radio, settings, bench.permit, project, None)
            if bench.calibration:
                path = Path(settings.calibration or "the calibration")
                calibration = calibration.with_level_of(bench.calibration, path)
            bench.report(f"Test set: its own delay is {calibration.delay_ns:g} ns")
            self._test_set = TestSet(radio, project, settings, calibration)
            self._stimuli = Stimuli(project, settings, calibration)
            self.instrument = instrument_of(settings, calibration)
            self._undo = undo.pop_all()
        self.inputs_early_ns = ceil(self._test_set.lead_ns)
        self.now: int | None = None
        self._zero_ns = self._slip_ns = 0.0
        self._seed = self._ready_ns = 0
        self._failure = self._gone = ""

    def request(self, request: Request) -> list[Emission]:
        if self._gone or (self._failure and request.get("op") != POWER_ON):
            raise InconclusiveError(self._gone or self._failure)
        try:
            out = self._answer(request, checked_time(request, self.now))
            self._ready_ns = ceil(self._test_set.ready_ns - self._zero_ns)
            return out
        except (RefusedError, UnheardError):
            raise
        except BeyondTheRadioError as error:
            cause = f"not tested, since the test set cannot do this: {error}"
            if self._test_set.is_in_a_procedure:  # which may go on without it
                raise InconclusiveError(cause) from None
            self._failure = cause
        except (ClippedError, UnitFailedError) as error:
            self._failure = f"not tested: {error}"
        except TooOftenError as error:
            self._failure = f"not tested: {error}"
            if not self._bench.runs_procedures:
                self._failure += ". Name the test that needs more with --procedure"
        except VoidError as error:
            self._failure = f"the measurement is void: {error}"
        except RadioError as error:
            self._test_set.radio.transmitter.stop()
            self._failure = self._gone = f"the measurement is void: {error}"
        except BaseException:
            self._test_set.radio.transmitter.stop()
            raise
        raise InconclusiveError(self._failure)

    @contextmanager
    def running(self, procedure_id: str) -> Iterator[None]:
        """Inside a bench procedure the rate limits are lifted, and the clock never stands still."""
        if not self._bench.runs_procedures:  # for its results would not say so
            raise InputError(f"only `modespec bench` may lift the rate limits for {procedure_id}")
        self._test_set.is_in_a_procedure = True
        try:
            with self._test_set.radio.transmitter.unlimited():
                yield
        finally:
            self._test_set.is_in_a_procedure = False

    def ready_ns(self) -> int:
        """The soonest `t` at which the next request can begin to transmit."""
        return self._ready_ns

    def close(self) -> None:
        self._gone = "the test set has been closed"
        self._undo.close()

    def _answer(self, request: Request, t: int) -> list[Emission]:
        op, test_set = request["op"], self._test_set
        if op == POWER_ON:
            return self._power_on(request)
        test_set.measure(read_measure(request.get(MEASURE, ())))
        request = {key: value for key, value in request.items() if key != MEASURE}
        if op in ("interrogate", PULSES):
            t = self._interrogate(request, t)
            request = {"t": t, "op": "wait"}
        elif op == "suppress":
            raise BeyondTheRadioError("it does not drive the suppression line")
        elif op != "wait" and not self._adapter:
            raise BeyondTheRadioError(f"`{op}` does not pass over a cable: give --adapter COMMAND")
        test_set.approach(self._zero_ns + t)
        by_wire = self._by_wire(request)
        heard = [
            {"t": max(round(at_ns - self._zero_ns), 0), **item}
            for at_ns, item in test_set.take(self._zero_ns + t)
        ]
        if request["op"] != "wait" and not test_set.is_in_a_procedure:
            self._make_up_for_the_adapter(t)
        self.now = t
        return heard + by_wire

    def _interrogate(self, request: Request, t: int) -> int:
        """Gives the time at which the request ends."""
        test_set, zero_ns = self._test_set, self._zero_ns + t
        sending, duration_ns = self._stimuli.of(request, self._seed)
        if sending:
            test_set.interrogate(sending, zero_ns)
        test_set.listen(zero_ns + duration_ns)
        if request["op"] != PULSES and test_set.met_a_squitter(zero_ns):
            error = UnheardError if test_set.is_in_a_procedure else VoidError
            raise error("the interrogation met a squitter")
        return t + duration_ns

    def _power_on(self, request: Request) -> list[Emission]:
        config = request.get("config")
        if not isinstance(config, dict):
            raise RefusedError("power_on needs the key config, with an object")
        for key, value in config.items():
            if not self._adapter and key != "seed" and value != self._bench.config.get(key):
                cause = f"{key}={value} cannot be set over a cable: give --adapter COMMAND"
                raise BeyondTheRadioError(cause)
        out = self._by_wire(request)
        self._zero_ns = self._test_set.begin() - request["t"]
        self.now, self._seed = request["t"], config.get("seed", 0)
        self._slip_ns, self._failure = 0, ""
        return out

    def _by_wire(self, request: Request) -> list[Emission]:
        """Only the cable can show a transmission, whatever an adapter says."""
        out = self._adapter.request(request) if self._adapter else []
        return [item for item in out if item["kind"] not in _ON_THE_AIR]

    def _make_up_for_the_adapter(self, t: int) -> None:
        """The clock stands still while the adapter works, so that the next burst is in time."""
        slip_ns = max(self._test_set.ready_ns - self._zero_ns - t, 0)
        self._zero_ns += slip_ns
        self._slip_ns += slip_ns
        if self._slip_ns > MOST_SLIP_NS:
            raise VoidError(f"the adapter held the clock up by over {MOST_SLIP_NS // 10**6} ms")

"""Sends interrogations at their times, and tells the replies that it hears from the squitters."""

import math
from collections import deque
from collections.abc import Collection, Sequence
from functools import lru_cache

from modespec.inputs.project import Project
from modespec.radio.soapy_duplex import Duplex
from modespec.radio.soapy_receiving import faults_text
from modespec.radio.soapy_settings import Settings
from modespec.signals.pulses import Pulse
from modespec.signals.waveforms import load_waveforms
from modespec.units.interface import UNREADABLE, Emission
from modespec.units.sdr_calibration import Calibration, GainStep
from modespec.units.sdr_errors import VoidError
from modespec.units.sdr_listening import Heard, Listener
from modespec.units.sdr_measuring import Meter
from modespec.units.sdr_stimuli import Sending

_REPLY_WINDOW_NS = 300_000  # over twice the longest reply delay, or the pace of a downlink ELM
_DEAF_AFTER_SQUITTER_NS = 250_000  # twice the dead time
_INTERROGATION_NS = 40_000  # more than any lasts after its `t`
_MODE_S_DELAY_NS, _OFF_ITS_TIME_NS = 128_000, 2_000
_KEPT_FRAMES = 256
_SQUITTERS, _ALL_CALL_REPLY = ("DF17", "DF18", "DF19"), "DF11"


class TestSet:
    """Times are the radio's. What it hears has its own and the cable's delay taken off."""

    __test__ = False  # whatever pytest makes of the name

    def __init__(
        self, radio: Duplex, project: Project, settings: Settings, calibration: Calibration
    ) -> None:
        self.radio, self._delay_ns = radio, calibration.delay_ns + settings.cable_delay_ns
        self.lead_ns = settings.lead_us * 1e3
        self.is_in_a_procedure = False
        self._extra_ns = (settings.extra_delay_us or 0) * 1e3
        self._listener = Listener(radio, project)
        self._read = lru_cache(_KEPT_FRAMES)(load_waveforms(project).codec.read)
        self._meter = Meter(radio.rate_hz, calibration.full_scale_dbm)
        self._wanted: Collection[str] = ()
        self._step = calibration.steps[0]
        self._heard: list[tuple[float, Emission]] = []
        self._asked: deque[tuple[float, Sequence[Pulse]]] = deque()  # each with its end
        self._last_reply_ns = self._began_ns = self._queued_until_ns = -math.inf
        self._squitter_ns = -math.inf, -math.inf  # the start and end of the last
        self._all_call_replies = 0
        self._faults = radio.faults.copy()

    @property
    def ready_ns(self) -> float:
        """The soonest that a burst can be relied on to leave."""
        return self.radio.now_ns() + self.lead_ns / 2

    def begin(self) -> float:
        """Forgets all that came before the time that it gives, faults included."""
        self.radio.skip(self._queued_until_ns + self._delay_ns + _REPLY_WINDOW_NS)
        self.radio.transmitter.poll()
        self._began_ns = self.radio.now_ns()
        self.radio.skip(self._began_ns)
        self._heard.clear()
        self._asked.clear()
        self._faults = self.radio.faults.copy()
        return self._began_ns

    def measure(self, wanted: Collection[str]) -> None:
        """Of all that it hears from now on."""
        self._meter.require(wanted)
        self._wanted = wanted

    def approach(self, time_ns: float) -> None:
        """Listens for as long as leaves time to transmit then."""
        self.listen(time_ns - self.lead_ns)

    def interrogate(self, sending: Sending, zero_ns: float) -> None:
        """Listens until the replies are over. The radio never holds a burst for over two leads."""
        transmitter, limits = self.radio.transmitter, self.radio.transmitter.limits
        if limits:
            limits.check(each for burst in sending.bursts(zero_ns) for each in burst)
        self._all_call_replies, horizon_ns = 0, -math.inf
        self._use(sending.step)
        for burst in sending.bursts(zero_ns):
            if (start_ns := burst[0][0].start_ns) > horizon_ns:
                self.approach(start_ns)
                horizon_ns = start_ns + self.lead_ns
            self._asked += ((max(pulse.end_ns for pulse in each), each) for each in burst)
            if not transmitter.send(burst):
                raise VoidError(
                    "a burst was late: it came too soon after the last request for this host"
                )
            self._queued_until_ns = self._asked[-1][0]
        self.listen(zero_ns + sending.end_ns + self._extra_ns + _REPLY_WINDOW_NS)
        for _ in range(16):  # the segments of a downlink ELM, and no endless train
            self.listen(self._last_reply_ns + _REPLY_WINDOW_NS)
        if limits:
            limits.unanswered(zero_ns + sending.start_ns, self._all_call_replies)

    def met_a_squitter(self, time_ns: float) -> bool:
        """The test set cannot see one coming, as it queues an interrogation ahead."""
        due_ns, (start_ns, end_ns) = time_ns + self._extra_ns, self._squitter_ns
        if self.is_in_a_procedure and start_ns > due_ns + _INTERROGATION_NS:
            return False  # it was heard, and to ask again might do twice what it asked
        return self._last_reply_ns < due_ns < end_ns + _DEAF_AFTER_SQUITTER_NS

    def take(self, until_ns: float) -> list[tuple[float, Emission]]:
        """Every reply so far, and the squitters up to this time."""
        heard, self._heard = self._heard, []
        due: list[tuple[float, Emission]] = []
        for at_ns, item in heard:
            is_due = at_ns <= until_ns or item["kind"] == "reply"
            (due if is_due else self._heard).append((at_ns, item))
        return sorted(due, key=lambda each: each[1]["kind"] == "reply")

    def listen(self, until_ns: float) -> None:
        if self.radio.heard_ns >= until_ns + self._delay_ns + self._listener.lag_ns:
            return
        heard = self._listener.listen(until_ns + self._delay_ns)
        self.radio.transmitter.poll()
        if faults := self.radio.faults - self._faults:
            raise VoidError(faults_text(faults))
        for each in heard:
            if (at_ns := each.start_ns - self._delay_ns) >= self._began_ns:
                self._heard.append((at_ns, self._item(each, at_ns)))

    def _use(self, step: GainStep) -> None:
        """No burst is waiting: each request listens until its own have left."""
        if step != self._step:
            self.radio.transmitter.lower_gain(step.lowered_db)
            self._step = step

    def _item(self, heard: Heard, at_ns: float) -> Emission:
        if not heard.content and not self.is_in_a_procedure:
            raise VoidError("it heard pulses that are neither a Mode S nor a Mode A/C reply")
        content, asked = heard.content or {"code": UNREADABLE, "spi": False}, self._asked
        while asked and asked[0][0] + self._extra_ns + _REPLY_WINDOW_NS < at_ns:
            asked.popleft()
        frame = self._read(content["frame"]) if "frame" in content else None
        is_squitter = bool(frame and frame.format in _SQUITTERS)
        if frame and frame.format == _ALL_CALL_REPLY:
            is_squitter = frame.overlay == 0 and not self._is_awaited(at_ns)
            self._all_call_replies += not is_squitter
        if is_squitter:
            self._squitter_ns = at_ns, at_ns + heard.end_ns - heard.start_ns
        else:
            if self._extra_ns and asked and at_ns < asked[0][0] + self._extra_ns - _REPLY_WINDOW_NS:
                raise VoidError("a reply came sooner than the extra delay that was declared")
            self._last_reply_ns = at_ns
        item = {"kind": "squitter" if is_squitter else "reply", **content}
        item |= {"antenna": "bottom", "level_dbfs": round(heard.level_dbfs, 1)}
        if self._extra_ns:
            item["extra_delay_ns"] = round(self._extra_ns)  # `t` includes it
        if self._wanted:
            samples, gate = self._listener.samples_of(heard), self._listener.gate
            item |= self._meter.measure(self._wanted, samples, gate.noise_dbfs)
        return item

    def _is_awaited(self, at_ns: float) -> bool:
        """Only its time tells a DF11 with no code from a squitter.

        A procedure asks so often that squitters do fall soon after its interrogations.
        """
        if not self.is_in_a_procedure or self._extra_ns:
            return bool(self._asked) and self._asked[0][0] + self._extra_ns < at_ns
        return any(
            abs(pulse.start_ns + sum(pulse.reversals_ns[:1]) + _MODE_S_DELAY_NS - at_ns)
            <= _OFF_ITS_TIME_NS
            for _, pulses in self._asked
            if pulses[0].start_ns < at_ns
            for pulse in pulses
        )

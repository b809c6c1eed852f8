"""A transponder that has true reply delays, and only samples for its antenna."""

import math
from functools import lru_cache

import numpy as np

from modespec.bench.frames import Frames
from modespec.inputs.project import FRONT_END
from modespec.language import load_model
from modespec.messages.codec import Codec
from modespec.radio.devices import DOWNLINK_HZ, UPLINK_HZ
from modespec.runtime import Runtime
from modespec.signals.channel_noise import Noise
from modespec.signals.modulation import Modulator
from modespec.signals.pulse_trains import PulseTrain
from modespec.signals.rendering import render
from modespec.signals.uplink import UplinkDemodulator
from modespec.units.front_end import FrontEnd
from modespec.units.interface import RefusedError
from modespec.units.model_unit import ModelUnit
from modespec.units.rf_build import FLAWLESS
from modespec.units.rf_downlink import LOW_POWER_DBM
from modespec.units.rf_transmitter import SAG, keyed, shaped

NOISE_DBM_PER_HZ = -169
# The fields of `Build` that act on pulses before they are sampled, which here is the radio's job.
NOT_SIMULATED = """mode_c_loss_db mode_s_loss_db top_loss_db mistuning_hz skirt_db front_end
    weak_delay_ns_per_db p5_gain_db overlap_gain_db uplink_loss_db downlink_loss_db""".split()
EDGE_SAMPLES = 32


class SimulatedTransponder:
    """The cable counts samples, whose |x|² is in mW. Its own clock is set by `power_on`."""

    def __init__(self, project, model, build=FLAWLESS, tamper=None):
        if beyond := [n for n in NOT_SIMULATED if getattr(build, n) != getattr(FLAWLESS, n)]:
            raise ValueError(f"only the rf target can plant {' and '.join(beyond)}")
        self._project, self._build, self._modulator = project, build, Modulator(project)
        logic, front = ModelUnit(model, Runtime(model)), load_model(project.as_part(FRONT_END))
        logic = keyed(
            tamper(logic, Frames(Codec(model))) if tamper else logic, build, self._modulator
        )
        self._front_end = FrontEnd(front, Runtime(front), logic, model)
        self._noise, self._train = Noise(0), lru_cache(4096)(self._modulate)
        self._demodulator, self._fed = None, 0
        self._cable_ns = self._zero_ns = self._now = 0
        self._on_the_air, self._by_wire = [], []

    def request(self, request):
        """As an adapter. It acts at `t`, or at once if the radio has passed that."""
        if request.get("op") in ("interrogate", "pulses") or type(request.get("t")) is not int:
            raise RefusedError("its wiring takes no interrogation, and each request needs a t")
        if request.get("op") == "power_on":
            out = self._front_end.request(request)
            self._now, self._zero_ns = request["t"], self._cable_ns - request["t"]
            self._on_the_air, self._by_wire = [], []
        else:
            t = max(request["t"], self._now)
            out, self._now = self._front_end.request({**request, "t": t}), t
            if request.get("low_power") and out:
                out[-1] = {**out[-1], "low_power": True}
        self._file(out)
        by_wire, self._by_wire = self._by_wire, []
        return by_wire

    def exchange(self, bursts, until, rate_hz):
        """Hears the radio's bursts, and gives its own that begin before the sample `until`.

        Each burst is its first sample's number, its frequency and its samples.
        """
        sample_ns, front_end = 1e9 / rate_hz, self._front_end
        self._cable_ns = round(until * sample_ns)
        if bursts := [each for each in bursts if abs(each[1] - UPLINK_HZ) < rate_hz / 2]:
            origin_ns = round(self._build.path_delay_ns) - self._zero_ns
            pulses = self._pulses_in(bursts, rate_hz)
            self._file(front_end.hear(pulses, (), origin_ns) + front_end.settle())
        self._now = max(self._now, self._cable_ns - self._zero_ns)
        self._file(front_end.request({"t": self._now, "op": "wait"}))
        due = [each for each in self._on_the_air if each[0] < self._cable_ns]
        self._on_the_air = [each for each in self._on_the_air if each[0] >= self._cable_ns]
        return [self._rendered(at_ns, item, rate_hz) for at_ns, item in due]

    def _pulses_in(self, bursts, rate_hz):
        if not self._demodulator:
            self._demodulator = UplinkDemodulator(rate_hz, project=self._project)
        samples, runs = np.concatenate([each[2] for each in bursts]), []
        if self._build.loss_db:
            samples *= 10 ** (-self._build.loss_db / 20)
        self._noise.add(samples, NOISE_DBM_PER_HZ + 10 * math.log10(rate_hz))
        for first, _, each in bursts:
            runs.append((first - self._fed, len(each)))
            self._fed = first + len(each)
        return self._demodulator.feed_runs(samples, runs) + self._demodulator.finish()

    def _file(self, out):
        for item in out:
            if item["kind"] not in ("reply", "squitter"):
                self._by_wire.append(item)
            elif item.get("antenna", "bottom") == "bottom":
                at_ns = self._zero_ns + item["t"] + self._build.path_delay_ns
                self._on_the_air.append((at_ns, item))

    def _rendered(self, at_ns, item, rate_hz):
        power_dbm = LOW_POWER_DBM if item.get("low_power") else self._build.power_dbm
        content = item.get("frame"), item.get("code"), item.get("spi")
        train, length_ns = self._train(*content, power_dbm - item.get(SAG, 0))
        sample_ns = 1e9 / rate_hz
        first, count = int(at_ns / sample_ns) - EDGE_SAMPLES, int(length_ns / sample_ns)
        start_ns = first * sample_ns - at_ns
        return first, DOWNLINK_HZ, render(train, rate_hz, start_ns, count + 2 * EDGE_SAMPLES)

    def _modulate(self, frame, code, spi, power_dbm):
        if frame:
            train = self._modulator.mode_s_replies([frame], 0, power_dbm)
        else:
            train = PulseTrain.of(self._modulator.mode_ac_reply(code, spi, power_dbm))
        train = shaped(train, self._build)
        return train, train.span_ns[1]

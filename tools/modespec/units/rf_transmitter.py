"""What a `Build` does to the simulated transmitter: to its pulses, and to their keying."""

from math import exp
from random import Random

from modespec.language.model import POWER_ON
from modespec.signals.modulation import Modulator
from modespec.signals.pulse_trains import FALL, LEVEL, OFFSET, RISE, START, WIDTH, PulseTrain
from modespec.units.interface import Emission, Request, Unit
from modespec.units.rf_build import FLAWLESS, Build

SAG = "sag_db"  # a key of an item on its way to the modulator

_SUPPLY_NS = 50e6  # how long the power supply remembers a pulse
_KEYING = """delay_ns mode_c_delay_ns mode_s_delay_ns top_delay_ns jitter_ns lost_code_pulses
    lost_altitude_pulses added_altitude_pulses spurious_hz sag_db_per_percent
    most_duty_percent""".split()


def shaped(nominal: PulseTrain, build: Build) -> PulseTrain:
    """One transmission, whose first pulse is at time zero."""
    if build == FLAWLESS:
        return nominal
    rows = nominal.rows.copy()
    rows[:, LEVEL] -= build.droop_db * rows[:, START] / rows[-1, START]
    rows[:, START] *= 1 + build.clock_error
    rows[:, WIDTH] += build.width_error_ns
    rows[:, OFFSET] += build.offset_hz
    for column, edge_ns in ((RISE, build.rise_ns), (FALL, build.fall_ns)):
        if edge_ns is not None:
            rows[:, column] = edge_ns
    for number, by_ns in build.misplaced_ns.items():
        if -len(rows) <= number < len(rows):
            rows[number, START] += by_ns
    return PulseTrain(rows)


def keyed(transponder: Unit, build: Build, modulator: Modulator) -> Unit:
    is_flawless = all(getattr(build, name) == getattr(FLAWLESS, name) for name in _KEYING)
    return transponder if is_flawless else _Keyer(transponder, build, modulator)


class _Keyer:
    """Stands between the transponder's logic and its modulator."""

    def __init__(self, transponder: Unit, build: Build, modulator: Modulator) -> None:
        self._transponder, self._build, self._figure = transponder, build, modulator.figure
        self._chance, self._squawk = Random(0), "2000"
        self._spurious_ns, self._duty_percent, self._drawn_ns = 0.0, 0.0, 0

    def request(self, request: Request) -> list[Emission]:
        out = self._transponder.request(request)
        if request["op"] == POWER_ON:
            self._chance = Random(request["config"].get("seed", 0))
            self._spurious_ns = request["t"] + self._quiet_ns()
            self._duty_percent, self._drawn_ns = 0.0, request["t"]
        self._squawk = request.get("config", request).get("squawk", self._squawk)
        mode = request.get("mode")
        out = [self._reply(item, mode) if item["kind"] == "reply" else item for item in out]
        out = [item for item in out if item]
        if spurious := self._spurious(request["t"]):
            out = sorted(spurious + out, key=lambda item: item["t"])
        return out

    def close(self) -> None:
        self._transponder.close()

    def _reply(self, item: Emission, mode: str | None) -> Emission:
        """Empty if the supply cannot power it."""
        build, is_mode_s = self._build, "frame" in item
        late_ns = build.delay_ns + self._chance.uniform(-build.jitter_ns, build.jitter_ns)
        late_ns += build.mode_c_delay_ns * (mode == "C") + build.mode_s_delay_ns * is_mode_s
        late_ns += build.top_delay_ns * (item["antenna"] == "top")
        item = {**item, "t": item["t"] + round(late_ns)}
        if not is_mode_s:
            lost = build.lost_altitude_pulses if mode == "C" else build.lost_code_pulses
            added = build.added_altitude_pulses if mode == "C" else 0
            item["code"] = f"{int(item['code'], 8) & ~lost | added:04o}"
        self._duty_percent *= exp(min(self._drawn_ns - item["t"], 0) / _SUPPLY_NS)
        self._drawn_ns = item["t"]
        if build.most_duty_percent is not None and self._duty_percent > build.most_duty_percent:
            return {}
        item[SAG] = round(build.sag_db_per_percent * self._duty_percent, 1)
        self._duty_percent += 100 * self._pulsed_ns(item) / _SUPPLY_NS
        return item

    def _pulsed_ns(self, item: Emission) -> int:
        figure = self._figure
        if "frame" in item:
            return (len(figure.preamble_ns) + 4 * len(item["frame"])) * figure("mode_s_pulse_width")
        pulses: int = 2 + int(item["code"], 8).bit_count() + item["spi"]
        return pulses * figure("mode_ac_pulse_width")

    def _spurious(self, until_ns: int) -> list[Emission]:
        replies, content = [], {"code": self._squawk, "spi": False, "antenna": "bottom"}
        while self._spurious_ns <= until_ns:
            replies.append({"t": int(self._spurious_ns), "kind": "reply", **content})
            self._spurious_ns += self._quiet_ns()
        return replies

    def _quiet_ns(self) -> float:
        rate_hz = self._build.spurious_hz
        return 1e9 * self._chance.expovariate(rate_hz) if rate_hz else float("inf")

"""How the simulated radio is made, and what lies before its antennas. The default is flawless.

Every figure acts on pulses before they are sampled. No instrument is told of any.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field

INTERROGATION_DBM = -40.0  # of the op `interrogate`, unless it has `level_dbm`


@dataclass(frozen=True, kw_only=True)
class Build:
    # The transmitter's pulses
    offset_hz: float = 0.0
    power_dbm: float = 54.0  # 250 W
    droop_db: float = 0.0  # from the first pulse of a transmission to its last
    width_error_ns: float = 0.0
    rise_ns: float | None = None  # None is nominal
    fall_ns: float | None = None
    clock_error: float = 0.0  # a share by which every pulse's place is too late
    misplaced_ns: Mapping[int, float] = field(default_factory=dict)  # 1 is the second, -1 the last
    isolation_db: float = 35.0  # of the switch between the antennas
    top_power_loss_db: float = 0.0

    # When it is keyed, and with what. The delays are errors, and add up
    delay_ns: float = 0.0
    mode_c_delay_ns: float = 0.0
    mode_s_delay_ns: float = 0.0
    top_delay_ns: float = 0.0
    jitter_ns: float = 0.0  # the most either way, evenly spread
    lost_code_pulses: int = 0  # in Mode A, as the octal number ABCD
    lost_altitude_pulses: int = 0
    added_altitude_pulses: int = 0
    spurious_hz: float = 0.0  # Mode A replies that nobody asked for

    # Its power supply. Duty is the share of the recent time that was spent in pulses
    sag_db_per_percent: float = 0.0
    most_duty_percent: float | None = None  # above which it sends no reply

    # The receiver
    loss_db: float = 0.0
    mode_c_loss_db: float = 0.0
    mode_s_loss_db: float = 0.0
    top_loss_db: float = 0.0
    mistuning_hz: float = 0.0  # of a 6 MHz filter
    skirt_db: float | None = None  # all that a signal outside the channel loses
    weak_delay_ns_per_db: float = 0.0  # for each dB under -50 dBm
    p5_gain_db: float = 0.0  # how much more than its due a P5 counts for
    overlap_gain_db: float = 0.0  # the same for any other pulse that overlaps a P6
    # Keys and parameters of model/front_end/, as in `tuning`, but with no regard to their ranges
    front_end: Mapping[str, float] = field(default_factory=dict)

    # The path between the test set and the antennas
    uplink_loss_db: float = 0.0
    downlink_loss_db: float = 0.0
    path_delay_ns: float = 0.0  # each way


FLAWLESS = Build()

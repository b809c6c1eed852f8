"""Transmitters that are just out of tolerance: rows 1 to 15 of the EEC note's Tables 1 and 4."""

from modespec.bench.faults import Fault

OFF_FREQUENCY = Fault(
    "off-frequency",
    "The transmitter is 3.3 MHz high.",
    ("P51", "P71", "MOPS-2.4.2.2.1", "MOPS-3.3.3"),
    build={"offset_hz": 3.3e6},
)
LOW_POWER = Fault(
    "low-power",
    "The transmitter gives 56 W.",
    ("P52", "P72", "MOPS-2.4.2.2.2", "MOPS-3.3.10"),
    build={"power_dbm": 47.5},
)
DROOP = Fault(
    "drooping-pulses",
    "The last pulse of a reply is 2.6 dB weaker than the first.",
    ("P52", "P72", "MOPS-2.4.2.3.1", "MOPS-2.4.2.3.3"),
    build={"droop_db": 2.6},
)
MISPLACED_PULSE = Fault(
    "misplaced-pulse",
    "The second pulse of every reply is 140 ns late.",
    ("P52", "P72", "MOPS-2.4.2.3.1", "MOPS-2.4.2.3.3"),
    build={"misplaced_ns": {1: 140}},
)
SLOW_CLOCK = Fault(
    "slow-clock",
    "The clock that places the pulses is 0.7% slow.",
    ("P52", "P72", "MOPS-3.3.4"),
    build={"clock_error": 0.007},
)
WIDE_PULSES = Fault(
    "wide-pulses",
    "Every pulse is 130 ns too wide.",
    ("P52", "P72", "MOPS-2.4.2.3.1", "MOPS-2.4.2.3.3", "MOPS-3.3.8"),
    build={"width_error_ns": 130},
)
LOST_CODE_PULSE = Fault(
    "lost-code-pulse",
    "A Mode A reply never has the pulse A4.",
    ("P52", "MOPS-3.3.5"),
    build={"lost_code_pulses": 0o4000},
)
STUCK_ALTITUDE_PULSE = Fault(
    "stuck-altitude-pulse",
    "A Mode C reply always has the pulse D2.",
    ("P53", "MOPS-3.3.6", "MOPS-3.3.7"),
    build={"added_altitude_pulses": 0o0002},
)
LATE_REPLIES = Fault(
    "late-replies",
    "Every reply is 0.6 µs late.",
    ("P53", "P54", "P73", "MOPS-2.4.2.3.2"),
    build={"delay_ns": 600},
)
JITTER = Fault(
    "jitter",
    "The reply delay wanders by up to 0.2 µs either way.",
    ("P53", "P73", "MOPS-2.4.2.3.2"),
    build={"jitter_ns": 200},
)
LATE_MODE_C = Fault(
    "late-mode-c",
    "Mode C replies leave 0.26 µs later than Mode A replies.",
    ("P53", "MOPS-2.4.2.3.2"),
    build={"mode_c_delay_ns": 260},
)
LATE_WHEN_WEAK = Fault(
    "late-when-weak",
    "Under -50 dBm, each dB less delays the reply by 35 ns.",
    ("P54", "MOPS-2.4.2.3.2"),
    build={"weak_delay_ns_per_db": 35},
)
SPURIOUS_REPLIES = Fault(
    "spurious-replies",
    "It sends 12 Mode A replies a second that nobody asked for.",
    ("P55", "MOPS-2.4.2.8"),
    build={"spurious_hz": 12},
)
SLOW_EDGES = Fault(
    "slow-edges",
    "Pulses rise in 120 ns and decay in 230 ns.",
    ("P56", "P74", "MOPS-2.4.2.3.1", "MOPS-2.4.2.3.3"),
    build={"rise_ns": 120, "fall_ns": 230},
)
SHARP_EDGES = Fault(
    "sharp-edges",
    "Pulses rise and decay in 5 ns, which widens the spectrum.",
    ("MOPS-2.4.2.3.4",),
    build={"rise_ns": 5, "fall_ns": 5},
)
WEAK_SUPPLY = Fault(
    "weak-supply",
    "The power supply sags, and gives out above about 450 full replies a second.",
    ("P57", "P75", "MOPS-2.4.2.2.4"),
    build={"sag_db_per_percent": 5, "most_duty_percent": 0.3},
)
POOR_ISOLATION = Fault(
    "poor-isolation",
    "The antenna that is not selected gets only 18 dB less power.",
    ("P76", "MOPS-2.4.2.11"),
    build={"isolation_db": 18},
)
LATE_ON_TOP = Fault(
    "late-on-top",
    "Replies from the top antenna leave 0.2 µs later than from the bottom one.",
    ("P76", "MOPS-2.4.2.11", "MOPS-3.3.15"),
    build={"top_delay_ns": 200},
)

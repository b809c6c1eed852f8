# Changes to the front end that no fair scenario can catch.

# What the standards leave free.

The standards say when a unit recovers from mutual suppression and that it finishes a squitter, but not how the line disables it or whether it cuts a reply.:
  - "front_end/blanking.reply_sent.1: drop `held_off_until = max(held_off_until, until)`"
  - "front_end/blanking.mutual_suppression.1: drop `emit(transmitter_blanked(max(since, held_off_until), until))`"
  - "front_end/blanking.mutual_suppression.1: negate `until > held_off_until`"
  - "front_end/deafness.mutual_suppression.1: drop `ends = max(ends, until + config.line_recovery_ns)`"
  - "front_end/is_received: take `deaf` as false"

The standards set no least dead time after a reply.:
  - "front_end/deafness.reply_sent.1: drop `ends = max(ends, until + config.dead_time_ns)`"

With the default times, Annex 10's test of the end of P4 also meets DO-181's limits on its width.:
  - "front_end/follows_annex10: take `config.edition == 'annex10'` as true"

The antennas may be out of balance either way by under 3 dB, and by default they are not.:
  - "front_end/strength: negate `heard.antenna == 'top'`"
  - "front_end/strength: take `heard.antenna == 'top'` as false"

The standards do not say what becomes of a second interrogation that overlaps one just recognised.:
  - "front_end/is_late_copy: take `heard.antenna != selection.best.antenna` as true"
  - "front_end/is_late_copy: take `heard.mode == selection.best.mode` as true"
  - "front_end/is_late_copy: take `heard.frame == selection.best.frame` as true"
  - "front_end/selection.recognised.2: fire in any state"
  - "front_end/decoder.detected.1: fire in any state"
  - "front_end/decoder.detected.1: negate `channel == antenna`"
  - "front_end/decoder.detected.1: take `channel == antenna` as true"
  - "front_end/decoder.detected.3: fire in any state"

The standards bar a reply or a suppression on a single wide pulse, but do not say whether one may be part of a pair.:
  - "front_end/is_p3: take `is_short(width)` as true"
  - "front_end/widest_pulse: 600 ns longer"
  - "front_end/memory.detected.1: take `is_short(width)` as true"
  - "front_end/completes_a_pair: take `is_short(width)` as true"

The standards let the sync phase reversal be timed from P6 alone, and do not say that P6 needs a preamble.:
  - "front_end/is_p6: take `memory[antenna].pair_ended.known` as true"
  - "front_end/is_p6: take `abs(now - memory[antenna].pair_ended.value + p6_to_sync - p2_to_sync) <= p2_window` as true"
  - "front_end/p2_to_sync: microseconds(2.75) becomes microseconds(2.475)"
  - "front_end/p2_to_sync: microseconds(2.75) becomes microseconds(3.025)"

The window for P2 still begins and ends in the grey zones.:
  - "front_end/p1_to_p2: microseconds(2) becomes microseconds(1.8)"
  - "front_end/p1_to_p2: microseconds(2) becomes microseconds(2.2)"

The threshold still starts within 9 dB of the pulse, falls by under 4 dB a microsecond and recovers in 15 µs. A change to the lower level's term cancels out.:
  - "front_end/time_to_fall: microseconds(0.028) becomes microseconds(0.0252)"
  - "front_end/time_to_fall: microseconds(0.028) becomes microseconds(0.0308)"
  - "front_end/time_to_fall: microseconds(0.028) becomes microseconds(0.0252)'"
  - "front_end/time_to_fall: microseconds(0.028) becomes microseconds(0.0308)'"

A narrow pulse may desensitise as much as a wide one, and the standards do not say whether one in a deaf time does.:
  - "front_end/threshold.pulse.1: take `is_received(width_ns, level_dbm)` as true"

The standards do not say whether a pair that comes during a suppression prolongs it.:
  - "front_end/suppression.detected.1: take `in_suppression` as false"

The standards do not say when the limiter's count begins, and one interrogation more or less stays between 90% and 150% of the limit.:
  - "front_end/limiter.selected.1: drop `this_second = 1`"
  - "front_end/limiter.selected.1: take `gets_through(heard)` as true"
  - "front_end/limiter.selected.1: take `heard.mode.value in ('A', 'C')` as true"

A limiter that counts over 0.9 s still sets in between 90% and 150% of the limit, and the standards fix no counting time (INT-RATE-004).:
  - "front_end/limiter.second.1: seconds(1) becomes seconds(0.9)"

# What no run can show.

No run can show it, since the blanking that it adds ends before it begins.:
  - "front_end/blanking.mutual_suppression.1: take `until > held_off_until` as true"

No run can show it, since it matters only in the first microseconds after power-on, before the transponder answers.:
  - "front_end/selection.recognised.1: take `selection.state == 'idle'` as false"
  - "front_end/follows: take `earlier.seen` as true"

No run can show it, since two pulses that are wide enough cannot both begin in the window for P4.:
  - "front_end/decoder.detected.4: fire in any state"

No run can show it, since the transponder's model ignores Mode S in a Mode A/C-only unit, and a copy of what it is answering.:
  - "front_end/is_p6: take `decodes_mode_s` as true"

No run can show it, since only a long pulse has a sync phase reversal, a missing one lies outside the window, and a missing frame is for address zero.:
  - "front_end/is_p6: take `sync.known` as true"
  - "front_end/is_p6: take `frame.known` as true"
  - "front_end/decoder.detected.1: take `is_short(width)` as false"

No run can show it, since the Mode A/S and Mode C/S all-calls draw the same reply.:
  - "front_end/all_call_mode: take `p3.mode.value == 'A'` as true"

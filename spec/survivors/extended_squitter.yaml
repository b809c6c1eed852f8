# Changes to the extended squitters that no fair scenario can catch.

The standards do not say what a unit does with status data that its ADS-B version has no squitter for.:
  - "is_supported: take `config.adsb_version >= 1` as true"
  - "is_supported: 1 becomes 0 in `config.adsb_version >= 1`"
  - "is_supported: take `config.adsb_version == 2` as true"

The standards do not say whether a read of register 05 shows altitude and status after its squitter has ended.:
  - "extended_squitter.interval.1: go to never_loaded, not ended"

Annex 10 sets only ceilings for low-power DF19, and a slower pace stays under them.:
  - "low_power_pace.send_military_squitter.2: milliseconds(33.4) becomes milliseconds(36.74)"

The standards cap the total rate, and do not say how far below the cap a unit begins to hold a squitter back.:
  - "turn_of: take `type == 'aircraft_status'` as false"
  - "turn_of: seconds(1.1) becomes seconds(0.99)"
  - "turn_of: seconds(1.1) becomes seconds(1.21)"
  - "turn_of: seconds(1.8) becomes seconds(1.62)"
  - "turn_of: seconds(1.8) becomes seconds(1.98)"
  - "event_turn: seconds(0.6) becomes seconds(0.54)"
  - "event_turn: seconds(0.6) becomes seconds(0.66)"
  - "squitter_account.send_extended_squitter.1: seconds(1.000001) becomes seconds(1.1000011)"

The standards do not say whether an event-driven message that meets standby is dropped or sent afterwards.:
  - "event_squitter.event_squitter_turn.1: take `may_transmit` as true"
  - "event_squitter.event_squitter_turn.3: negate `may_transmit`"

The standards say what becomes of a stale target state in version 2 only.:
  - "squitter_register: take `config.adsb_version == 2` as true"

The sources give no rate for operational status after a change in version 1, or while target state is sent (INT-ESS-002).:
  - "operational_status_is_hurried: take `config.adsb_version == 2` as true"
  - "operational_status_is_hurried: negate `uses_surface_formats`"

The sources do not say how long aircraft status stays fast in an emergency (INT-ESS-002).:
  - "aircraft_status_is_hurried: take `alert.state == 'permanent'` as false"

The sources do not say whether the first load of register 65 counts as a change.:
  - "status_watch.load_register.1: take `extended_squitter['operational_status'].state == 'running'` as true"

The DO-181E paper does not say whether the transponder or the source sets the collision avoidance bit.:
  - "with_collision_avoidance_bit: take `follows_annex10` as true"

Annex 10 does not say whether Table 3-7 selects the antenna of a transponder without extended squitter.:
  - "finds_itself_on_the_surface: take `config.extended_squitter` as true"

The standards do not say whether TCS silences the replies of a transponder without extended squitter.:
  - "controls_squitters: take `config.extended_squitter` as true"

"No run can show it: a retry needs both the state waiting and its timer, and either one alone does nothing.":
  - "event_squitter.event_squitter_turn.2: go to waiting, not idle"
  - "event_squitter.event_squitter_turn.2: drop `stop(retry)`"
  - "event_squitter.event_squitter_turn.3: go to waiting, not idle"
  - "event_squitter.event_squitter_turn.3: drop `stop(retry)`"

"No run can show it: a missing speed has the value 0, which is below each limit.":
  - "slower_than: take `measured is none` as false"

The standards set only a ceiling on the power of DF19, and these still keep under it.:
  - "is_counted_apart: take `low_power` as true"
  - "power_cost: milliseconds(1.67) becomes milliseconds(1.503)"
  - "power_cost: milliseconds(1.67) becomes milliseconds(1.837)"
  - "power_cost: milliseconds(167) becomes milliseconds(183.7)"
  - "power_account.send_military_squitter.1: seconds(11) becomes seconds(9.9)"
  - "power_account.send_military_squitter.1: seconds(11) becomes seconds(12.1)"
  - "power_account.send_military_squitter.1: seconds(10.000001) becomes seconds(11.0000011)"
  - "power_account.send_military_squitter.1: negate `is_counted_apart(low_power)`"

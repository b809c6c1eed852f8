# Changes to the ACAS, Comm-A, cross-link and uplink ELM topics that no fair scenario can catch.

The standards do not say how many messages, if any, wait for a busy ACAS (INT-ACO-005).:
  - "acas_has_room: negate `len(acas_queue.waiting) < 8`"
  - "acas_has_room: take `len(acas_queue.waiting) < 8` as false"
  - "acas_has_room: 8 becomes 7 in `len(acas_queue.waiting) < 8`"

The standards do not say how many interrogations, if any, wait for a busy data link.:
  - "can_be_buffered: negate `len(uplink_interface.buffer) < 8`"
  - "data_link_has_room: take `can_be_buffered` as false"
  - "can_be_buffered: 8 becomes 7 in `len(uplink_interface.buffer) < 8`"

Annex 10 does not say which values of RI bar a resolution message (INT-ACO-002).:
  - "acas_can_resolve: take `follows_annex10` as false"

Annex 10 lets a transponder clear or copy the capability bits of an ACAS that is not operating (INT-ACS-008).:
  - "acas_capability_bits: take `follows_annex10` as false"

The standards do not say whether a TSO-C119A unit's ARA outlasts a spell of RI=0 or a change of declared version.:
  - "coordination_reply: take `uses_tso_forms` as false"

The standards do not forbid offering a sensitivity level command to an ACAS that has failed or is not fitted.:
  - "sensitivity_watch.for_the_data_link.1: take `acas_has_room` as true"

The standards do not say whether a repeated RI=0 ends an RA that ACAS began while it supplied RI=0.:
  - "advisory.set_acas_ri.1: take `acas.RI != 0` as true"

The standards do not say what becomes of an uplink ELM of one segment (INT-ULM-002).:
  - "uplink_elm.segment_received.1: drop `signal(segment_completes(frame))`"

The standards give no level to a device that is no Mode S transponder, and it accepts no Mode S interrogation.:
  - "has_data_link: take `is_mode_s` as true"
  - "has_uplink_elm: take `is_mode_s` as true"
  - "has_downlink_elm: take `is_mode_s` as true"
  - "is_enhanced: take `is_mode_s` as true"

"No run can show it: register 00 cannot be loaded, so it holds zeros.":
  - "air_air_message: take `frame.DS != 0` as true"

"No run can show it: at Level 5 only its own code reserves a buffer, and below that only buffer 0 is used.":
  - "uplink_elm.sd_commands.2: take `lane == own_lane(sender_of(frame))` as true"

"No run can show it: below Level 3 there is never an uplink ELM or a reservation to close out.":
  - "uplink_elm.sd_commands.2: take `has_uplink_elm` as true"
  - "uplink_elm.pc_commands.1: take `has_uplink_elm` as true"

"No run can show it: the queue is blank past its length, and a blank item is no sensitivity command.":
  - "acas_queue_emptying.set_acas_link.2: take `slot < len(acas_queue.waiting)` as true"

"No run can show it: the interface itself drops a broadcast for which it has no room.":
  - "acceptance.mode_s_interrogation.3: take `data_link_has_room` as true"

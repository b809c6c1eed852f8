- id: INT-BSURV-001
  kind: gap
  title: The state of the unit in P9 to P13
  clauses:
    - {document: eec-note, clause: P9}
    - {document: eec-note, clause: P10}
    - {document: eec-note, clause: P11}
    - {document: eec-note, clause: P12}
    - {document: eec-note, clause: P13}
  problem: >-
    They expect a parked aircraft with nothing to announce: FS=1, VS=1, DR=0 and UM=0. But many units
    answer no all-call on the ground, an installed one may have a message or a broadcast waiting, and
    each code that P11 selects raises an alert.
  reading: >-
    Run them with the unit made to report airborne, which suits every unit. P2 repeats each format
    on the ground, and judges FS=1, VS=1 and the all-calls there. DR and UM are left to the Comm-B
    procedures, FS is not judged in P11, and the altitude in DF0 and DF16 is judged in P10.
  requirements: [GND-001, GND-007, FS-002]

- id: INT-BSURV-002
  kind: gap
  title: The wrong addresses are far from the right one
  clauses: [{document: do181d, clause: 2.5.4.9}, {document: eec-note, clause: P9}]
  problem: >-
    The draft tries any one wrong address, and the EEC note the 552 with two ones or two zeros. These
    differ from most real addresses in many bits, so a unit that fails to compare one bit passes.
  reading: Send the 552, and also the 24 addresses that differ from the right one in a single bit.
  requirements: [ACC-002, ACC-003, CMA-002]

- id: INT-BSURV-003
  kind: gap
  title: Altitude patterns that are no altitude
  clauses: [{document: do181d, clause: 2.5.4.10}]
  problem: >-
    The patterns with two ones or two zeros are meant for an input with a wire for each pulse. Many
    are no valid code, and nor is the one of all zeros, so a source that supplies feet cannot give them.
  reading: >-
    Apply each pattern of 11 bits that is an altitude in the 100 ft code. In place of any other, apply
    the altitudes whose codes differ from it in one C pulse. Apply all 111 patterns to the 11 bits of
    the 25 ft code, where each is valid. All zeros in the 100 ft code is the case of no altitude.
  requirements: [ALT-001, ALT-002, ALT-003, ALT-007]

- id: INT-BSURV-004
  kind: contradiction
  title: Leaving an emergency code starts an alert of its own
  clauses: [{document: do181d, clause: 2.5.4.7}]
  problem: >-
    Case 5 of the SSS test clears a permanent alert during SPI, and expects SSS=3 for the rest of the
    SPI. That takes a change of code, which starts a temporary alert. This outranks the SPI and
    usually outlasts it.
  reading: >-
    Expect SSS=2 after the change. Press IDENT again before the SPI ends, and expect SSS=3 from the
    end of the alert to the end of the SPI.
  requirements: [ESQ-011, ESQ-012, FS-006]

- id: INT-BSURV-005
  kind: gap
  title: A harmless lockout pattern can be a squitter command
  clauses: [{document: do181d, clause: 2.5.4.5}, {document: eec-note, clause: P5}]
  problem: >-
    The negative patterns put SIS and LSS under every DI. With DI=2, bits 21 to 23 are TCS. In the
    later editions a TCS of 1 or 2 silences every all-call for 15 or 60 s, which looks like a lockout.
  reading: With DI=2, send zeros in those three bits wherever they would make a TCS of 1 or 2.
  requirements: [LOCK-015, ESC-014]

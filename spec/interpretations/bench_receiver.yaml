- id: INT-BRX-001
  kind: gap
  title: A test at MTL fails a good unit every other time
  clauses: [{document: do181d, clause: 2.2.2.4}, {document: do181d, clause: 2.4.2.4}]
  problem: >-
    Some limits hold from MTL upwards, and ask for 90% replies. MTL is where the reply ratio is 90%,
    so a count made there falls short about half the time. MTL is also only known from a count.
  reading: >-
    Make such a test 0.5 dB above the measured MTL. For the same reason, try the bandwidth at 59.5 dB
    above it. Any other level counts from the measured MTL itself.
  requirements: [RXS-005, RXS-009, RXD-008, RXD-009, SLS-003, SLS-007, MAC-010]

- id: INT-BRX-002
  kind: gap
  title: A point that lies on a limit
  clauses: [{document: do181d, clause: 2.2.6.2}, {document: eec-note, clause: P66}]
  problem: >-
    A unit may draw its line on the limit itself, such as 0.2 µs from the nominal spacing. Noise then
    puts half of the interrogations sent on that limit on the wrong side. No test set places a pulse
    exactly either.
  reading: >-
    Try the limit itself. If the unit misses there, try 20 ns or 0.5 dB inside the zone, or by the
    test set's uncertainty of time if that is more. A miss there too fails, and a miss on the limit
    alone is unresolved.
  requirements: [RXD-001, RXD-002, RXD-003, RXD-005, RXD-010, RXD-011, SLS-001, SLS-004]

- id: INT-BRX-003
  kind: gap
  title: The dead time tests draw two replies in each trial
  clauses:
    - {document: do181d, clause: 2.2.3.4.2}
    - {document: eec-note, clause: P59}
    - {document: eec-note, clause: P78}
  problem: >-
    At the usual rates that makes 900 Mode A or 100 Mode S replies a second, where 500 and 50 are
    guaranteed. P59 also does not say where its delay begins.
  reading: Halve the rates. Count from the end of the first reply, as P78 and the requirement do.
  requirements: [RXR-009, MAC-009, RATE-001, RATE-005]

- id: INT-BRX-004
  kind: ambiguity
  title: P79 repeats P60
  clauses: [{document: eec-note, clause: P60}, {document: eec-note, clause: P79}]
  problem: It is listed for intermode and Mode S, and runs at their rate, but its steps send Mode A.
  reading: >-
    Send Mode A as printed. Then time the suppression of the Mode A/C/S all-call, and show that
    Mode S is answered meanwhile.
  requirements: [SLS-005, SLS-010]

- id: INT-BRX-005
  kind: gap
  title: The steps of P65 and P83 are in ED-73A
  clauses: [{document: do181d, clause: 2.4.2.7}, {document: eec-note, clause: P65}]
  problem: The note says only that pulses of changing place and level are added.
  reading: >-
    P83 takes steps 1 to 3 of the draft's test of interference. That has nothing for Modes A and C,
    so P65 moves one pulse through the interrogation, and judges the places that some requirement
    covers. Both add Annex 10's carrier.
  requirements: [RXI-001, RXI-002, RXI-003, RXI-006, RXD-012, RXD-013, SLS-008, MAC-010]

- id: INT-BRX-006
  kind: gap
  title: The test of recovery asks less than the requirement
  clauses: [{document: do181d, clause: 2.4.2.6}]
  problem: >-
    Its earlier pulse is at -60 dBm, from which any unit has recovered within a few microseconds.
    Some steps give no level, and none says from which edge of a pulse a delay counts. Step 4 locks
    out the UF11 that it then expects to be answered.
  reading: >-
    Add the requirement's own case: a pulse 50 dB above MTL, or Mode S at -21 dBm, and then an
    interrogation 3 dB above MTL. Count from the end of a single pulse. Under lockout, probe with UF4.
  requirements: [RXR-001, RXR-002, RXR-003, RXR-004, RXR-005, RXR-008]

- id: INT-BSQ-001
  kind: ambiguity
  title: How to judge that squitter intervals are even
  clauses:
    - {document: do181d, clause: 2.5.4.6.2.1}
    - {document: do181e-paper, clause: 2.5.4.6.1}
    - {document: eec-note, clause: P6}
  problem: >-
    The tests want an even spread and no empty bin of 15 ms, but give no measure of evenness, and
    DO-181D no number of intervals. No range is a whole number of bins, and a lawful unit can miss
    a bin by chance.
  reading: >-
    Centre the bins on the range, and let the two that overhang it be empty. Allow as many other
    empty bins as chance may leave for a unit with any lawful step, which is none from 1,000
    intervals. Judge evenness by Kolmogorov's distance, with room for steps of 15 ms. Each test
    fails a lawful unit with a chance of 3e-7 at most.
  requirements: [ASQ-003, ESR-007, ESR-019]

- id: INT-BSQ-002
  kind: contradiction
  title: The low surface rate outlasts TCS=1
  clauses: [{document: do181d, clause: 2.5.4.6.3}, {document: do181e-paper, clause: 2.5.4.6.3}]
  problem: >-
    Step 1 sends TCS=1 with RCS=2 to a unit on the ground, and expects the high rate after 15 s.
    RCS=2 commands the low rate for 60 s.
  reading: Expect the low rate for 60 s, as the requirement has it, and then the high rate.
  requirements: [ESC-008, ESC-016, ESC-018]

- id: INT-BSQ-003
  kind: ambiguity
  title: CA while squitter data starts or stops
  clauses: [{document: do181d, clause: 2.5.4.6.3}, {document: do181e-paper, clause: 2.5.4.6.3}]
  problem: >-
    The test wants CA to stay 5 or 6. But squitter data that starts or stops changes the capability
    report, which is then broadcast, and CA is 7 while DR announces that.
  reading: >-
    Accept 7 as well for 40 s after power-on, and for 100 s after data starts or stops. Let that
    time pass before the commands of step 1.
  requirements: [ESC-012, DCR-013]

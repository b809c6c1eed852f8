- id: INT-BDL-001
  kind: gap
  title: P17 and P19 fix fields that a register read does not decide
  clauses: [{document: eec-note, clause: P17}, {document: eec-note, clause: P19}]
  problem: >-
    They expect FS=1 and DR=0. A unit without a ground sensor never sends FS=1, a change of code
    raises an alert, and new data in register 10 or 20 raise a broadcast.
  reading: FS is left to the procedures that test it, and DR may announce a broadcast.
  requirements: [CMB-003, CMB-006, DCR-013, FID-004]

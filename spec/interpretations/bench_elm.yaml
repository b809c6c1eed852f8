- id: INT-BELM-001
  kind: ambiguity
  title: How much of the enhanced Comm-C protocol is to be run
  clauses: [{document: do181d, clause: 2.5.4.24}]
  problem: >-
    It lists 828 states for Level 5, and repeats the segments for 16 codes, which makes 763
    patterns. It calls a run of every combination impractical, and gives no total.
  reading: >-
    What it calls impractical is every combination of the states of 16 codes, and the 828 are its
    remedy. The rule that each state meets each pattern stands, so the full size is 631,764.
    MOPS-24 runs that on a Level 5 unit. P24, whose text has no enhanced part, runs a sample, and so
    does MOPS-24 where it only adds Level 5 to another level. In a sample every state is entered,
    every pattern meets each of the four kinds of state, and the result gives the counts.
  requirements: [ENU-001, ENU-002, ENU-004, ENU-005]

- id: INT-BELM-002
  kind: gap
  title: The first bits of a test segment are its II code
  clauses: [{document: do181d, clause: 2.5.4.25}, {document: do181d, clause: 2.2.17.5.2.3}]
  problem: >-
    The 6,320 patterns cover all 80 bits of MC. At Level 5 the first four choose the message that a
    segment joins, so patterns taken in order would complete no message.
  reading: >-
    Build each message from patterns that begin alike. One that is left alone is sent twice, since a
    message has two segments at least.
  requirements: [ULM-012, ENU-002]

- id: INT-BELM-003
  kind: ambiguity
  title: 6,320 downlink segments in all, or for each ND
  clauses: [{document: do181d, clause: 2.5.4.28}, {document: eec-note, clause: P28}]
  problem: >-
    The draft's 6,320 are a total, and yet are generated for each value of ND. The EEC note spreads
    them over messages, once each.
  reading: Procedure 28 sends each at every ND, which satisfies both readings. P28 sends each once.
  requirements: [DLM-005, DLM-006]

- id: INT-BELM-004
  kind: ambiguity
  title: 32 states of the enhanced Comm-D protocol, or 65,536
  clauses: [{document: do181d, clause: 2.5.4.26}, {document: eec-note, clause: P26}]
  problem: >-
    The draft's states at Level 5 combine the conditions in every way for each of the 16 codes, and
    one condition is left. That is two states for each code, or every set of codes. The EEC note
    counts 32.
  reading: >-
    32 states, each with every pattern. Procedure 26 also tries every set of some of the codes, with
    one pattern each, and a parameter extends that to all 16.
  requirements: [END-006, END-012, END-013, END-017]

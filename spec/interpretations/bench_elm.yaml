- id: INT-BELM-001
  kind: ambiguity
  title: How much of the enhanced Comm-C protocol is to be run
  clauses: [{document: do181d, clause: 2.5.4.24}]
  problem: >-
    It lists 828 states for Level 5, and repeats the segments for 16 codes, which makes 763
    patterns. It calls a run of every combination impractical, but does not say how many of the
    631,764 pairings of those states and patterns remain.
  reading: >-
    Enter every state. Let every pattern meet each of the four kinds of state, and give each state
    some commands and segments for its own codes. A parameter asks for all the pairings.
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

- id: INT-BTX-001
  kind: contradiction
  title: P72 asks for long replies too fast
  clauses: [{document: do181d, clause: 2.2.3.4.2}, {document: eec-note, clause: P72}]
  problem: >-
    It draws 100 DF21 at the note's usual 50 interrogations a second. Only 16 replies in a second
    need be long.
  reading: Ask for long replies 16 times a second.
  requirements: [RATE-006, TX-018]

- id: INT-BTX-002
  kind: gap
  title: A hundred replies cannot show that 99.9% keep their time
  clauses: [{document: do181d, clause: 2.2.4.2.5}, {document: eec-note, clause: P73}]
  problem: >-
    One Mode S reply in 1,000 may pass the limit of jitter. Judged by the worst of 100 replies, a
    unit that uses this allowance fails one time in ten.
  reading: >-
    Set aside as many replies as such a unit could have beyond the limit, at a risk of 1 in 100,000,
    and judge the worst of the rest. That is 3 of 100, and 8 of 1,000.
  requirements: [TX-022, TX-023, DIV-008]

- id: INT-BTX-003
  kind: contradiction
  title: P75 allows no missing reply
  clauses: [{document: do181d, clause: 2.2.3.4.2}, {document: eec-note, clause: P75}]
  problem: >-
    It wants all of 550 interrogations answered. A squitter masks one now and then, and no receiver
    has to hear every interrogation.
  reading: >-
    Leave out an unanswered interrogation that met a squitter. The rates are a capability, so send
    a load up to three times: it passes if all the others are answered in one of them.
  requirements: [RATE-001, RATE-005, RATE-011]

- id: INT-BTX-004
  kind: gap
  title: P76 draws tolerance areas for a signal at MTL
  clauses: [{document: do181d, clause: 2.2.12.2}, {document: eec-note, clause: P76}]
  problem: >-
    In two of its pairs of levels the weaker signal is at MTL, where one interrogation in ten may go
    unheard. When that signal leads, a sound unit may answer on its antenna only just 90% of the time.
  reading: >-
    Draw those points and do not judge them. The other two pairs show that the earlier antenna wins,
    as the draft's own test does from MTL + 3 dB.
  requirements: [DIV-005]

- id: INT-BTX-005
  kind: gap
  title: P55 counts Mode A and Mode C replies apart
  clauses: [{document: do181d, clause: 2.2.9}, {document: eec-note, clause: P55}]
  problem: >-
    It allows 5 unasked replies a second in each mode, but a reply does not show its mode. The draft
    allows 5 in all, and Annex 10 sets a Mode S transponder no limit.
  reading: >-
    Count both modes together, against the limit of the unit's edition. Where that has none, P55
    keeps its own, 10 a second in all, and that result traces to no requirement.
  requirements: [RXI-008, MAC-015]

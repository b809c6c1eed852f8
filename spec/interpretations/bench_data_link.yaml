- id: INT-BDL-001
  kind: gap
  title: P17 and P19 fix fields that a register read does not decide
  clauses: [{document: eec-note, clause: P17}, {document: eec-note, clause: P19}]
  problem: >-
    They expect FS=1 and DR=0. A unit without a ground sensor never sends FS=1, a change of code
    raises an alert, and new data in register 10 or 20 raise a broadcast.
  reading: FS is left to the procedures that test it, and DR may announce a broadcast.
  requirements: [CMB-003, CMB-006, DCR-013, FID-004]

- id: INT-BDL-002
  kind: contradiction
  title: Condition H of procedure 18 belongs to the interrogation
  clauses: [{document: do181d, clause: 2.5.4.18}]
  problem: >-
    States 6 and 7 differ from 4 and 5 only in that the next IIS is the holder's. Yet every state is
    to meet 18 of the patterns with all 16 codes, so H cannot hold, or fail, for all of them.
  reading: >-
    A state's code is that of the holder, and those 18 patterns keep their own IIS. H decides who
    sends the other six: the holder in states 6 and 7, and another site or none in 4 and 5. All
    18,522 combinations are run. No state has an unread message, so two such states are added.
  requirements: [CMB-012, MSB-007, MSB-008]

- id: INT-BDL-003
  kind: contradiction
  title: Multisite patterns cannot have DI=7
  clauses: [{document: do181d, clause: 2.5.4.18}]
  problem: >-
    Eight patterns are to include RR=16 with DI=7 and each RRS from 1 to 15. Six of them are defined
    by DI=1.
  reading: >-
    Only patterns 2 and 14 take that form. With DI=1, the other six read a register by RR=17 to 31.
  requirements: [CMB-008, GICB-002, GICB-003]

- id: INT-BDL-004
  kind: ambiguity
  title: The size of procedure 18A
  clauses: [{document: do181d, clause: 2.5.4.18A}]
  problem: >-
    It gives no table and no total. The number of other messages is to change along with the II code
    under test, and H is dropped.
  reading: >-
    States 1 to 3 exist for 16 codes, and the two with a running timer for 15, which makes 78. Every
    code above the one under test has a directed message, so the others number from 15 down to 0.
    With 24 patterns from 16 codes, and messages of 1 to 4 segments, there are 119,808 combinations.
    The holder's plain read-out may restart its timer or not, since only MBS=1 is said to.
  requirements: [ENB-001, ENB-002, ENB-004, ENB-006]

- id: INT-BDL-005
  kind: contradiction
  title: Procedure 15 fails a buffer that is larger than it need be
  clauses: [{document: do181d, clause: 2.2.13.3.1}, {document: do181d, clause: 2.5.4.15}]
  problem: >-
    After one second, no message that was answered may still be missing. A unit that stores all 66
    and passes on 50 a second meets the requirement, and fails this.
  reading: >-
    The first 50 must be out after one second. Any further one that was answered gets 2 s more.
  requirements: [CMA-007, DLI-004]

- id: INT-BDL-006
  kind: contradiction
  title: Procedure 17 inserts codes that the transponder must not send
  clauses: [{document: do181d, clause: 2.2.20.1.5}, {document: do181d, clause: 2.5.4.17}]
  problem: >-
    It wants all eight values of bits 15 to 17 sent as inserted. The only interface that supplies
    them is that to ACAS, of whose codes the transponder may send 2, 3 and 4 alone.
  reading: >-
    Supply all eight, and expect RI=0 for the rest. A unit without ACAS has no such interface, and
    must send zeros in SL and RI. Bits 41 to 58 are read in a coordination reply.
  requirements: [ACS-002, ACS-004, ACS-007, AIR-003]

- id: INT-BDL-007
  kind: contradiction
  title: The patterns of procedure 20 cannot come back whole
  clauses: [{document: do181d, clause: 2.2.17.1.12.7}, {document: do181d, clause: 2.5.4.20}]
  problem: >-
    It sends 2,256 patterns through the last 48 bits of the report, some of which the transponder or
    ACAS must set.
  reading: >-
    A pattern must show in MB bits 9, 17 to 23, 25, 36 and 41 to 56, and must not change bits 1 to 8
    or 33 to 35. The rest, which a unit may fill from what it knows of itself, are not compared.
  requirements: [DCR-002, DCR-003, DCR-004, DLI-006]

- id: INT-BDL-008
  kind: contradiction
  title: Another site can read a directed message
  clauses:
    - {document: annex10, clause: 3.1.2.6.11.3.2.2}
    - {document: eec-note, clause: P21}
  problem: >-
    P21 expects no transfer to another IIS. Below Level 5 a denied reservation request is still
    answered with the message.
  reading: >-
    Below Level 5, another site is given the message and cannot close it out. Only at Level 5 is the
    message hidden from it.
  requirements: [MSB-006, MSB-008, MSB-009, ENB-011]

- id: INT-BDL-009
  kind: gap
  title: Which unit undergoes procedure 22, and which 23
  clauses:
    - {document: do181d, clause: 2.5.4.22}
    - {document: do181d, clause: 2.5.4.23}
    - {document: eec-note, clause: P22}
    - {document: eec-note, clause: P23}
  problem: >-
    They are for downlink interfaces with and without storage. Nothing on the air tells the two
    apart, and the unit protocol always supplies data ahead of the interrogation.
  reading: >-
    Procedure 23 says that its design goes with an uplink interface that stores nothing. So a unit
    that declares `uplink_buffer` undergoes 22, and any other 23, with its adapter as the source
    that answers in real time. The rates of long replies are tested on both, under 2.4.2.12.
  requirements: [DLI-005, DLI-006, DLI-010, GICB-017]

- id: INT-BDL-010
  kind: contradiction
  title: P22 loads more registers than the data link has
  clauses: [{document: do181d, clause: 2.5.4.22}, {document: eec-note, clause: P22}]
  problem: >-
    It loads all 255 registers, of which the transponder builds, clears or links some by itself. The
    draft asks a buffer to hold only 16 fields.
  reading: >-
    Leave out 02 to 0A, 0F, 10, 20, 30, 61, 62 and 65, and load the other 239. A DO-181 unit may
    refuse those that go beyond 16 fields.
  requirements: [GICB-004, GICB-017]

- id: INT-BDL-011
  kind: contradiction
  title: The interface tests treat every register as the data link's
  clauses: [{document: do181d, clause: 2.2.17.1.12.8}, {document: do181d, clause: 2.4.2.12}]
  problem: >-
    They expect a serial number in each reply to RR=17 and 18, as little as 0.8 ms apart, and zeros
    there once the interface is disconnected. The transponder sets parts of these registers itself,
    and need take only 16 updates a second.
  reading: >-
    Only the messages of RR=16 are numbered. Registers 10 and 20 are read at the same rates with a
    fixed content. With no data, register 10 keeps its number, and 20 and 30 may.
  requirements: [DCR-003, DLI-005, FID-006, FID-007, GICB-005]

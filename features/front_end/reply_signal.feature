Feature: The signal that the transponder sends
  Every figure is measured from samples.

  @TX-001
  Scenario: Every transmission is within 1 MHz of 1090 MHz
    Given a transponder
    When the test set measures the pulses of 1 reply to {Mode A, Mode C, UF4, UF11} at -50 dBm
    Then each carrier is 1089 MHz to 1091 MHz
    When the test set measures the pulses of its squitters for 1.3 s
    Then each carrier is 1089 MHz to 1091 MHz

  @TX-005
  Scenario Outline: The framing pulses are 20.3 µs apart
    Given a transponder with device=<device> squawk=0000
    When the test set measures the pulses of 2 replies to {Mode A, Mode C} at -50 dBm
    Then its pulses begin at 0, 20.3 µs, each within 0.1 µs

    Examples:
      | device      |
      | transponder |
      | mode-ac     |

  @TX-006
  Scenario Outline: Each information pulse has its place
    Any two of the twelve pulses differ in one of the last four codes.

    Given a transponder with device=<device> squawk=7777
    When the test set measures the pulses of 1 reply to Mode A at -50 dBm
    Then its pulses begin at 0, 1.45, 2.9, 4.35, 5.8, 7.25, 8.7, 11.6, 13.05, 14.5, 15.95, 17.4, 18.85, 20.3 µs, each within 0.1 µs
    When the crew selects code 5252
    And the test set measures the pulses of 1 reply to Mode A at -50 dBm
    Then its pulses begin at 0, 1.45, 2.9, 7.25, 8.7, 14.5, 15.95, 20.3 µs, each within 0.1 µs
    When the crew selects code 6314
    And the test set measures the pulses of 1 reply to Mode A at -50 dBm
    Then its pulses begin at 0, 1.45, 5.8, 8.7, 11.6, 14.5, 18.85, 20.3 µs, each within 0.1 µs
    When the crew selects code 0360
    And the test set measures the pulses of 1 reply to Mode A at -50 dBm
    Then its pulses begin at 0, 4.35, 7.25, 11.6, 14.5, 20.3 µs, each within 0.1 µs
    When the crew selects code 7400
    And the test set measures the pulses of 1 reply to Mode A at -50 dBm
    Then its pulses begin at 0, 2.9, 5.8, 8.7, 17.4, 20.3 µs, each within 0.1 µs

    Examples:
      | device      |
      | transponder |
      | mode-ac     |

  @TX-007
  Scenario Outline: The place of the X pulse stays empty
    35,000 ft is A1, A4, B1, C2 and D4.

    Given a transponder with device=<device> squawk=7777
    And the altitude is 35000 ft from a 100 ft source
    When the test set measures the pulses of 1 reply to Mode A at -50 dBm
    Then its pulses begin at 0, 1.45, 2.9, 4.35, 5.8, 7.25, 8.7, 11.6, 13.05, 14.5, 15.95, 17.4, 18.85, 20.3 µs, each within 0.1 µs
    When the test set measures the pulses of 1 reply to Mode C at -50 dBm
    Then its pulses begin at 0, 2.9, 4.35, 8.7, 11.6, 18.85, 20.3 µs, each within 0.1 µs

    Examples:
      | device      |
      | transponder |
      | mode-ac     |

  @TX-008 @TX-009 @TX-010 @TX-011
  Scenario Outline: A reply of 15 pulses keeps its spacing, shape and level
    Edges under 0.05 µs are allowed only with a clean spectrum, which is judged as for Mode S.

    Given a transponder with device=<device> squawk=7777
    When the crew presses IDENT
    And the test set measures the pulses and spectrum of 2 replies to Mode A at -50 dBm
    Then the last pulse begins 4.35 µs after the one before, within 0.1 µs
    And any two pulses after the first are spaced within 0.15 µs of a multiple of 1.45 µs
    And the width of every pulse is 0.35 µs to 0.55 µs
    And the rise time of every pulse is at most 0.1 µs
    And the fall time of every pulse is at most 0.2 µs
    And unless every edge takes at least 0.05 µs, each spectrum keeps under its peak by
      | beyond MHz | dB |
      | 1.3        | 3  |
      | 7          | 20 |
      | 23         | 40 |
      | 78         | 60 |
    And the pulses of each differ by at most 1 dB

    Examples:
      | device      |
      | transponder |
      | mode-ac     |

  @TX-012 @TX-013 @TX-014 @TX-015 @TX-018
  Scenario: A short reply is a preamble and 56 bits
    The frame has runs of zeros, and both changes of bit.

    Given an idle transponder with address=752D9B squawk=0000
    When the test set measures the pulses of 2 replies to UF5 at -50 dBm
    Then the first pulses begin at 0, 1, 3.5, 4.5 µs, each within 0.05 µs
    And the width of each of the first 4 pulses is 0.45 µs to 0.55 µs
    And from 8 µs its pulses spell the frame 28000000555555 at 1 µs a bit, fronts and widths within 0.05 µs
    And every pulse begins within 0.05 µs of a multiple of 0.5 µs
    And the pulses of each differ by at most 2 dB
    When the test set measures the pulses of its squitters for 1.3 s
    Then the first pulses begin at 0, 1, 3.5, 4.5 µs, each within 0.05 µs
    And every pulse begins within 0.05 µs of a multiple of 0.5 µs

  @TX-013 @TX-014 @TX-015 @TX-018
  Scenario: A long reply keeps its timing and level to the last of 112 bits
    Given a transponder with level=2..5 squawk=7777
    When the test set measures the pulses of 2 replies to UF5(RR=17) at -50 dBm
    Then from 8 µs its pulses spell 112 bits at 1 µs a bit, fronts and widths within 0.05 µs
    And every pulse begins within 0.05 µs of a multiple of 0.5 µs
    And the pulses of each differ by at most 2 dB

  @TX-016
  Scenario: Under DO-181 the edges of Mode S pulses have only an upper limit
    Given a transponder
    When the test set measures the pulses of 1 reply to {UF5, UF11} at -50 dBm
    Then the rise time of every pulse is at most 0.1 µs
    And the fall time of every pulse is at most 0.2 µs

  @TX-017
  Scenario: Under Annex 10 they have a lower limit too
    Given a transponder
    When the test set measures the pulses of 1 reply to {UF5, UF11} at -50 dBm
    Then the rise time of every pulse is 0.05 µs to 0.1 µs
    And the fall time of every pulse is 0.05 µs to 0.2 µs

  @TX-019
  Scenario: The spectrum of a Mode S reply keeps under the mask
    Given a transponder
    When the test set measures the spectrum of 1 reply to {UF5, UF11} at -50 dBm
    Then each spectrum keeps under its peak by
      | beyond MHz | dB |
      | 1.3        | 3  |
      | 7          | 20 |
      | 23         | 40 |
      | 78         | 60 |

  @TX-020
  Scenario: Under DO-181 a Mode A or Mode C reply begins 3 µs after P3
    P3 is early or late, so that a unit that counts from P1 shows it.

    Given a transponder
    When the test set repeats {Mode A, Mode C} at MTL
    Then its replies to 30 begin 2.5 µs to 3.5 µs after P3
    When the test set repeats {Mode A, Mode C} at {MTL + 3 dB, -50 dBm, -21 dBm}
    Then its replies to 30 begin 2.5 µs to 3.5 µs after P3, all within 0.1 µs of their mean
    When the test set repeats {Mode A at -21 dBm with P3 7.8, Mode C at -21 dBm with P3 21.2} µs after P1
    Then the mean delays of its replies to 10, from P3, differ by at most 0.2 µs
    When the test set repeats {Mode A, Mode C} at MTL + 3 dB
    Then the mean delays of its replies to 10, from P3, differ by at most 0.2 µs

  @TX-021
  Scenario Outline: Under Annex 10 it does so from MTL + 3 dB to MTL + 50 dB
    Given a transponder with device=<device>
    When the test set repeats {Mode A, Mode C} at {MTL + 3 dB, MTL + 25 dB, MTL + 50 dB}
    Then its replies to 30 begin 2.5 µs to 3.5 µs after P3, all within 0.1 µs of their mean

    Examples:
      | device      |
      | transponder |
      | mode-ac     |

  @TX-021
  Scenario: A Mode A/C-only transponder counts from P3 even if a P4 follows
    Given a transponder with device=mode-ac
    When the test set repeats Mode C-only at -50 dBm
    Then its replies to 10 begin 2.5 µs to 3.5 µs after P3

  @TX-022
  Scenario: A Mode S reply begins 128 µs after the sync phase reversal
    Noise makes the jitter greatest at MTL, so that is where the thousand trials go.

    Given a transponder
    When the test set repeats UF4 at MTL
    Then its replies to 1000 begin 127.75 µs to 128.25 µs after the sync phase reversal, 99.9% within 0.08 µs of their mean
    When the test set repeats UF11 at {-50, -21} dBm
    Then its replies to 50 begin 127.75 µs to 128.25 µs after the sync phase reversal, 99.9% within 0.08 µs of their mean

  @TX-023
  Scenario: The reply to a Mode A/C/S all-call begins 128 µs after P4
    Given a transponder with certified=2019,any
    When the test set repeats Mode A/S at MTL + 3 dB
    Then its replies to 1000 begin 127.5 µs to 128.5 µs after P4, 99.9% within 0.1 µs of their mean
    When the test set repeats Mode C/S at {-50, -21} dBm
    Then its replies to 50 begin 127.5 µs to 128.5 µs after P4, 99.9% within 0.1 µs of their mean

  @TX-024
  Scenario: Under DO-181 it does so down to MTL
    Given a transponder
    When the test set repeats {Mode A/S, Mode C/S} at {MTL, MTL + 1.5 dB}
    Then its replies to 30 begin 127.5 µs to 128.5 µs after P4

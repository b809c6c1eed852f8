Feature: The pulse decoder
  Nothing is probed inside a grey zone, where the standard lets a unit answer or not.

  @RXD-001
  Scenario: Modes A and C are recognised across their spacings and widths
    Given a transponder
    When the test set repeats Mode A at {MTL + 1 dB, -21 dBm}, with P1 {0.7, 0.9} µs wide and P3 {7.8 µs after P1 0.7, 8.2 µs after P1 0.9} µs wide
    Then it answers at least 90% of 20
    When the test set repeats Mode C at {MTL + 1 dB, -21 dBm}, with P1 {0.7, 0.9} µs wide and P3 {20.8 µs after P1 0.9, 21.2 µs after P1 0.7} µs wide
    Then it answers at least 90% of 20
    When the test set repeats Mode A at {MTL + 1 dB, -21 dBm}, with P4 {1.69, 2.31} µs after P3
    Then it answers at least 90% of 20

  @RXD-002
  Scenario: A spacing that is 1 µs out is refused
    Given a transponder
    When the test set repeats {Mode A, Mode A/S} at {MTL + 1 dB, -21 dBm}, with P3 {7, 9} µs after P1
    Then it answers under 10% of 20
    When the test set repeats {Mode C, Mode C/S} at {MTL + 1 dB, -21 dBm}, with P3 {20, 22} µs after P1
    Then it answers under 10% of 20
    When the test set repeats Mode A at -50 dBm, with P3 {4, 14.5, 29} µs after P1
    Then it answers under 10% of 20
    When the test set repeats {Mode A, Mode C, Mode A/S, Mode C/S} at -50 dBm
    Then it answers at least 90% of 20

  @RXD-003
  Scenario: A P4 within 1 dB of P3 makes an intermode interrogation
    Given a transponder
    When the test set repeats Mode A at {MTL + 1 dB, -21 dBm}, with P4 {1.95, 2.05} µs after P3 {0.8, 1.6} µs wide at -0.9 dB
    Then it answers at most 10% of 20 with a Mode A/C reply
    When the test set repeats Mode C at -50 dBm, with P3 {20.8, 21.2} µs after P1 and P4 {0.8, 1.6} µs wide at {-0.9, +1} dB
    Then it answers at most 10% of 20 with a Mode A/C reply
    When the test set repeats {Mode A, Mode C} at -50 dBm
    Then it answers at least 90% of 20

  @RXD-004
  Scenario: A P4 more than 6 dB under P3 does not
    Given a transponder
    When the test set repeats {Mode A, Mode C} at {MTL + 1 dB, MTL + 10 dB, -21 dBm}, with P4 {0.8, 1.6} µs wide at -6.1 dB
    Then it answers at least 90% of 20

  @RXD-005
  Scenario: A P4 out of place draws no DF11
    The odd widths put the end of P4 where a nominal one ends, so that only its front is wrong.

    Given a transponder with certified=2019,any
    And its configuration meets edition != "annex10" or certified < 2020
    When the test set repeats Mode A/S at {MTL + 1 dB, -21 dBm}, with P4 {1.69 µs after P3 1.7, 1.69 µs after P3 1.91, 2.31 µs after P3 1.5, 2.31 µs after P3 1.29} µs wide
    Then it answers under 10% of 20 with DF11
    When the test set repeats Mode C/S at -50 dBm, with P4 {1.69, 2.31} µs after P3
    Then it answers under 10% of 20 with DF11
    When the test set repeats Mode A/S at {MTL + 1 dB, -21 dBm}, with P4 {1.95, 2.05} µs after P3
    Then it answers at least 90% of 20 with DF11

  @RXD-006
  Scenario: Under DO-181 the width of P4 decides
    Given a transponder
    When the test set repeats Mode A/S at {MTL + 1 dB, -21 dBm}, with {P1 0.7 µs wide and P3 0.9, P1 0.9 µs wide and P3 0.7} µs wide and P4 {1.5, 1.7} µs wide
    Then it answers at least 90% of 20 with DF11
    When the test set repeats Mode A/S at {MTL + 1 dB, -21 dBm}, with P4 {1.19, 2.51} µs wide
    Then it answers under 10% of 20 with DF11
    When the test set repeats Mode C/S at -50 dBm, with P4 {1.5, 1.7} µs wide
    Then it answers at least 90% of 20 with DF11
    When the test set repeats Mode C/S at -50 dBm, with P4 {1.19, 2.51} µs wide
    Then it answers under 10% of 20 with DF11

  @RXD-007
  Scenario: Under Annex 10 the end of P4 decides
    P4 ends 3.45 and 3.75 µs after the front of P3, and then 3.29 and 4.21 µs after it.

    Given a transponder with certified=2019,any
    When the test set repeats {Mode A/S, Mode C/S} at {MTL + 1 dB, -21 dBm}, with P4 {1.95 µs after P3 1.5, 2.05 µs after P3 1.7} µs wide
    Then it answers at least 90% of 20 with DF11
    When the test set repeats {Mode A/S, Mode C/S} at {MTL + 1 dB, -21 dBm}, with P4 {1.95 µs after P3 1.34, 2.05 µs after P3 2.16} µs wide
    Then it answers under 10% of 20 with DF11
    When the test set repeats Mode A/S at -50 dBm, with P4 1.86 µs after P3 1.43 µs wide
    Then it answers under 10% of 20 with DF11

  @RXD-008
  Scenario: A P1 or P3 under 0.3 µs is refused
    Given a transponder
    When the test set repeats {Mode A, Mode C/S} at {MTL, MTL + 10 dB, -45 dBm}, with {P1, P3} 0.29 µs wide
    Then it answers at most 10% of 20
    When the test set repeats {Mode C, Mode A/S} at -45 dBm, with {P1, P3} 0.29 µs wide
    Then it answers at most 10% of 20
    When the test set repeats {Mode A, Mode C/S} at -45 dBm, with {P1, P3} 0.7 µs wide
    Then it answers at least 90% of 20

  @RXD-009
  Scenario: A P1 or P3 under 0.3 µs makes no intermode interrogation
    Only a unit that answers the Mode A/C/S all-call shows whether it recognised one.

    Given a transponder with certified=2019,any
    And its configuration meets certified < 2020
    When the test set repeats {Mode A/S, Mode C/S} at {MTL, MTL + 10 dB, -45 dBm}, with {P1, P3} 0.29 µs wide
    Then it answers under 10% of 20 with DF11
    When the test set repeats Mode A/S at -45 dBm, with {P1, P3} 0.7 µs wide
    Then it answers at least 90% of 20 with DF11

  @RXD-010
  Scenario: Under DO-181 the sync phase reversal is timed from P2 or from P6
    P6 stays 1.5 µs after P2, so that the two ways agree.

    Given a transponder
    When the test set repeats UF4 at {MTL + 1 dB, -50 dBm, -21 dBm}, with the sync phase reversal {2.7, 2.8} µs after P2
    Then it answers at least 90% of 20
    When the test set repeats UF4 at {MTL + 1 dB, -50 dBm, -21 dBm}, with the sync phase reversal {2.54, 2.96} µs after P2
    Then it answers under 10% of 20

  @RXD-011
  Scenario: Under Annex 10 the sync phase reversal is timed from P6
    First the reversal moves. Then the front of P6 does, which a unit that counts from P2 would miss.

    Given a transponder
    When the test set repeats UF4 at {MTL + 1 dB, -21 dBm}, with the sync phase reversal {1.2, 1.3} µs after P6
    Then it answers at least 90% of 20
    When the test set repeats UF4 at {MTL + 1 dB, -21 dBm}, with the sync phase reversal {1.04, 1.46} µs after P6
    Then it answers under 10% of 20
    When the test set repeats UF4 at {MTL + 1 dB, -21 dBm}, with P6 {1.2, 1.3} µs before the sync phase reversal
    Then it answers at least 90% of 20
    When the test set repeats UF4 at {MTL + 1 dB, -21 dBm}, with P6 {1.04, 1.46} µs before the sync phase reversal
    Then it answers under 10% of 20

  @RXD-012
  Scenario: A pulse that completes both a suppression pair and an interrogation suppresses
    Given a transponder with certified=2019,any
    When the test set repeats {Mode A, Mode C, Mode A/S, Mode C/S} at {-65, -21} dBm
    And the test set adds a pulse at 0 dB, 2 µs before P3
    Then it answers at most 1% of 15, taken together
    When the test set repeats Mode A at -50 dBm
    And each begins 24 µs after P3 of {Mode A, Mode C} with P2 2 µs before P3
    Then it answers at most 10% of 20
    When the test set repeats Mode A at -50 dBm
    And each begins 45 µs after P3 of {Mode A, Mode C} with P2 2 µs before P3
    Then it answers at least 90% of 20

  @RXD-013
  Scenario: A pulse that completes both Mode A and Mode C draws Mode C
    With no altitude, Mode C draws the framing pulses alone.

    Given a transponder with squawk=3615
    When the test set repeats Mode C at {-65, -21} dBm
    And the test set adds a pulse at 0 dB, 8 µs before P3
    Then it answers at least 90% of 20 with code 0000
    And it answers at most 0% of 20 with code 3615

Feature: Limiting the reply rate by sensitivity
  Mode C and Mode A draw different codes, which tells the replies to two streams apart.

  @RATE-015
  Scenario: At the limit, the weaker interrogator is the one that goes unanswered
    Given a transponder with mode_ac_limit=500 squawk=3615
    When the test set sends these streams for 2 s
      | stream | signal                | a second |
      | strong | Mode C at MTL + 20 dB | 500      |
      | weak   | Mode A at MTL + 3 dB  | 250      |
    Then in the last 1 s it answers at least 90% of the strong stream
    And in the last 1 s it answers at most 10% of the weak stream

  @RATE-015
  Scenario: The loss of sensitivity holds for the Mode A/C/S all-call too
    Given a transponder with mode_ac_limit=500 squawk=3615
    When the test set sends these streams for 2 s
      | stream   | signal                 | a second |
      | strong   | Mode C at MTL + 20 dB  | 500      |
      | weak     | Mode A at MTL + 3 dB   | 250      |
      | all-call | Mode A/S at MTL + 3 dB | 40       |
    Then in the last 1 s it answers at most 10% of the all-call stream

  @RATE-016
  Scenario Outline: Up to 90% of the limit, it loses no more than 3 dB
    Given a transponder with device=<device> mode_ac_limit=500
    When the test set sends these streams for 2 s
      | stream | signal               | a second |
      | weak   | Mode A at MTL + 3 dB | 450      |
    Then in the last 1 s it answers at least 90% of the weak stream

    Examples:
      | device      |
      | transponder |
      | mode-ac     |

  @RATE-016
  Scenario Outline: Past 150% of the limit, it loses at least 30 dB
    A pulse 3 dB under the threshold may be heard 30% of the time, as S1 may.

    Given a transponder with device=<device> mode_ac_limit=500 squawk=3615
    When the test set sends these streams for 2 s
      | stream | signal                | a second |
      | strong | Mode C at MTL + 50 dB | 755      |
      | weak   | Mode A at MTL + 27 dB | 50       |
    Then in the last 1 s it answers at most 30% of the weak stream
    And in the last 1 s it answers at least 30% of the strong stream

    Examples:
      | device      |
      | transponder |
      | mode-ac     |

  @RATE-016
  Scenario: Only the present rate of Mode A/C replies counts towards the limit
    A lone interrogation comes first. The other two streams draw Mode S replies.

    Given a transponder with mode_ac_limit=500 certified=2019,any
    And its configuration meets certified < 2020
    Then it answers Mode A
    When the clock reaches 3 s
    And the test set sends these streams for 2 s
      | stream    | signal               | a second |
      | weak      | Mode A at MTL + 3 dB | 450      |
      | all-call  | Mode A/S at -60 dBm  | 40       |
      | selective | UF4 at -60 dBm       | 40       |
    Then in the last 1 s it answers at least 90% of the weak stream

  @RATE-016
  Scenario Outline: Either mode alone costs 30 dB past 150% of the limit, until it stops
    The all-call is the probe, since its replies do not add to the Mode A/C rate.

    Given a transponder with mode_ac_limit=500 certified=2019,any
    And its configuration meets certified < 2020
    When the test set sends these streams for 2 s
      | stream   | signal                  | a second |
      | strong   | <mode> at MTL + 50 dB   | 755      |
      | all-call | Mode A/S at MTL + 27 dB | 40       |
    Then in the last 1 s it answers at most 30% of the all-call stream
    When the test set sends these streams for 5 s
      | stream | signal               | a second |
      | weak   | <mode> at MTL + 3 dB | 20       |
    Then in the last 1 s it answers at least 90% of the weak stream

    Examples:
      | mode   |
      | Mode A |
      | Mode C |

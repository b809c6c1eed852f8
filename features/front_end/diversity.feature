Feature: Choosing the antenna
  Where both antennas are fed, MTL is that of the less sensitive channel.

  @DIV-002
  Scenario Outline: The antenna that is 3 dB stronger is selected
    Given a transponder with diversity=true
    When the test set repeats {Mode C, UF4} at {MTL, -50 dBm, -24 dBm} on the <weaker> antenna
    And the test set adds the same at +3 dB on the <stronger> antenna, 0 µs after P1
    Then it answers at least 90% of 20 on the <stronger> antenna

    Examples:
      | weaker | stronger |
      | bottom | top      |
      | top    | bottom   |

  @DIV-002
  Scenario: The rest of a Mode S interrogation is taken from the stronger antenna
    The weaker one hears an interrogation for another aircraft.

    Given a transponder with diversity=true
    When the test set repeats UF4 at -50 dBm on the top antenna
    And the test set adds UF4 to 000001 at -3 dB on the bottom antenna, 0 µs after P1
    Then it answers at least 90% of 20 on the top antenna
    When the test set repeats UF4 at -50 dBm on the bottom antenna
    And the test set adds UF4 to 000001 at -3 dB on the top antenna, 0 µs after P1
    Then it answers at least 90% of 20 on the bottom antenna

  @DIV-003
  Scenario Outline: The only antenna with a valid pair is selected, however strong the other
    Given a transponder with diversity=true
    When the test set repeats Mode A at -65 dBm on the <valid> antenna
    And the test set adds the same at -25 dBm on the <other> antenna with {no P1, no P3, P3 6.5 µs after P1}, 0 µs after P1
    Then it answers at least 90% of 20 on the <valid> antenna
    When the test set repeats UF4 at -65 dBm on the <valid> antenna
    And the test set adds the same at -25 dBm on the <other> antenna with no P6 and {no P1, no P2}, 0 µs after P1
    Then it answers at least 90% of 20 on the <valid> antenna
    When the test set repeats Mode A at -65 dBm on the <valid> antenna
    And the test set adds a pulse at -50 dBm on the <other> antenna, 2 µs after P3
    Then it answers at least 90% of 20 on the <valid> antenna

    Examples:
      | valid  | other  |
      | bottom | top    |
      | top    | bottom |

  @DIV-004 @DIV-005
  Scenario Outline: A lead of 0.125 µs counts for nothing, and one of 0.375 µs decides
    Given a transponder with diversity=true
    When the test set repeats {Mode C, UF4} at {-66, -24} dBm on the <weaker> antenna
    And the test set adds the same at +3 dB on the <stronger> antenna, 0.125 µs {before, after} P1
    Then it answers at least 90% of 20 on the <stronger> antenna
    When the test set repeats {Mode C, UF4} at -66 dBm on the <weaker> antenna
    And the test set adds the same at {-50, -21} dBm on the <stronger> antenna, 0.375 µs after P1
    Then it answers at least 90% of 20 on the <weaker> antenna

    Examples:
      | weaker | stronger |
      | bottom | top      |
      | top    | bottom   |

  @DIV-005
  Scenario: The later antenna gets no second chance at an all-call that the earlier one let pass
    PR=2 asks for one reply in four.

    Given a transponder with diversity=true
    When the test set repeats UF11(PR=2) at -50 dBm on the bottom antenna
    And the test set adds the same at +3 dB on the top antenna, 0.375 µs after P1
    Then it answers at most 1% of 20 on the top antenna

  @DIV-006
  Scenario: The antenna not selected stays 20 dB down
    Given a transponder with diversity=true
    When the test set measures the pulses of 1 reply to {Mode A, UF4} at -50 dBm on the {top, bottom} antenna
    Then the other antenna stays at least 20 dB under each
    When the test set measures the pulses of its squitters for 2.5 s
    Then the other antenna stays at least 20 dB under each

  @DIV-007
  Scenario Outline: The two channels have the same mean delay
    Given a transponder with diversity=true
    When the test set repeats <interrogation> on the {top, bottom} antenna
    Then the mean delays of its replies to 10, from <mark>, differ by at most 0.08 µs

    Examples:
      | interrogation          | mark                    |
      | Mode A at MTL + 3 dB   | P3                      |
      | Mode C at -21 dBm      | P3                      |
      | Mode A/S at -50 dBm    | P4                      |
      | UF4 at MTL + 3 dB      | the sync phase reversal |
      | UF11 at -21 dBm        | the sync phase reversal |

  @DIV-008
  Scenario: Each channel keeps the jitter limits
    Given a transponder with diversity=true
    When the test set repeats UF4 at {MTL, -21 dBm} on the {top, bottom} antenna
    Then its replies to 50 begin 127.75 µs to 128.25 µs after the sync phase reversal, 99.9% within 0.08 µs of their mean
    When the test set repeats Mode A at {MTL + 3 dB, -21 dBm} on the {top, bottom} antenna
    Then its replies to 30 begin 2.5 µs to 3.5 µs after P3, all within 0.1 µs of their mean

  @DIV-008
  Scenario: Each channel keeps the jitter limit of the Mode A/C/S all-call
    Given a transponder with diversity=true certified=2019,any
    And its configuration meets edition != "annex10" or certified < 2020
    When the test set repeats Mode C/S at {-66, -21} dBm on the {top, bottom} antenna
    Then its replies to 30 begin 127.5 µs to 128.5 µs after P4, 99.9% within 0.1 µs of their mean

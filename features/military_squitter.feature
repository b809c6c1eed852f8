Feature: The military extended squitter

  @MIL-001
  Scenario Outline: A DF19 is 10011, AF and 104 more bits
    Given a transponder with device=military
    When it is asked for a DF19 with AF=<AF> and <data>
    And the test set listens from 0 s to 2 s
    Then it has sent 1 military squitter
    And every military squitter is the frame <first byte><data>

    Examples:
      | AF | first byte | data                       |
      | 1  | 99         | 80000000000000000000000001 |
      | 4  | 9C         | 7FFFFFFFFFFFFFFFFFFFFFFFFE |
      | 7  | 9F         | 0123456789ABCDEF0123456789 |

  @MIL-004
  Scenario: At low power it sends at most 40 in a second and 300 in 10 s
    Full power would allow 11 a second, so more than 132 shows that these limits are the ones met.

    Given a transponder with device=military
    When it is asked for a low-power DF19 every 20 ms until 12 s
    And the test set listens from 0 s to 12 s
    Then no 1 s holds more than 40 military squitters
    And no 10 s holds more than 300 military squitters
    And it has sent at least 133 military squitters

  @MIL-004
  Scenario: A pace that fits one second is still cut to 300 in 10 s
    One every 31 ms would be 33 in a second, and 323 in 10 s.

    Given a transponder with device=military
    When it is asked for a low-power DF19 every 31 ms until 11 s
    And the test set listens from 0 s to 11 s
    Then no 10 s holds more than 300 military squitters

  @MIL-005
  Scenario: One low-power DF19 leaves room for 61 at full power in its 10 s
    However weak it is, 62 more would be over the budget.

    Given a transponder with device=military
    When it is asked for a low-power DF19 every 100 ms until 0.05 s
    And it is asked for a full-power DF19 every 20 ms until 9.95 s
    And the test set listens from 0 s to 10 s
    Then no 10 s holds more than 62 military squitters
    And it has sent at least 2 military squitters

"""The test bench: procedures that judge a unit from outside, and what runs and reports them."""

"""DO-181D 3.3: the tests of a unit that is installed in its aircraft."""

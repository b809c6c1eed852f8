"""The receiver tests of DO-181D 2.4.2, at the levels and places that it names."""

"""Comm-A, Comm-B and the interfaces to the data link."""

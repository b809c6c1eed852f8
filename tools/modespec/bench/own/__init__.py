"""Procedures that users write in a sequence file. They are data, and run none of their code."""

"""The transponder as the partner of an ACAS: DO-181D procedures 30 to 39, and P35."""

"""The squitter procedures: P6 of the EEC note, and procedure 6 of DO-181D."""

"""Extended-length messages: DO-181D procedures 24 to 29, and P24 to P28."""

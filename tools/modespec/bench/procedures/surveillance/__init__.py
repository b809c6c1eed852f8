"""The surveillance protocols: acceptance, addresses, codes, flight status and lockouts."""

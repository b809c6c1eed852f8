"""The two ways in which a radio, and not the unit, leaves a request without an answer."""


class BeyondTheRadioError(Exception):
    """A lawful request that this test set cannot carry out. Nothing of it was sent."""


class VoidError(Exception):
    """Something other than the unit may have decided what was heard."""

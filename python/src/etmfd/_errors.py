"""What goes wrong, in the command's own words."""


class EtmfdError(Exception):
    """Any failure. Its text has the cause and the remedy."""


class InputError(EtmfdError):
    """The input was refused, and nothing was run or overwritten."""


class RunError(EtmfdError):
    """A run failed or was stopped, or its results are not whole."""


class EtmfdWarning(UserWarning):
    """A doubt about a result."""

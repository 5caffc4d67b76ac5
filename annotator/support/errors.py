"""The failures that are shown to a user as they are."""


class AnnotatorError(Exception):
    """A failure whose message is one line that names the cause."""


class Cancelled(Exception):
    """The user stopped a long job."""

"""Why an edit is not made."""

from ...knowledge.messages import Message
from ...values.frozen import frozen


@frozen
class Fault:
    message: Message | str
    field: str = ""
    """The form's field that it is about. Empty if it is about the whole edit."""


class Refused(Exception):
    """Nothing has been written."""

    def __init__(self, *faults: Fault) -> None:
        self.faults = faults
        super().__init__("\n".join(str(fault.message) for fault in faults))


def refused(message: Message, field: str = "") -> Refused:
    return Refused(Fault(message, field))

"""The row type of the rule tables in tests/rules/cases."""

from dataclasses import KW_ONLY, dataclass


@dataclass(frozen=True)
class Case:
    """`breaks` and `keeps` are each one edit from tests.support.editing, or a list of them."""

    rule: str
    breaks: object
    keeps: object  # a near miss where there is one; [] is the clean model
    _: KW_ONLY
    given: object = ()  # edits that come before both
    on: str = "cgmes3/clean"  # a folder of data/
    at: str | None = None  # selects the object that must be blamed
    says: str = ""  # must be in the message
    count: int = 1


def listed(edits):
    return list(edits) if isinstance(edits, list | tuple) else [edits]

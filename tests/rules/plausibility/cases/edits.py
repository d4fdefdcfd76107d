"""Cases and edits for the plausibility rules."""

from tests.support.cases import Case
from tests.support.editing import put


def value(rule, selector, property_, breaks, keeps, says, *, file="", **more):
    """One attribute with a value that breaks the rule `plausible-RULE`, and with an unusual one that keeps it."""
    edits = (put(selector, property_, each, file) for each in (breaks, keeps))
    return Case(f"plausible-{rule}", *edits, at=selector, says=says, **more)


def swap(one, other, property_):
    def edit(copy):
        tag = copy.tag(property_)
        first, second = (next(x for each in copy.elements(name) for x in each.findall(tag)) for name in (one, other))
        first.attrib, second.attrib, first.text, second.text = (
            dict(second.attrib),
            dict(first.attrib),
            second.text,
            first.text,
        )

    return edit

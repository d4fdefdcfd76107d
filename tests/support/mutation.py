"""Seeded random damage to a model."""

import copy as copying
import random

from tests.support.editing import ABOUT, ID, RESOURCE

TEXTS = ["", "-1", "0", "1e9", "0.5", "true", "false", "1,5", "NaN", "x" * 130, "a\\d{?value}"]


def mutations(seed, count):
    def edit(copy):
        chance = random.Random(seed)
        owners = {element: root for root in copy.roots.values() for element in root[1:] if len(element)}
        by_class = {}
        for element in owners:
            by_class.setdefault(element.tag, []).append(element)
        defined = ["#" + element.get(ID) for element in owners if ID in element.attrib]
        defined = defined or [element.get(ABOUT) for element in owners]
        for _ in range(count):  # by class first, so that rare classes are hit as often as terminals
            element = chance.choice(by_class[chance.choice(sorted(by_class))])
            if len(element) == 0:
                continue
            child, kind = chance.choice(element), chance.randrange(10)
            if kind == 0:
                element.remove(child)
            elif kind == 1:
                element.tag = chance.choice(sorted(by_class))
            elif kind == 2 and element in list(owners[element]):
                owners[element].remove(element)
            elif kind == 3:
                child.tag += "s"
            else:
                if kind == 4:
                    element.append(copying.copy(child))
                if RESOURCE in child.attrib:
                    peers = [
                        each.get(RESOURCE)
                        for other in by_class.get(element.tag, ())
                        for each in other.findall(child.tag)
                    ]
                    child.attrib = {
                        RESOURCE: chance.choice(
                            [*chance.choices(peers or ["#"], k=3), chance.choice(defined), "#_lost"]
                        )
                        or "#"
                    }
                else:
                    child.text = chance.choice(TEXTS)

    return edit

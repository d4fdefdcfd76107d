"""Putting the lines of plain objects in order a column at a time, which is several times quicker than one by one."""

from collections.abc import Callable, Sequence
from functools import partial

import numpy as np
from numpy.typing import NDArray

from cimgraph.rdf.arrays import Codes, Index, among, distinct, group, joined
from cimgraph.rdf.dictionary import BLANK_TAG, Dictionary, tags_of
from cimgraph.rdf.statements import NODE, Statements
from cimgraph.rdf.terms import TYPE

_LAST_LINE = 2**32 - 1


def is_plain(statements: Statements) -> bool:
    """Whether each object has one element and one class, and no value is a compound."""
    objects, typed = _objects(statements), statements.types.subject_codes
    if not len(objects) == len(distinct(objects)) == len(typed) == len(distinct(typed)):
        return False
    subjects = joined(column.subject_codes for column in statements.columns.values())
    references = (column.value_codes(NODE) for (_, kind), column in statements.columns.items() if kind == NODE)
    return bool(among(subjects, objects).all()) and not (tags_of(joined((objects, *references))) == BLANK_TAG).any()


def ordered_lines(
    statements: Statements,
    identities: Sequence[str],
    tag_of: Callable[[str], str],
    lines_of: Callable[[str, str, list[str]], list[str]],
) -> list[str]:
    """`identities` has the attribute of each definition, and then of each description.

    `lines_of` gives the lines of a property for some of its values.
    """
    objects, types = _objects(statements), statements.types
    numbers, type_rows = np.arange(len(objects)), Index(types.subject_codes).first(objects)
    classes = types.value_codes(NODE)[type_rows]
    tags = _for_each_distinct(classes, lambda names: list(map(tag_of, names)))
    columns = {key: column for key, column in statements.columns.items() if key != (TYPE, NODE)}

    texts = [np.array([f"  <{tag}{identity}>" for tag, identity in zip(tags, identities, strict=True)], object)]
    for (property_, kind), column in columns.items():
        texts.append(_for_each_distinct(column.value_codes(kind), partial(lines_of, property_, kind)))
    texts.append(_for_each_distinct(classes, lambda names: [f"  </{tag_of(name)}>" for name in names]))
    owners = joined((numbers, Index(objects).first(joined(each.subject_codes for each in columns.values())), numbers))
    own_lines = (np.asarray(column.lines, np.int64) for column in columns.values())
    lines = joined((np.zeros_like(numbers), *own_lines, np.full_like(numbers, _LAST_LINE)))

    # Elements on one line are in the order of their classes' statements.
    elements = statements.definitions, statements.descriptions
    element_lines = joined(np.asarray(each.lines, np.int64) for each in elements)
    place = np.empty_like(numbers)
    place[np.lexsort((type_rows, element_lines))] = numbers
    ordered: list[str] = np.concatenate(texts)[np.argsort(place[owners] << 32 | lines, kind="stable")].tolist()
    return ordered


def _objects(statements: Statements) -> Codes:
    return joined((statements.definitions.subject_codes, statements.descriptions.subject_codes))


def _for_each_distinct(codes: Codes, texts_of: Callable[[list[str]], list[str]]) -> NDArray[np.object_]:
    numbers, firsts = group(codes)
    return np.array(texts_of(Dictionary.current().texts(codes[firsts])), object)[numbers]

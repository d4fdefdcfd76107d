"""Putting the lines of plain objects in order a column at a time, which is several times quicker than one by one."""

from collections.abc import Callable, Sequence
from itertools import chain, repeat

import numpy as np

from cimgraph.rdf.statements import NODE, Column, Statements
from cimgraph.rdf.terms import TYPE


def is_plain(statements: Statements) -> bool:
    """Whether each object has one element and one class, and no value is a compound."""
    subjects = {*statements.definitions.subjects, *statements.descriptions.subjects}
    if not len(subjects) == len(statements.definitions) + len(statements.descriptions) == len(statements.types):
        return False
    references = (column.values for (_, kind), column in statements.columns.items() if kind == NODE)
    return (
        subjects == set(statements.types.subjects)
        and all(subjects.issuperset(column.subjects) for column in statements.columns.values())
        and not any(map(str.startswith, chain(subjects, *references), repeat("_:")))
    )


def ordered_lines(
    statements: Statements,
    identities: Sequence[str],
    tag_of: Callable[[str], str],
    lines_of: Callable[[str, str, Column], list[str]],
) -> list[str]:
    """`identities` has the attribute of each definition, and then of each description."""
    elements = statements.definitions, statements.descriptions
    subjects = [*elements[0].subjects, *elements[1].subjects]
    number_of = dict(zip(subjects, range(len(subjects)), strict=True))
    class_of = dict(zip(statements.types.subjects, statements.types.values, strict=True))
    tags = list(map(tag_of, map(class_of.__getitem__, subjects)))
    columns = {key: column for key, column in statements.columns.items() if key != (TYPE, NODE)}

    texts = [f"  <{tag}{identity}>" for tag, identity in zip(tags, identities, strict=True)]
    owners, lines = [np.arange(len(subjects))], [np.zeros(len(subjects), np.int64)]
    for key, column in columns.items():
        texts += lines_of(*key, column)
        owners.append(np.fromiter(map(number_of.__getitem__, column.subjects), np.int64, len(column)))
        lines.append(np.asarray(column.lines, np.int64))
    texts += map({tag: f"  </{tag}>" for tag in set(tags)}.__getitem__, tags)
    owners.append(owners[0])
    lines.append(np.full(len(subjects), 2**32 - 1))

    # Elements on one line are in the order of their classes' statements.
    first = np.empty(len(subjects), np.int64)
    first[list(map(number_of.__getitem__, statements.types.subjects))] = owners[0]
    place = np.empty(len(subjects), np.int64)
    place[np.lexsort((first, np.concatenate([np.asarray(each.lines, np.int64) for each in elements])))] = owners[0]
    order = np.argsort(place[np.concatenate(owners)] << 32 | np.concatenate(lines), kind="stable")
    return list(map(texts.__getitem__, order.tolist()))

"""Aggregates and ordering on whole columns, with Oxigraph for all but the usual cases."""

import numpy as np

from cimgraph.rdf.arrays import Codes, Rows, group, positions
from cimgraph.rdf.dictionary import BLANK_TAG, COMPUTED_TAG, INTEGER_TAG, STRING_TAG, Dictionary, tags_of
from cimgraph.rdf.terms import Literal, ntriples
from cimgraph.rdf.values import NOT_A_NUMBER, stored_code
from cimgraph.sparql.evaluation.algebra import Aggregate
from cimgraph.sparql.evaluation.functions import asked, is_number, of_doubles, spelt

_NODE_RANKS = (2, 1, 3)  # by tag: blank nodes come before IRIs, and those before literals


def aggregated(dictionary: Dictionary, aggregate: Aggregate, values: Codes, groups: Rows, size: int) -> Codes:
    """One value for each of `size` groups; `groups` gives each row's."""
    name, has_error = aggregate.name, np.zeros(size, np.bool_)
    if not values.all():
        has_error[groups[values == 0]] = name not in ("COUNT", "SAMPLE")
        values, groups = values[values != 0], groups[values != 0]
    if aggregate.is_distinct:
        firsts = group(groups, values)[1]
        values, groups = values[firsts], groups[firsts]
    counts, tags = np.bincount(groups, minlength=size), tags_of(values)
    if name == "COUNT":
        return dictionary.of_integers(counts)
    if name in ("SAMPLE", "MIN", "MAX"):
        if name != "SAMPLE":
            order = (ranks(dictionary, values) * (1 if name == "MIN" else -1)).argsort(kind="stable")
            values, groups = values[order], groups[order]
        found = np.append(values, 0)[positions(np.arange(size), groups)]
    elif name == "GROUP_CONCAT" and (tags == STRING_TAG).all():
        texts: list[list[str]] = [[] for _ in range(size)]
        for number, text in zip(groups.tolist(), dictionary.texts(values), strict=True):
            texts[number].append(text)
        found = dictionary.of_texts(list(map(aggregate.separator.join, texts)))
    elif name != "GROUP_CONCAT" and (tags == COMPUTED_TAG).all():
        sums = np.bincount(groups, dictionary.numbers(values), size).astype(np.float64)
        found = of_doubles(sums if name == "SUM" else sums / np.maximum(counts, 1))
        found[counts == 0] = dictionary.of_integers(np.zeros(1, np.int64))
    elif name == "SUM" and (tags == INTEGER_TAG).all() and np.abs(dictionary.numbers(values)).sum() < 1e15:
        found = dictionary.of_integers(np.bincount(groups, dictionary.numbers(values), size).astype(np.int64))
    else:
        found = _by_oxigraph(dictionary, aggregate, values, groups, size)
    return np.where(has_error, 0, found)


def ranks(dictionary: Dictionary, values: Codes) -> Rows:
    """Numbers that sort as ORDER BY sorts the values."""
    numbers, firsts = group(values)
    each = values[firsts]
    tags = tags_of(each)
    if ((is_number(tags) & (each != NOT_A_NUMBER)) | (each == 0)).all():
        ordered: Rows = np.unique(dictionary.numbers(each), return_inverse=True)[1]
        return np.where(each == 0, -1, ordered)[numbers]
    is_simple = tags <= (STRING_TAG if (tags <= STRING_TAG).all() else BLANK_TAG)
    simple, others = is_simple.nonzero()[0], (~is_simple).nonzero()[0]
    kinds = np.where(each[simple] == 0, 0, np.take(_NODE_RANKS, tags[simple]))
    keys = list(zip(kinds.tolist(), dictionary.texts(each[simple]), strict=True))
    order = simple[sorted(range(len(keys)), key=keys.__getitem__)].tolist()
    if len(others):
        rows = " ".join(f"({n} {spelt(term)})" for n, term in zip(others, dictionary.terms(each[others]), strict=True))
        order += (int(n[0]) for (n,) in asked(f"SELECT ?n {{ VALUES (?n ?v) {{ {rows} }} }} ORDER BY ?v") if n)
    return np.argsort(order)[numbers]


def _by_oxigraph(dictionary: Dictionary, aggregate: Aggregate, values: Codes, groups: Rows, size: int) -> Codes:
    is_text = aggregate.name == "GROUP_CONCAT"
    call = f"{aggregate.name}(?v{f'; SEPARATOR={ntriples(Literal(aggregate.separator))}' * is_text})"
    rows = " ".join(f"({n} {spelt(term)})" for n, term in zip(groups.tolist(), dictionary.terms(values), strict=True))
    found = np.full(size, (dictionary.of_texts([""]) if is_text else dictionary.of_integers(np.zeros(1, np.int64)))[0])
    for number, value in asked(f"SELECT ?n ({call} AS ?a) {{ VALUES (?n ?v) {{ {rows} }} }} GROUP BY ?n"):
        if number:
            found[int(number[0])] = stored_code(dictionary, value)
    return found

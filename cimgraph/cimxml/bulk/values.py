"""The codes of identifiers and texts. Each distinct one is checked and entered once, for all files of a model."""

import re
from collections.abc import Callable

import numpy as np
import polars as pl

from cimgraph.cimxml.bulk.splitting import NOT_IN_XML, numbers_of
from cimgraph.cimxml.bulk.tags import IrregularError, line_ends
from cimgraph.cimxml.identifiers import UUID_PREFIX, iri_of, usual_reference
from cimgraph.cimxml.namespaces import ID
from cimgraph.rdf.arrays import Codes, Rows, group
from cimgraph.rdf.dictionary import Dictionary

_UUID = "[0-9a-f]{8}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{12}"
_FORBIDDEN = re.compile(f"[{NOT_IN_XML}\ud800-\udfff]")
_CHANGED_IN_ATTRIBUTE = re.compile(f"[&\t\r\n{NOT_IN_XML}]")
_REFERENCE = re.compile(r"&(?:(amp|lt|gt|quot|apos)|#([0-9]{1,7})|#x([0-9a-fA-F]{1,6}));|&")
_ENTITIES = {"amp": "&", "lt": "<", "gt": ">", "quot": '"', "apos": "'"}


class Known:
    """Two numbers for each category: its code, and one more fact."""

    def __init__(self, enter: Callable[[Dictionary, pl.Series], tuple[Codes, Rows]]) -> None:
        self.type = pl.Categorical(pl.Categories.random())
        self._anchor = pl.Series([""]).cast(self.type)  # Polars numbers anew once no column has the type
        self._dictionary = Dictionary.current()
        self._enter = enter
        self._codes, self._facts = np.zeros(0, np.int64), np.zeros(0, np.int64)

    def of(self, categories: pl.Series) -> tuple[Codes, Rows]:
        numbers = numbers_of(categories)
        if (missing := int(numbers.max()) + 1 - len(self._codes)) > 0:
            room = np.zeros(missing + len(self._codes) // 2, np.int64)
            self._codes, self._facts = np.append(self._codes, room), np.append(self._facts, room)
        new = (self._codes[numbers] == 0).nonzero()[0]
        if len(new):
            new = new[group(numbers[new])[1]]
            entered = self._enter(self._dictionary, categories.gather(new).cast(pl.String))
            self._codes[numbers[new]], self._facts[numbers[new]] = entered
        return self._codes[numbers], self._facts[numbers]


def identifiers(dictionary: Dictionary, written: pl.Series) -> tuple[Codes, Rows]:
    """The nodes, and 1 where a reference is not usually written this way."""
    is_uuid = written.str.contains(f"^(#?_|{UUID_PREFIX}){_UUID}$")
    iris = UUID_PREFIX + written.str.slice(-36)
    is_unusual = (~written.str.starts_with("#")).to_numpy().astype(np.int64)
    others = (~is_uuid).arg_true()
    names = written.gather(others)
    is_odd = ~names.str.contains("^#?[A-Za-z0-9_.-]+$") | names.str.contains("-[0-9a-fA-F]{12}$")
    listed = iris.scatter(others, ID + names.str.strip_prefix("#")).to_list() if len(others) else iris.to_list()
    for row, odd in zip(others.filter(is_odd).to_list(), names.filter(is_odd).to_list(), strict=True):
        if _CHANGED_IN_ATTRIBUTE.search(odd):
            raise IrregularError
        listed[row] = iri_of(odd)
        is_unusual[row] = odd != usual_reference(listed[row])
    return dictionary.of_nodes(listed), is_unusual


def texts(dictionary: Dictionary, written: pl.Series) -> tuple[Codes, Rows]:
    """The strings, and for each twice its number of line ends, plus 1 if it is only space."""
    values, facts = written.to_list(), np.zeros(len(written), np.int64)
    for row in written.str.contains(f"[&\r\n{_escaped(NOT_IN_XML)}]|\\]\\]>|^[ \t]*$").arg_true().to_list():
        text = values[row]
        if "]]>" in text or _FORBIDDEN.search(text):
            raise IrregularError
        facts[row] = 2 * line_ends(text) + (not text.strip(" \t\r\n"))
        values[row] = _REFERENCE.sub(_character, text.replace("\r\n", "\n").replace("\r", "\n"))
    return dictionary.of_texts(values), facts


def _character(reference: re.Match[str]) -> str:
    if reference[1]:
        return _ENTITIES[reference[1]]
    number = int(reference[2]) if reference[2] else int(reference[3] or "0", 16)
    if number > 0x10FFFF or _FORBIDDEN.match(chr(number)):
        raise IrregularError
    return chr(number)


def _escaped(characters: str) -> str:
    return "".join(each if each == "-" else f"\\x{{{ord(each):x}}}" for each in characters)

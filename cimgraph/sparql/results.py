"""The answer to a query."""

import csv
import io
import os
from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import TYPE_CHECKING

import pyoxigraph as ox

from cimgraph.atomic import write_atomically
from cimgraph.errors import InputError
from cimgraph.notebook import ROWS, data_frame, html_table
from cimgraph.rdf.literals import Value, number_of, python_value
from cimgraph.rdf.oxigraph import Row, rows_of, triples_of
from cimgraph.rdf.terms import XSD, Literal, Term, compact, text_of
from cimgraph.sparql.execution.session import Answer, Found, answer_of
from cimgraph.suffixes import chosen_format
from cimgraph.text import EXCEL_CSV_MARK, printable, spreadsheet_text, text_table

if TYPE_CHECKING:
    import pandas

# With their suffixes.
FORMATS = {"table": ".txt", "csv": ".csv", "excel-csv": ".csv", "xlsx": ".xlsx", "tsv": ".tsv", "json": ".json"}
FORMATS |= {"xml": ".xml", "turtle": ".ttl"}

_RESULT_FORMATS = {"json": ox.QueryResultsFormat.JSON, "xml": ox.QueryResultsFormat.XML}
_GRAPH_FORMATS = {"turtle": ox.RdfFormat.TURTLE, "xml": ox.RdfFormat.RDF_XML, "json": ox.RdfFormat.JSON_LD}
_TRIPLE_VARIABLES = ("subject", "predicate", "object")


def format_for(path: str | os.PathLike[str] | None, format: str | None = None) -> str:
    by_suffix = {suffix: name for name, suffix in FORMATS.items() if name != "excel-csv"}
    return chosen_format(path, format, by_suffix, "table")


class QueryResult:
    """Iterates over rows as dicts of Python values. A graph's rows are its triples; `bool()` answers an ASK.

    `warnings` name the terms of the query that can match nothing, and the values that a named query could not read.
    """

    warnings: tuple[str, ...] = ()

    def __init__(self, answer: Found | Answer, prefixes: Mapping[str, str]) -> None:
        content, is_graph = answer if isinstance(answer, Answer) else answer_of(answer)
        self._prefixes = dict(prefixes)
        self._triples = None
        if is_graph:
            self._triples = [quad.triple for quad in ox.parse(content, ox.RdfFormat.N_TRIPLES, lenient=True)]
        self._boolean = {b"true": True, b"false": False}.get(content[:6])
        self._tsv = b"" if is_graph else content

    @cached_property
    def _table(self) -> tuple[tuple[str, ...], list[Row]]:
        if self._triples is not None:
            return _TRIPLE_VARIABLES, list(triples_of(self._triples))
        if self._boolean is not None:
            return ("answer",), [(Literal(str(self._boolean).lower(), XSD + "boolean"),)]
        return rows_of(self._tsv)

    @property
    def variables(self) -> tuple[str, ...]:
        return self._table[0]

    def __iter__(self) -> Iterator[dict[str, Value]]:
        return (dict(zip(self.variables, map(python_value, row), strict=True)) for row in self._table[1])

    def __len__(self) -> int:
        return len(self._table[1])

    def __bool__(self) -> bool:
        return len(self) > 0 if self._boolean is None else self._boolean

    def __str__(self) -> str:
        return self.serialize("table")

    def to_pandas(self) -> "pandas.DataFrame":
        """One column for each variable. Needs the extra `pandas`."""
        return data_frame(self.variables, self)

    def _repr_html_(self) -> str:
        return html_table(self.variables, [list(map(self._shown, row)) for row in self._table[1][:ROWS]], len(self))

    def serialize(self, format: str = "table") -> str:
        """As `table`, `csv`, `excel-csv`, `tsv`, `json`, `xml` or, for CONSTRUCT and DESCRIBE, `turtle`."""
        if format == "table":
            return self._as_table()
        if format in ("csv", "excel-csv"):
            return EXCEL_CSV_MARK * (format == "excel-csv") + self._as_csv()
        if format == "xlsx":
            raise InputError("xlsx is not a text format; write it to a file")
        if self._triples is not None:
            return self._as_graph(self._triples, format)
        if format == "tsv":
            return self._tsv.decode()
        if format not in _RESULT_FORMATS:
            raise InputError(f"SELECT and ASK results cannot be written as {format}; use table, csv, tsv, json or xml")
        parsed = ox.parse_query_results(self._tsv, ox.QueryResultsFormat.TSV)
        return (parsed.serialize(format=_RESULT_FORMATS[format]) or b"").decode() + "\n"

    def write(self, path: str | os.PathLike[str], format: str | None = None) -> None:
        """Write atomically, also as `xlsx`; the format follows the file's suffix unless given."""
        write_atomically(path, encoded(self, format_for(path, format)))

    def _as_graph(self, triples: list[ox.Triple], format: str) -> str:
        if format == "tsv":
            rows = (f"{triple.subject}\t{triple.predicate}\t{triple.object}\n" for triple in triples)
            return "\t".join(f"?{name}" for name in _TRIPLE_VARIABLES) + "\n" + "".join(rows)
        if format not in _GRAPH_FORMATS:
            raise InputError(f"a graph cannot be written as {format}")
        ordered = sorted(set(triples), key=str)
        return (ox.serialize(ordered, format=_GRAPH_FORMATS[format], prefixes=self._prefixes) or b"").decode()

    def _as_table(self) -> str:
        if self._boolean is not None:
            return f"{str(self._boolean).lower()}\n"
        return text_table(self.variables, [[self._shown(term) for term in row] for row in self._table[1]])

    def _shown(self, term: Term | None) -> str:
        if isinstance(term, Literal):
            number = number_of(term)
            return f"{number:.12g}" if number is not None and term.datatype != XSD + "integer" else printable(term.text)
        return compact(term, self._prefixes) if term else ""

    def _as_csv(self) -> str:
        text = io.StringIO()
        writer = csv.writer(text)
        writer.writerow(self.variables)
        writer.writerows([spreadsheet_text(text_of(term or "")) for term in row] for row in self._table[1])
        return text.getvalue()


def encoded(result: QueryResult, format: str) -> bytes:
    if format != "xlsx":
        return result.serialize(format).encode()
    from cimgraph.sparql.workbook import workbook_of

    return workbook_of(result.variables, [list(row.values()) for row in result])

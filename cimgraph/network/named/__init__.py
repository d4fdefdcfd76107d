"""Named queries: the files in queries/named.

Each is plain SPARQL that runs as it is. Its opening comment gives the description and declares the parameters, and
`BIND (default AS ?given_NAME)` in the query is where a parameter's value goes.
"""

import logging
import re
from collections.abc import Mapping
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache
from itertools import takewhile

from cimgraph.errors import InputError
from cimgraph.model.dataset import Dataset
from cimgraph.model.merged import MergedModel
from cimgraph.network.facts import derive
from cimgraph.network.named.parameters import Argument, Parameter
from cimgraph.network.named.unreadable import unreadable_values
from cimgraph.rdf.terms import SUBCLASS_OF
from cimgraph.resources import QUERIES
from cimgraph.sparql.answering import answer_on
from cimgraph.sparql.execution.session import Answer
from cimgraph.sparql.execution.stoppable import Deadline
from cimgraph.sparql.parser import named_iris
from cimgraph.sparql.results import QueryResult
from cimgraph.sparql.running import explaining_failure

_BINDING = re.compile(r"BIND \(\S+ AS \?given_(\w+)\)")


@dataclass(frozen=True)
class NamedQuery:
    """`summary` is the first line of `description`. `text` has the defaults, and `""` for what is required."""

    name: str
    summary: str
    description: str
    parameters: tuple[Parameter, ...]
    text: str

    def filled(self, arguments: Mapping[str, Argument], dataset: Dataset | None = None) -> str:
        """The text with these values. Objects are looked up in the dataset, if there is one."""
        declared = {each.name: each for each in self.parameters}
        if unknown := sorted(arguments.keys() - declared):
            known = f"it has {', '.join(declared)}" if declared else "it has none"
            raise InputError(f"the query {self.name} has no parameter {unknown[0]!r}; {known}")
        terms = {name: declared[name].term(value, dataset) for name, value in arguments.items()}

        def bound(found: re.Match[str]) -> str:
            return f"BIND ({terms[found[1]]} AS ?given_{found[1]})" if found[1] in terms else found[0]

        return _BINDING.sub(bound, self.text)

    def warnings(self, dataset: Dataset) -> tuple[str, ...]:
        """The values that the answer rests on and that cannot be read."""
        models = (merged for merged in dataset.merged_models if "cim" in merged.prefixes)
        return tuple(each for merged in models for each in unreadable_values(merged, self.text))

    def check(self, arguments: Mapping[str, Argument]) -> None:
        """Refuse whatever is wrong with the arguments that can be told without a model."""
        self.filled(arguments)
        for each in self.parameters:
            if each.required and not str(arguments.get(each.name, "")).strip():
                raise InputError(f"the query {self.name} needs the parameter {each.name}: {each.description}")


@cache
def named_queries() -> tuple[NamedQuery, ...]:
    """All of them, by name."""
    paths = sorted(QUERIES.glob("named/*.rq"), key=lambda path: path.stem)
    return tuple(_read(path.stem, path.read_text(encoding="utf-8")) for path in paths)


def named_query(name: str) -> NamedQuery:
    known = {each.name: each for each in named_queries()}
    if name not in known:
        close = get_close_matches(name.lower(), known)
        hint = f"did you mean {' or '.join(close)}?" if close else "`cimgraph query --list` shows them"
        raise InputError(f"no query is named {name!r}; {hint}")
    return known[name]


def run_named(dataset: Dataset, name: str, parameters: Mapping[str, Argument], deadline: Deadline) -> QueryResult:
    """Where the documents are of several families, the rows of each follow those of the one before."""
    query = named_query(name)
    query.check(parameters)
    merged_models = [merged for merged in dataset.merged_models if "cim" in merged.prefixes]
    if not merged_models:
        raise InputError("named queries need a CIM model, and no document has a CIM namespace")
    if not any(each.family for each in merged_models) and SUBCLASS_OF in named_iris(query.text, dataset.prefixes):
        raise InputError(f"the query {name} needs the class hierarchy, but no document is of a known family")
    text = query.filled(parameters, dataset)
    first, *others = (_answer(merged, text, deadline) for merged in merged_models)
    rows = b"".join((first, *(each.partition(b"\n")[2] for each in others)))
    result = QueryResult(Answer(rows), dataset.prefixes)
    result.warnings = query.warnings(dataset)
    for each in result.warnings:  # to standard error, unless the program has set up logging
        logging.getLogger("cimgraph").warning("cimgraph: warning: %s", each)
    return result


def _answer(merged: MergedModel, text: str, deadline: Deadline) -> bytes:
    derive(merged, named_iris(text, merged.graph.prefixes))
    with explaining_failure():
        return answer_on(merged.graph, text, deadline).content


def _read(name: str, text: str) -> NamedQuery:
    comment = [line[1:].strip() for line in takewhile(lambda line: line.startswith("#"), text.splitlines())]
    prose = [line for line in comment if line and not line.startswith("@")]
    parameters = tuple(Parameter.declared(line) for line in comment if line.startswith("@"))
    return NamedQuery(name, prose[0], " ".join(prose), parameters, text)

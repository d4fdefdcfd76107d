"""From a SHACL result to a finding that says what, where and why."""

import re
from collections.abc import Mapping
from functools import cache, cached_property
from itertools import repeat
from typing import NamedTuple

from cimgraph.cimxml.namespaces import CG
from cimgraph.model.locator import Locator, Place
from cimgraph.rdf.arrays import among
from cimgraph.rdf.literals import number_of
from cimgraph.rdf.paths import Path, follow
from cimgraph.rdf.terms import SH, TYPE, XSD, Literal, Term, compact, local_name, text_of
from cimgraph.shacl.paths import path_of, path_text
from cimgraph.shacl.results import Result
from cimgraph.shacl.shapes import ShapeError
from cimgraph.validation.findings import Evidence, Finding, Severity
from cimgraph.validation.jobs import Job
from cimgraph.validation.rules.rule_files import rule_id, severity_of

_PLACEHOLDER = re.compile(r"\{[?$](\w+)\}")
_LONGEST_QUOTE = 200
# For shapes without sh:message, by the parameter of the constraint.
_EXPECTED = {
    "minCount": "Found {?count} values; expected at least %s.",
    "maxCount": "Found {?count} values; expected at most %s.",
    "class": "Found {?value}; expected an object of class %s.",
    "datatype": "Found {?value}; expected a value of type %s.",
    "nodeKind": "Found {?value}; expected a value of kind %s.",
    "minInclusive": "Found {?value}; expected at least %s.",
    "minExclusive": "Found {?value}; expected more than %s.",
    "maxInclusive": "Found {?value}; expected at most %s.",
    "maxExclusive": "Found {?value}; expected less than %s.",
    "minLength": "Found {?length} characters; expected at least %s.",
    "maxLength": "Found {?length} characters; expected at most %s.",
    "pattern": "Found {?value}; expected a match for %s.",
    "in": "Found {?value}; expected one of %s.",
    "languageIn": "Found {?value}; expected a text in one of the languages %s.",
    "hasValue": "Expected the value %s.",
    "equals": "Found {?value}; expected the same values as %s.",
    "disjoint": "Found {?value}; expected no value that %s has too.",
    "lessThan": "Found {?value}; expected less than %s.",
    "lessThanOrEquals": "Found {?value}; expected no more than %s.",
}


class _Wording(NamedTuple):
    rule: str
    severity: Severity
    template: list[str]  # text and variable names in turn
    path: Path | None
    property: str | None  # the property to show and to look for, where the shape names one


class Describer:
    """Words the results of one job."""

    def __init__(self, job: Job, locator: Locator) -> None:
        self._job = job
        self._shapes = job.shapes
        self._locator = locator
        self._wording = cache(self._new_wording)

    def finding(self, result: Result) -> Finding:
        wording = self._wording(result.shape, result.component, result.constraint, result.message)
        path = result.path if isinstance(result.path, str) else wording.path
        property_ = wording.property if result.path is None else None
        focus, value = self._culprit(result, path)
        if self._job.origin == "release" and path == TYPE:
            if result.constraint:
                path = None  # the shapes give a query this path for want of a real one
            elif referrer := self._referrers.get(focus):
                (focus, property_), value = referrer, focus
        place = self._statement(focus, property_ or path, value)
        written = None if value is None else text_of(value)
        is_surplus = result.component == SH + "MaxCountConstraintComponent"
        if place and isinstance(property_ or path, str) and (value is not None or is_surplus):
            written = place.written
        element = place or self._element(focus)
        class_ = self._locator.class_of(focus) if isinstance(focus, str) else None
        return Finding(
            rule=wording.rule,
            severity=wording.severity,
            message=self._filled(wording.template, result, path, written),
            focus=text_of(focus),
            class_name=class_ and local_name(class_),
            name=self._locator.name_of(focus) if isinstance(focus, str) else None,
            property=path_text(shown, local_name) if (shown := property_ or path) else None,
            value=written,
            file=element.document.file if element else self._job.within.file if self._job.within else None,
            line=element.line if element else None,
            evidence=Evidence(result.shape, result.component, result.focus, property_ or path, result.value),
        )

    def _culprit(self, result: Result, path: Path | None) -> tuple[Term, Term | None]:
        """The object to blame, and the value to quote."""
        focus, value = result.focus, result.value
        if value == focus and path is None:
            return focus, None
        is_named = focus in self._shapes.all(self._root(result.shape), SH + "targetNode")
        if not is_named or self._element(focus) or not (result.constraint or self._job.origin == "release"):
            return focus, value
        # A made-up target: the rule is about what its query or path found, else about the document.
        reached = sorted(map(str, self._values(focus, path))) if path else []
        header = self._job.within.header if self._job.within else None
        found = (term for _, term in sorted((result.variables or {}).items()))
        candidates = (value, *found, *reached, header.iri if header else None)
        real = next((term for term in candidates if term and self._element(term)), focus)
        return real, None if real == value else value

    @cached_property
    def _referrers(self) -> dict[Term, tuple[Term, str]]:
        """For each node without a class, one statement that refers to it."""
        graph = self._job.graph
        lost, terms = graph.lost_nodes(), graph.dictionary.bound_terms
        links: list[tuple[Term, Term, str]] = []
        for name in graph.properties:
            if name != TYPE and among(graph.references(name), lost).any():
                pairs = graph.pairs(name)
                rows = among(pairs.values, lost)
                links += zip(terms(pairs.values[rows]), terms(pairs.subjects[rows]), repeat(name))
        return {value: (subject, name) for value, subject, name in sorted(links, reverse=True)}

    def _values(self, node: Term, path: Path) -> list[Term]:
        graph = self._job.graph
        if isinstance(path, str):
            return graph.values(node, path)
        return graph.dictionary.bound_terms(follow(graph, path, graph.dictionary.codes([node]))[1])

    def _root(self, shape: str) -> str:
        return self._shapes.lineage(shape)[-1]

    def _element(self, node: Term) -> Place | None:
        if not isinstance(node, str):
            return None
        return self._locator.element(node, self._job.within) or self._locator.element(node)

    def _statement(self, focus: Term, path: Path | None, value: Term | None) -> Place | None:
        if not isinstance(focus, str) or path is None:
            return None
        if isinstance(path, str):
            return self._locator.statement(focus, path, value, self._job.within)
        first = path.parts[0]
        is_forward = path.operator == "/" and isinstance(first, str)
        return self._locator.statement(focus, str(first), None, self._job.within) if is_forward else None

    def _filled(self, template: list[str], result: Result, path: Path | None, written: str | None) -> str:
        parts = template.copy()
        terms: Mapping[str, Term | None] = {**(result.variables or {}), "this": result.focus, "value": result.value}
        for position in range(1, len(parts), 2):
            name = parts[position]
            term = terms.get(name)
            if name == "value" and isinstance(term, Literal) and written not in (None, term.text):
                term = Literal(str(written))
            if term is not None:
                parts[position] = self._shown(term, is_computed=name != "value" or path is None)
            elif name == "count" and path:
                parts[position] = str(len(self._values(result.focus, path)))
            elif name == "length" and result.value:
                parts[position] = str(len(text_of(result.value)))
            else:
                parts[position] = path_text(path, local_name) if name == "path" and path else "none"
        return "".join(parts)

    def _shown(self, term: Term, *, is_computed: bool = False) -> str:
        if isinstance(term, Literal):
            number = number_of(term) if is_computed and term.datatype != XSD + "integer" else None
            text = term.text if number is None else f"{number:.7g}"
            return text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "..."
        class_ = self._locator.class_of(term)
        if class_ is None:
            return compact(term, self._job.graph.prefixes).removeprefix("id:") or "an empty reference"
        name = self._locator.name_of(term)
        return f"{local_name(class_)} {term if name is None else repr(name)}"

    def _new_wording(self, shape: str, component: str, constraint: str | None, message: str | None) -> _Wording:
        shapes = self._shapes
        own = shapes.text(constraint, SH + "message") if constraint else None
        template = own or shapes.text(shape, SH + "message") or message or self._default_message(shape, component)
        rule = (shapes.text(constraint, CG + "rule") if constraint else None) or rule_id(shapes, shape)
        parts = _PLACEHOLDER.split(" ".join(template.split()))
        return _Wording(
            rule, severity_of(shapes, shape), parts, path_of(shapes, shape), shapes.text(shape, CG + "property")
        )

    def _default_message(self, shape: str, component: str) -> str:
        kind = local_name(component).removesuffix("ConstraintComponent")
        parameter = kind[:1].lower() + kind[1:]
        if parameter == "closed":
            return "Found {?path}, which this shape does not allow."
        if parameter not in _EXPECTED:
            return self._shapes.text(shape, SH + "description") or f"The {kind} constraint of the shape is not met."
        arguments = list(self._shapes.all(shape, SH + parameter))
        if parameter in ("in", "languageIn"):
            try:
                arguments = self._shapes.items(arguments[0])
            except ShapeError:
                arguments = []
        return _EXPECTED[parameter] % ", ".join(map(self._shown, arguments))

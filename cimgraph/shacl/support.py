"""Which parts of a shapes graph are evaluated. SHACL lets a validator ignore the rest, which would be a false pass."""

import difflib
import re
from collections.abc import Callable, Iterator, Mapping, Set
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from cimgraph.rdf.literals import literal_of
from cimgraph.rdf.terms import RDF, SH, TYPE, XSD, Literal, Term, is_blank, local_name, text_of
from cimgraph.shacl.components import component_parameters
from cimgraph.shacl.shapes import TARGETS, Nodes, ShapeError, Shapes

_DASH = "http://datashapes.org/dash#"


def _terms(names: str, namespace: str = SH) -> frozenset[str]:
    return frozenset(namespace + name for name in names.split())


CONSTRAINTS = _terms("""and class closed datatype disjoint equals expression hasValue in languageIn lessThan
    lessThanOrEquals maxCount maxExclusive maxInclusive maxLength minCount minExclusive minInclusive minLength node
    nodeKind not or pattern property qualifiedValueShape sparql uniqueLang xone""")
_PATHS = _terms("alternativePath inversePath oneOrMorePath zeroOrMorePath zeroOrOnePath")
_QUERIES = _terms("ask select")
_MODIFIERS = _terms("""deactivated declare entailment flags ignoredProperties intersection message namespace
    nodeValidator optional parameter path prefix prefixes propertyValidator qualifiedMaxCount qualifiedMinCount
    qualifiedValueShapesDisjoint severity union validator""")
_WITHOUT_EFFECT = _terms("""annotationProperty annotationValue annotationVarName conforms defaultValue description
    detail focusNode group labelTemplate name order result resultAnnotation resultMessage resultPath resultSeverity
    shapesGraph shapesGraphWellFormed sourceConstraint sourceConstraintComponent sourceShape suggestedShapesGraph
    value""")
# These belong to a rule, a function or JavaScript, which is refused where a shape uses it.
_DETAILS = _terms("condition construct jsFunctionName jsLibrary jsLibraryURL object predicate returnType subject")
_PROPERTIES = CONSTRAINTS.union(TARGETS, _PATHS, _QUERIES, _MODIFIERS, _WITHOUT_EFFECT, _DETAILS)
_CLASSES = _terms("""AbstractResult ConstraintComponent Function JSConstraint JSExecutable JSFunction JSLibrary JSRule
    JSTarget JSTargetType JSValidator NodeShape Parameter Parameterizable PrefixDeclaration PropertyGroup PropertyShape
    ResultAnnotation Rule Severity Shape ShapesGraph SPARQLAskExecutable SPARQLAskValidator SPARQLConstraint
    SPARQLConstructExecutable SPARQLExecutable SPARQLFunction SPARQLRule SPARQLSelectExecutable SPARQLSelectValidator
    SPARQLTarget SPARQLTargetType Target TargetType TripleRule ValidationReport ValidationResult Validator""")
# Of SHACL 1.2, SHACL-AF, SHACL-JS and DASH. They are no slips, so they get no "did you mean".
_OF_OTHER_DIALECTS = _terms("""filterShape js maxListLength memberShape minListLength nodeByExpression nodes
    reificationRequired reifierShape rootClass rule ShapeClass singleLine someValue subsetOf targetWhere uniqueMembers
    uniqueValuesFor values""") | _terms(
    """closedByTypes coExistsWith hasValueIn hasValueWithClass nonRecursive rootClass ShapeClass singleLine stem
    subSetOf symmetric uniqueValueForClass""",
    _DASH,
)
_NODE_KINDS = _terms("BlankNode BlankNodeOrIRI BlankNodeOrLiteral IRI IRIOrLiteral Literal")
_SEVERITIES = _terms("Info Warning Violation")
_SIMPLE_ENTAILMENT = "http://www.w3.org/ns/entailment/Simple"

_LIST = frozenset({RDF + "first", RDF + "rest"})
# A shape that is checked in part passes too much. Under these, that would turn into false findings.
_NEGATING = _terms("expression not qualifiedValueShape xone")
_NESTING = _NEGATING | _LIST | _terms("and intersection node or property sparql union")
_FALLS_WITH = {
    SH + "flags": _terms("pattern"),
    SH + "ignoredProperties": _terms("closed"),
    SH + "qualifiedValueShape": _terms("qualifiedMinCount qualifiedMaxCount"),
}
_PATTERN_PIECE = re.compile(r"\\.|\[(?:\\.|[^\]\\])*\]|.", re.DOTALL)

_Test: TypeAlias = Callable[[Shapes, Term], bool]


class Refusal(NamedTuple):
    node: str  # a shape that has an IRI or a target, or stands below one by sh:property or sh:sparql only
    reason: str


class Evaluable(NamedTuple):
    shapes: Shapes  # to run in place of those given
    refusals: list[Refusal]


class Fault(NamedTuple):
    node: str
    property: str
    reason: str
    value: Term | None = None  # None: all values


@lru_cache(maxsize=256)
def evaluable(shapes: Shapes) -> Evaluable:
    """The shapes without what cannot be evaluated, and a refusal for each such thing. Every engine gets only these."""
    found = [fault for node in shapes.nodes for fault in faults(shapes, node)]
    changed = _with_plain_flags(shapes, {fault.node for fault in found if fault.property == SH + "flags"})
    if not found:
        return Evaluable(Shapes(shapes.nodes | changed) if changed else shapes, [])
    users = _users(shapes)
    for fault in (*found, *_negations_above({fault.node for fault in found}, users)):
        changed[fault.node] = _without(changed.get(fault.node) or shapes[fault.node], fault)
    live = [fault for fault in found if _is_live(shapes, fault, users)]
    refusals = (Refusal(_named(fault.node, users), fault.reason) for fault in live)
    return Evaluable(Shapes(shapes.nodes | changed), list(dict.fromkeys(refusals)))


def _is_iri(_: Shapes, value: Term) -> bool:
    return isinstance(value, str) and not is_blank(value) and value != RDF + "nil"


def _is_boolean(_: Shapes, value: Term) -> bool:
    return isinstance(value, Literal) and (value.text == "true" or value[:2] == ("false", XSD + "boolean"))


def _is_list(shapes: Shapes, value: Term) -> bool:
    return value == RDF + "nil" or shapes[value].keys() >= _LIST


def _is_shape(shapes: Shapes, value: Term) -> bool:
    return RDF + "first" not in shapes[value] and (is_blank(value) or value in shapes.nodes)


def _is_shape_list(shapes: Shapes, value: Term) -> bool:
    try:
        return all(_is_shape(shapes, member) for member in shapes.items(value))
    except ShapeError:
        return False


def _is_severity(_: Shapes, value: Term) -> bool:
    return isinstance(value, str) and (value in _SEVERITIES or not value.startswith(SH))


_KINDS: list[tuple[str, str, _Test]] = [
    ("class datatype targetClass", "one IRI", _is_iri),
    ("disjoint equals lessThan lessThanOrEquals targetObjectsOf targetSubjectsOf", "one property", _is_iri),
    ("closed deactivated qualifiedValueShapesDisjoint uniqueLang", "true or false", _is_boolean),
    ("ignoredProperties in languageIn", "a list", _is_list),
    ("node not qualifiedValueShape", "a shape that is defined", _is_shape),
    ("and or xone", "a list of shapes that are defined", _is_shape_list),
    ("maxExclusive maxInclusive minExclusive minInclusive", "a literal", lambda _, value: isinstance(value, Literal)),
    ("nodeKind", "one of SHACL's six node kinds", lambda _, value: value in _NODE_KINDS),
    ("targetNode", "an IRI or a literal", lambda _, value: not is_blank(value)),
    ("severity", "sh:Violation, sh:Warning or sh:Info", _is_severity),
]
_EXPECTED = {name: (kind, test) for names, kind, test in _KINDS for name in _terms(names)}


def faults(shapes: Shapes, node: str) -> Iterator[Fault]:
    if node.startswith(SH):  # SHACL's own vocabulary
        return
    for name, values in shapes[node].items():
        if name in _EXPECTED:
            kind, test = _EXPECTED[name]
            for value in values:
                if not test(shapes, value):
                    yield Fault(node, name, f"{_shown(name)} is evaluated only with {kind}", value)
        elif name in _SPECIAL:
            for value in values:
                if reason := _SPECIAL[name](shapes, node, name, value):
                    yield Fault(node, name, reason, value)
        elif name not in _PROPERTIES and _is_claimed(name) and name not in component_parameters(shapes):
            yield Fault(node, name, _unknown(name, _PROPERTIES))


def _is_claimed(term: str) -> bool:
    return term.startswith(SH) or term in _OF_OTHER_DIALECTS


def _unknown(term: str, known: Set[str]) -> str:
    by_name = {local_name(each).lower(): each for each in known}
    near = difflib.get_close_matches(local_name(term).lower(), by_name, 1, 0.8)
    if term in _OF_OTHER_DIALECTS or not near:
        return f"{_shown(term)} is not evaluated"
    kind = "property" if known is _PROPERTIES else "class"
    return f"{_shown(term)} is not a SHACL {kind}; did you mean {_shown(by_name[near[0]])}?"


def _shown(term: str) -> str:
    return term.replace(SH, "sh:").replace(_DASH, "dash:")


def _of_type(shapes: Shapes, node: str, name: str, value: Term) -> str:
    is_unknown = isinstance(value, str) and value not in _CLASSES and _is_claimed(value)
    return _unknown(str(value), _CLASSES) if is_unknown else ""


def _of_entailment(shapes: Shapes, node: str, name: str, value: Term) -> str:
    return "" if value == _SIMPLE_ENTAILMENT else f"sh:entailment {text_of(value)} is not applied"


def _of_flags(shapes: Shapes, node: str, name: str, value: Term) -> str:
    if len(shapes.all(node, name)) > 1:
        return "a shape has more than one sh:flags"
    unknown = sorted(set(text_of(value)) - set("imqsx"))
    return f"the flag {unknown[0]!r} is not evaluated; sh:flags may hold i, m, q, s and x" if unknown else ""


def _of_pattern(shapes: Shapes, node: str, name: str, value: Term) -> str:
    """Python would read `[a-z-[aeiou]]` as something else."""
    if "-[" not in text_of(value) or "q" in (shapes.text(node, SH + "flags") or ""):
        return ""
    classes = (re.sub(r"\\.", "", piece) for piece in _PATTERN_PIECE.findall(text_of(value)) if piece[0] == "[")
    return "sh:pattern subtracts character classes, which is not evaluated" * any("-[" in each for each in classes)


def _of_qualified_count(shapes: Shapes, node: str, name: str, value: Term) -> str:
    return "" if SH + "qualifiedValueShape" in shapes[node] else f"{_shown(name)} needs a sh:qualifiedValueShape"


def _of_misplaced(shapes: Shapes, node: str, name: str, value: Term) -> str:
    is_shape = SH + "path" in shapes[node] or not shapes[node].keys().isdisjoint(TARGETS)
    if not is_shape or node in shapes.all(node, SH + "sparql"):
        return ""
    return f"{_shown(name)} is not evaluated on a shape; it belongs under sh:{'path' if name in _PATHS else 'sparql'}"


def _of_annotation(shapes: Shapes, node: str, name: str, value: Term) -> str:
    return "an annotation of a single constraint is not evaluated" * any(each.startswith(SH) for each in shapes[node])


_SPECIAL: dict[str, Callable[[Shapes, str, str, Term], str]] = {
    TYPE: _of_type,
    RDF + "reifies": _of_annotation,
    SH + "entailment": _of_entailment,
    SH + "flags": _of_flags,
    SH + "pattern": _of_pattern,
    **dict.fromkeys(_terms("qualifiedMinCount qualifiedMaxCount"), _of_qualified_count),
    **dict.fromkeys(_PATHS | _QUERIES, _of_misplaced),
}


def _with_plain_flags(shapes: Shapes, refused: Set[str]) -> Nodes:
    """pySHACL knows only the flags i and m, so the others become part of the pattern (XPath functions, 5.6.1.1)."""
    changed: Nodes = {}
    for node, properties in shapes.nodes.items():
        flags = set(text_of(properties[SH + "flags"][0])) if SH + "flags" in properties else None
        if flags and flags - set("im") and node not in refused:
            changed[node] = properties | {
                SH + "flags": [Literal("".join(sorted(flags & set("im"))))],
                SH + "pattern": [_flagged(each, flags) for each in shapes.all(node, SH + "pattern")],
            }
    return changed


def _flagged(pattern: Term, flags: Set[str]) -> Term:
    if not isinstance(pattern, Literal):
        return pattern
    if "q" in flags:
        return Literal(re.escape(pattern.text))
    pieces = _PATTERN_PIECE.findall(pattern.text)
    kept = (piece for piece in pieces if "x" not in flags or piece not in (" ", "\t", "\r", "\n"))
    return Literal("(?s)" * ("s" in flags) + "".join(kept))


_Users: TypeAlias = Mapping[Term, list[tuple[str, str]]]


def _users(shapes: Shapes) -> _Users:
    """For each nested shape or list, the nodes that hold it and their properties."""
    found: dict[Term, list[tuple[str, str]]] = {}
    for node, properties in shapes.nodes.items():
        for name in _NESTING.intersection(properties):
            for value in properties[name]:
                found.setdefault(value, []).append((node, name))
    return found


def _negations_above(partial: set[str], users: _Users) -> Iterator[Fault]:
    waiting = list(partial)
    for node in waiting:
        for user, name in users.get(node, ()):
            if name in _NEGATING:
                yield Fault(user, name, "", node)
            if user not in partial:
                partial.add(user)
                waiting.append(user)


def _without(properties: Mapping[str, list[Term]], fault: Fault) -> dict[str, list[Term]]:
    kept = {name: values for name, values in properties.items() if name not in _FALLS_WITH.get(fault.property, ())}
    if rest := [value for value in kept.pop(fault.property, ()) if fault.value not in (None, value)]:
        kept[fault.property] = rest
    if fault.property == SH + "values":  # all constraints of the shape are about those values
        kept[SH + "deactivated"] = [literal_of(True)]
    return kept


def _is_live(shapes: Shapes, fault: Fault, users: _Users) -> bool:
    """False if the shape would not have run anyway. A term that is not known may be meant as a target."""
    reached, may_be_target = [fault.node], fault.property not in CONSTRAINTS
    for node in reached:
        if not shapes.is_deactivated(node):
            is_targeted = shapes.is_class(node) or any(name.startswith(SH + "target") for name in shapes[node])
            if is_targeted or (may_be_target and node not in users):
                return True
            reached += (user for user, _ in users.get(node, ()) if user not in reached)
    return False


def _named(node: str, users: _Users) -> str:
    found, seen = node, set()
    while is_blank(node) and node in users and node not in seen:
        seen.add(node)
        node, name = users[node][0]
        found = found if name in (SH + "property", SH + "sparql") else node
    return found

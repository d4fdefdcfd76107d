"""All built-in rules of a family as one file of plain SHACL, which needs none of our conventions."""

import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise

from cimgraph.cimxml.namespaces import CG, DOC, PREFIXES
from cimgraph.profiles.families import Family
from cimgraph.profiles.structure import portable_shapes
from cimgraph.profiles.structure.one_graph import one_graph_shapes
from cimgraph.rdf.terms import SH, TYPE, Literal, Term, ntriples
from cimgraph.shacl.shapes import TARGETS, Nodes, Shapes
from cimgraph.shacl.turtle import shapes_turtle
from cimgraph.sparql.dialect import for_oxigraph
from cimgraph.sparql.parser import parse
from cimgraph.sparql.tokens import calls, edited, tokenize
from cimgraph.validation.findings import SEVERITIES
from cimgraph.validation.portable.facts import MODEL, SUPPLIED, fault_property, rules_on_files
from cimgraph.validation.rules.rule_files import family_shapes, rule_id, rules_by_root, unmet_needs

_PLACEHOLDER = re.compile(r"\{[?$](\w+)\}")
_CATEGORY = re.compile(r"\\\\p\{(L[a-z]?)\}(?=[^\[]*\])")  # such as \p{Lu}, in a character class
_TARGET_PATTERNS = {
    SH + "targetClass": "?this a/rdfs:subClassOf* {}",
    SH + "targetNode": "BIND ({} AS ?this)",
    SH + "targetSubjectsOf": "?this {} []",
    SH + "targetObjectsOf": "[] {} ?this",
}
# A tool that skips SPARQL targets, or a model without the facts, would pass in silence.
_GUARDS = f"""@prefix sh: <{SH}> . @prefix cg: <{CG}> .
cg:needs-advanced-features a sh:NodeShape ; sh:targetNode <{MODEL}> ; sh:not [ sh:expression false ] ;
    sh:message "Most rules were skipped. Switch on SHACL's advanced features, as with pyshacl -a." .
cg:needs-derived-facts a sh:PropertyShape ; sh:targetNode <{MODEL}> ; sh:path <{SUPPLIED}> ; sh:minCount 1 ;
    sh:message "Most rules were skipped. Write the model with cimgraph export --derived." ."""


def all_rules_turtle(family: Family, keywords: Sequence[str]) -> str:
    """The rules that apply where some or all of these profiles are supplied."""
    prefixes = PREFIXES | family.namespaces
    rules, on_files = family_shapes(family, {}), rules_on_files(family)
    roots = [
        root
        for root in rules_by_root(rules, family.name)
        if rule_id(rules, root) not in on_files and not unmet_needs(rules.texts(root, CG + "needs"), {*keywords})
    ]
    structure = Shapes.parse(one_graph_shapes(family, keywords), "structure.ttl")
    header = Shapes.parse(
        "".join(portable_shapes(family, "header").values()).replace("shape#", "header-shape#"), "header.ttl"
    )
    nodes = Shapes.parse(_GUARDS, "guards.ttl").nodes
    for shapes, chosen in (rules, roots), (structure, structure.roots), (header, header.roots):
        nodes |= _plain(shapes, chosen, prefixes)
    for rule, severity in ((rule, severity) for rule in sorted(on_files) for severity in SEVERITIES):
        fact = fault_property(rule, severity)
        nodes[f"{fact}-shape"] = {
            CG + "rule": [Literal(rule)],
            SH + "targetSubjectsOf": [fact],
            SH + "path": [fact],
            SH + "nodeKind": [SH + "IRI"],  # the fact's value is a text, so each is reported
            SH + "severity": [SH + severity.title()],
            SH + "message": [Literal("cimgraph found this in the files when it wrote the model; see the value.")],
        }
    return shapes_turtle(Shapes(nodes), prefixes | {"shape": "urn:cimgraph:shape#"})


def _plain(shapes: Shapes, roots: Sequence[str], prefixes: Mapping[str, str]) -> Nodes:
    nodes: Nodes = {}
    for node in dict.fromkeys(each for root in roots for each in shapes.below(root)):
        properties = nodes[node] = {name: values for name, values in shapes[node].items() if name not in TARGETS}
        if SH + "select" in properties:
            properties[SH + "select"] = [_query(each, prefixes) for each in shapes.texts(node, SH + "select")]
        elif SH + "message" in properties and SH + "sparql" not in properties:  # only a query fills in a message
            properties[SH + "message"] = [
                Literal(_PLACEHOLDER.sub(r"[\1]", each)) for each in shapes.texts(node, SH + "message")
            ]
        if node in shapes.parents:
            properties[CG + "rule"] = [Literal(rule_id(shapes, node))]
    holders: dict[Term, str] = {}
    for root in roots:
        if CG + "needs" not in shapes[root]:
            nodes[root] |= {name: values for name, values in shapes[root].items() if name in TARGETS}
            continue
        for old in shapes.all(root, SH + "target"):
            nodes.pop(str(old))
        query, owner = _query(_target_query(shapes, root, prefixes), prefixes), root
        if SH + "path" in shapes[root]:  # property shapes with the same targets share one query
            owner = holders.setdefault(query, f"{root}-targets")
            nodes.setdefault(owner, {TYPE: [SH + "NodeShape"], SH + "property": []})[SH + "property"].append(root)
        target = "_:t" + owner.encode().hex()
        nodes[owner][SH + "target"] = [target]
        nodes[target] = {TYPE: [SH + "SPARQLTarget"], SH + "select": [query]}
    return nodes


def _target_query(shapes: Shapes, root: str, prefixes: Mapping[str, str]) -> str:
    """The shape's targets, if the profiles that it needs were supplied."""
    targets = " UNION ".join(f"{{ {pattern} }}" for pattern in _target_patterns(shapes, root, prefixes))
    needs = [[ntriples(Literal(each)) for each in need.split("|")] for need in shapes.texts(root, CG + "needs")]
    if shapes.one(root, CG + "scope") == CG + "document":
        return f"SELECT DISTINCT ?this {{ {targets} ?this <{DOC}describedIn>/<{DOC}profile> {needs[0][0]} }}"
    supplied = (" UNION ".join(f"{{ <{MODEL}> <{SUPPLIED}> {each} }}" for each in need) for need in needs)
    return f"SELECT DISTINCT ?this {{ {' '.join(supplied)} {targets} }}"


def _target_patterns(shapes: Shapes, root: str, prefixes: Mapping[str, str]) -> Iterator[str]:
    for name, pattern in _TARGET_PATTERNS.items():
        if terms := list(map(ntriples, shapes.all(root, name))):
            yield (
                pattern.format(terms[0])
                if len(terms) == 1
                else f"VALUES ?term {{ {' '.join(terms)} }} {pattern.format('?term')}"
            )
    for target in shapes.all(root, SH + "target"):
        body = parse(shapes.text(target, SH + "select") or "", prefixes).body
        yield f"{body.head} {body.where.text} {body.tail}"


def _query(text: str, prefixes: Mapping[str, str]) -> Literal:
    """With its prefixes, and spelt so that pySHACL, which reads a query with regular expressions, takes it."""
    text = for_oxigraph(text)
    tokens, edits = tokenize(text), []
    for before, token in pairwise(tokens):
        prefix, _, name = token.text.partition(":")
        if token.kind == "name" and re.search("(?i)(ervice|inus|values)$", name):
            edits.append((token.start, token.end, f"<{prefixes[prefix]}{name}>"))
        elif token.kind == "variable" and re.search("(?i)(ervice|inus|^.values)$", token.text):
            edits.append((token.end, token.end, "_"))
        elif token.text[1:] in ("this", "PATH") and before.end == token.start:
            edits.append((token.start, token.start, " "))
        elif token.kind == "string" and "p{" in token.text:
            edits.append((token.start, token.end, _CATEGORY.sub(_characters, token.text)))
        elif token.key == "SELECT" and before.key == "{":
            edits.append((token.end, token.end, " # subquery\n"))
    # rdflib cannot cast 900.0 to an integer.
    for cast in calls([each._replace(key="CAST") if each.text == "xsd:integer" else each for each in tokens], {"CAST"}):
        start = cast.arguments[0][0].start
        edits += (start, start, "REPLACE(STR( "), (cast.end, cast.end, ', "[.][0-9]*$", ""))')
    used = {token.text.partition(":")[0] for token in tokens if token.kind == "name"}
    return Literal(
        "".join(f"PREFIX {each}: <{prefixes[each]}>\n" for each in sorted(used & prefixes.keys())) + edited(text, edits)
    )


def _characters(category: re.Match[str]) -> str:
    """Python's regular expressions know no Unicode categories."""
    return "".join(each for each in map(chr, range(0xD800)) if unicodedata.category(each).startswith(category[1]))

"""Joins on columns give what plain Oxigraph gives, on random queries and graphs."""

import os
import random
from collections import Counter

import pyoxigraph as ox
import pytest

from cimgraph.rdf.graph import Graph
from cimgraph.rdf.oxigraph import rows_of, stored_form
from cimgraph.rdf.stored_quads import quads_of
from cimgraph.rdf.table import Table
from cimgraph.rdf.terms import LANG_STRING, W3C_PREFIXES, XSD, Literal, ntriples
from cimgraph.rdf.values import stored_code
from cimgraph.sparql.evaluation import UnsupportedError, construct, reachable_statements, select
from cimgraph.sparql.evaluation.evaluator import Evaluator
from cimgraph.sparql.evaluation.reading import algebra_of

ROUNDS = int(os.environ.get("CIMGRAPH_FUZZ_ROUNDS", "700"))
PREFIXES = {**W3C_PREFIXES, "": "urn:x:"}
NODES = [f"urn:x:{name}" for name in "abcd"]
LITERALS = [
    *(Literal(text, XSD + "float") for text in ("1", "1.0", "0.5", "-2.5", "0", "NaN", "inf", "1,5", "1e3")),
    *(Literal(text, XSD + "integer") for text in ("1", "01", "-3", "0", "x", "9007199254740993")),
    *(Literal(text, XSD + "decimal") for text in ("0.1", "1.50")),
    *(Literal(text, XSD + "boolean") for text in ("true", "false", "True")),
    *map(Literal, ("", "a", "ab", 'ø"')),
    Literal("a", LANG_STRING, "en"),
    Literal("2024-01-01T00:00:00Z", XSD + "dateTime"),
]
VARIABLES = ["?w", "?x", "?y", "?z"]
CONSTANTS = [":a", ":b", "1", "0", "-3", "0.1", "2.5", "1e0", "true", '"a"', '""']
PATHS = [":p", ":p", ":q", ":q", ":v", ":v", ":v", ":none", "^:p", ":p/:v", ":p|:q", "(:p|:q)/^:p", ":p+", "?r"]
FUNCTIONS = ["!", "-", "ABS", "ROUND", "FLOOR", "STR", "STRLEN", "isIRI", "isLiteral", "isNumeric", "DATATYPE", "LCASE"]
OPERATORS = ["=", "!=", "<", "<=", ">", ">=", "&&", "||", "+", "-", "*", "/"]
OF_TWO = ["COALESCE", "sameTerm", "CONCAT", "CONTAINS", "STRAFTER", "STRBEFORE", "STRENDS"]


def expression(pick, depth):
    if depth == 0:
        return pick(VARIABLES * 4 + CONSTANTS)
    one, other, third = (expression(pick, pick(range(depth))) for _ in range(3))
    return pick(
        [f"({one} {pick(OPERATORS)} {other})"] * 4
        + [f"({pick(FUNCTIONS)}({one}))"] * 2
        + [f"{pick(OF_TWO)}({one}, {other})", f"IF({one}, {other}, {third})", f"({one} IN ({other}, {third}))"]
        + [f"BOUND({pick(VARIABLES)})", f"(NOT EXISTS {{ {pattern(pick)} }})"]
    )


def pattern(pick):
    return f"{pick(VARIABLES * 2 + [':a'])} {pick(PATHS)} {pick(VARIABLES * 4 + CONSTANTS[:3])} ."


def group(pick, depth):
    return " ".join([*[pattern(pick)] * pick([0, 1, 1, 1]), *(element(pick, depth) for _ in range(pick(range(3))))])


def element(pick, depth):
    leaves = [
        pattern(pick),
        f"FILTER({expression(pick, 2)})",
        f"BIND({expression(pick, 2)} AS {pick(VARIABLES)})",
        f"VALUES {pick(VARIABLES)} {{ :a {pick(['UNDEF', '1', ':b'])} }}",
    ]
    if depth == 0 or pick([True, False]):
        return pick(leaves)
    inner = group(pick, depth - 1)
    forms = [f"OPTIONAL {{ {inner} }}"] * 3 + [f"{{ {inner} }}", f"MINUS {{ {inner} }}", f"FILTER EXISTS {{ {inner} }}"]
    return pick([*forms, f"{{ {inner} }} UNION {{ {group(pick, depth - 1)} }}", f"{{ {query(pick, inner)} }}"])


def query(pick, body):
    total = f"({pick(['COUNT', 'COUNT', 'SUM', 'AVG'])}({pick(['', 'DISTINCT '])}?y) AS ?z)"
    return pick(
        [f"SELECT {pick(['', 'DISTINCT'])} ?x ?z {{ {body} }}", f"SELECT * {{ {body} }}"] * 2
        + [f"SELECT ?x {total} {{ {body} }} GROUP BY ?x {pick(['', 'HAVING(COUNT(*) > 1)'])}"]
        + [f"SELECT {total} {{ {body} }}"]
    )


def random_triples(pick):
    links = {(pick(NODES), pick(["urn:x:p", "urn:x:q"]), pick(NODES)) for _ in range(9)}
    return sorted(links | {(pick(NODES), "urn:x:v", pick(LITERALS)) for _ in range(7)}, key=str)


def plainly(quads, text, dictionary):
    store = ox.Store()
    store.load("".join(quads), ox.RdfFormat.N_QUADS)
    names, rows = rows_of(store.query(text, prefixes=PREFIXES).serialize(format=ox.QueryResultsFormat.TSV))
    return bag(names, [[stored_code(dictionary, term) for term in row] for row in rows], dictionary)


def bag(names, rows, dictionary):
    return Counter(frozenset((n, dictionary.term(c)) for n, c in zip(names, row, strict=True) if c) for row in rows)


def lines(triples):
    return [f"{ntriples(subject)} <{name}> {stored_form(value)} .\n" for subject, name, value in triples]


def agrees(triples, text):
    """False for a query that is invalid, or left to Oxigraph."""
    graph = Graph([Table.from_triples(triples)], PREFIXES)
    dictionary = graph.dictionary
    try:
        expected = plainly(lines(triples), text, dictionary)
        algebra = algebra_of(text, PREFIXES)
        found, reached = Evaluator(graph).answer(algebra), reachable_statements(graph, algebra)
    except (SyntaxError, UnsupportedError):
        return False
    rows = [[int(found[name][row]) for name in algebra.names] for row in range(found.size)]
    assert bag([name[1:] for name in algebra.names], rows, dictionary) == expected, (text, triples)
    quads = (
        each for name, pairs in reached.items() for each in quads_of(dictionary, name, pairs.subjects, pairs.values)
    )
    assert plainly(quads, text, dictionary) == expected, ("on the reachable statements", text, triples)
    return True


def test_random_queries(monkeypatch):
    monkeypatch.setattr("cimgraph.sparql.evaluation.evaluator._MANY_ROWS", 2)
    picks = (random.Random(seed).choice for seed in range(ROUNDS))
    assert sum(agrees(random_triples(pick), query(pick, group(pick, 2))) for pick in picks) > ROUNDS / 2


@pytest.mark.parametrize(
    "call",
    [f"?x {name} ?y" for name in OPERATORS] + [f"{name}(?x)" for name in FUNCTIONS] + [f"{f}(?x, ?y)" for f in OF_TWO],
)
def test_each_function_on_every_pair_of_values(call):
    triples = [("urn:x:a", "urn:x:v", value) for value in (*LITERALS, "urn:x:a", "urn:x:b")]
    assert agrees(triples, f"SELECT * {{ :a :v ?x {{ :a :v ?y }} UNION {{ }} BIND({call} AS ?z) }}")


@pytest.mark.parametrize("name", ["MIN", "MAX", "SUM", "AVG", "COUNT"])
@pytest.mark.parametrize("values", ["", "UNDEF 1", "3 -1 2", "2e0 -1e0", "1 0.5 2e0", "'b' 'a'", ":b :a", ":a 'a' 1"])
def test_aggregates(name, values):
    assert agrees([], f"SELECT ({name}(?x) AS ?z) {{ VALUES ?x {{ {values} }} }}")


def test_a_path_of_length_zero_stays_on_its_node():
    """SPARQL 1.1, 18.4: also on one that has no such property."""
    triples = [("urn:x:a", "urn:x:v", "urn:x:b"), ("urn:x:c", "urn:x:v", "urn:x:d"), ("urn:x:d", "urn:x:p", "urn:x:b")]
    assert agrees(triples, "SELECT * { ?x :v ?y . ?y :p* ?z }")
    assert agrees(triples, "SELECT * { ?x :v/:p? :b }")


@pytest.mark.parametrize("condition", ["?x = ?z", "?x = ?z || ?y = ?w", "(?x = ?w && ?y != ?z) || (?x = ?w && ?y = 1)"])
def test_parts_that_only_a_filter_links(condition):
    for seed in range(15):
        text = f"SELECT * {{ ?x :p|:v ?y . ?z :q ?u OPTIONAL {{ ?z :p|:v ?w }} FILTER({condition}) }}"
        assert agrees(random_triples(random.Random(seed).choice), text)


@pytest.mark.parametrize("arguments", ['"^A.$", "i"', '"^a$"', '"("', '"a b", "x"', '"."'])
def test_a_regular_expression_on_many_texts(monkeypatch, arguments):
    monkeypatch.setattr("cimgraph.sparql.evaluation.functions._MANY_TEXTS", 2)
    triples = [("urn:x:a", "urn:x:v", value) for value in (*LITERALS, "urn:x:a", Literal("a\n"))]
    assert agrees(triples, f"SELECT * {{ :a :v ?x BIND(REGEX(?x, {arguments}) AS ?z) }}")


def test_order_limit_and_offset():
    graph = Graph([], PREFIXES)
    rows = select(
        graph, "SELECT ?x { VALUES (?x ?y) { (:a 2) (:b 10) (:c UNDEF) (:d 2.5) } } ORDER BY DESC(?y) OFFSET 1"
    )
    assert rows == [("urn:x:d",), ("urn:x:a",), ("urn:x:c",)]
    assert select(graph, "SELECT ?x { VALUES ?x { :b :a :c } } ORDER BY ?x LIMIT 1") == [("urn:x:a",)]


def test_construct_leaves_out_what_is_unbound():
    graph = Graph(
        [Table.from_triples([("urn:x:a", "urn:x:v", LITERALS[2]), ("urn:x:b", "urn:x:v", LITERALS[7])])], PREFIXES
    )
    table = construct(graph, "CONSTRUCT { ?x :twice ?z } { ?x :v ?y BIND(2 * ?y AS ?z) }")
    assert list(table) == [("urn:x:a", "urn:x:twice", Literal("1.0", XSD + "double"))]


def test_the_order_of_rows_does_not_depend_on_what_was_loaded_before():
    earlier = Table.from_triples([(f"urn:y:{name}", "urn:x:p", "urn:y:z") for name in "cba"])
    earlier.pairs("urn:x:p")
    graph = Graph([Table.from_triples([(f"urn:y:{name}", "urn:x:p", "urn:y:z") for name in "abc"])], PREFIXES)
    assert select(graph, "SELECT DISTINCT ?x { ?x :p <urn:y:z> }") == [(f"urn:y:{name}",) for name in "abc"]

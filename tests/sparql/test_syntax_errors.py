"""Each query has one slip, and ^ marks the place that the error must name."""

import pytest

from cimgraph.errors import InputError
from cimgraph.sparql.running import check_query

PREFIXES = {"cim": "urn:cim#"}
SLIPS = [
    ("SELECT ?n {\n  ?s a cim:Bay\n     ^cim:name ?n }", 'a ";" is missing before "cim:name"'),
    ("SELECT ?n { ?s a cim:Bay ^?t cim:name ?n }", 'a "." is missing before "?t"'),
    ("SELECT ?n { ?s a cim:Bay ^. cim:name ?n }", 'this "." should be a ";"'),
    ("SELECT ?n { ?s a cim:Bay ^; ?t cim:name ?n }", 'this ";" should be a "."'),
    ("SELECT ?n { ?s a cim:Bay ^, cim:name ?n }", 'this "," should be a ";"'),
    ("SELECT ?n { ?s a cim:Bay ^cim:name ?n . ?s cim:x ?x cim:y ?y }", 'a ";" is missing before "cim:name"'),
    ("SELECT ?a^, ?b, ?c { ?a ?b ?c }", "no comma goes between these"),
    ("SELECT ?s { ?s a ^}", 'a variable or value is missing after "a"'),
    ("SELECT ?s ^{ ?s ?p ?o", 'this "{" lacks its "}"'),
    ("SELECT ?s { ?s ?p ?o FILTER^(?o > 1 }", 'this "(" lacks its ")"'),
    ("SELECT ?s { ?s ?p ?o } ^}", 'this "}" closes nothing'),
    ("SELECT ?s { ?s ?p ?o }^;", '";" is not expected here'),
    ('SELECT ?s { ?s ?p ^"North }', 'this text lacks its closing "'),
    ("SELECT ?s { ?s ?p ^\u201cNorth\u201d }", "straight quotes"),
    (r'SELECT ?s { ?s ?p ?o FILTER REGEX(?o, ^"\d+") }', "write a backslash in a text twice"),
    ("^SELCT ?s { ?s ?p ?o }", "did you mean SELECT?"),
    ("SELECT ?s { ?s ?p ?o ^OPTINAL { ?s ?q ?r } }", "did you mean OPTIONAL?"),
    ("SELECT ?s { ?s ?p ?o FILTER CONTAINS(?o ^'a') }", 'a "," is missing'),
    ("SELECT ?s { ?s ?p ?o } ORDER ^?s", "BY is missing after ORDER"),
    ("SELECT ?s { ?s ?p ?o } ORDER BY ?s ^DESC", "write DESC(?s)"),
    ("SELECT ?s { ?s ?p ?o } LIMIT 5 ^ORDER BY ?s", "ORDER is out of place"),
    ("SELECT ?s { ?s ?p ?o ^LIMIT 5 }", "LIMIT is out of place"),
    ("SELECT ?s { ?s ?p ?o FILTER(?o ^== 1) }", 'write "=" for "=="'),
    ("SELECT ?s { ?s ?p ?o FILTER(?o ^<> 1) }", 'write "!=" for "<>"'),
    ("SELECT ?s { ?s ?p ?o FILTER(?o > 1 && ?o != 3 ^AND ?o < 5) }", 'write "&&" for "AND"'),
    ("SELECT ?s { ?s ?p ?o FILTER(?o ^LIKE 'a%') }", "use CONTAINS or REGEX"),
    ("SELECT ?s { ?s ?p ?o FILTER(^lower(?o) = 'a') }", 'write "LCASE" for "lower"'),
    ("SELECT ?s { ?s ?p ?o FILTER(^sqrt(?o) = 2) }", 'there is no function "sqrt"'),
    ("SELECT ?s { ?s ?p ?o FILTER ^?o > 1 }", "what follows FILTER needs round brackets"),
    ("SELECT ?s { ?s ?p ?o OPTIONAL ^?s ?q ?r }", "what follows OPTIONAL needs curly brackets"),
    ("SELECT ?s { ?s ?p ?o ^NOT EXISTS { ?o ?p ?s } }", "FILTER is missing before NOT"),
    ("SELECT ^COUNT(?s) { ?s ?p ?o }", "write (COUNT(?s) AS ?name), with the brackets"),
    ("SELECT ?p ^COUNT(?s) AS ?n { ?s ?p ?o } GROUP BY ?p", "write (COUNT(?s) AS ?n), with the brackets"),
    ("SELECT (COUNT(?s)^) { ?s ?p ?o }", '"AS ?name" is missing'),
    ("SELECT ?p ^?o (COUNT(?s) AS ?n) { ?s ?p ?o } GROUP BY ?p", "?o is selected but not grouped"),
    ("SELECT ^?p (COUNT(?s) AS ?n) { ?s ?p ?o }", "?p is selected but not grouped"),
    ("SELECT ^* { ?s ?p ?o } GROUP BY ?p", "SELECT * does not go with GROUP BY"),
    ("SELECT ?s { ?s ?p ?o ^BIND(?o + 1 AS ?o) }", "?o has a value already"),
    ("SELECT ?line { ^line a cim:Bay }", 'a "?" is missing before "line"'),
    ("SELECT ?s { ?s a ^Substation }", '"Substation" needs a prefix'),
    ("SELECT ?s { ?s ^Switch.open true }", '"Switch.open" needs a prefix'),
    ("SELECT ?s { ?s cim:name ^North }", "quotes if it is text"),
    ("SELECT ^WHERE { ?s ?p ?o }", 'variables or "*" are missing after SELECT'),
    ("PREFIX ^ex <urn:ex#> ASK {}", 'a ":" is missing after "ex"'),
    ("^@prefix ex: <urn:ex#> . ASK {}", 'write "PREFIX" for "@prefix"'),
    ("^// all of it\nASK {}", 'write "#" for "//"'),
    ("SELECT ?s { ?s ?p ?o } LIMIT^", "the query ends too early"),
]


@pytest.mark.parametrize(("marked", "says"), SLIPS)
def test_the_place_and_the_slip(marked, says):
    before = marked.partition("^")[0].split("\n")
    with pytest.raises(InputError) as raised:
        check_query(marked.replace("^", ""), PREFIXES)
    assert str(raised.value).startswith(f"query:{len(before)}: invalid SPARQL at column {len(before[-1]) + 1}: ")
    assert says in raised.value.cause


@pytest.mark.parametrize(
    ("query", "says"),
    [
        ("ASK {\n?s a CIM:Bay }", "query:2: the prefix CIM: is not declared; did you mean cim:?"),
        ("ASK { urn:uuid:1 ?p ?o }", "query:1: write the IRI that starts with urn: between < and >"),
        ("# nothing", "query: invalid SPARQL: the query is empty"),
        ("PREFIX ex: <urn:ex#> INSERT DATA {}", "query: updates are not run: cimgraph never changes a model"),
    ],
)
def test_other_refusals(query, says):
    with pytest.raises(InputError) as raised:
        check_query(query, PREFIXES)
    assert str(raised.value) == says


def test_a_query_that_lacks_any_one_word_is_explained():
    query = """PREFIX ex: <urn:ex#> SELECT ?p ( COUNT ( ?s ) AS ?n ) { ?s a cim:Bay ; ?p [ ex:q 'a' , 1 ] .
        OPTIONAL { ?s ?p ?o } FILTER ( ! BOUND ( ?o ) && NOT EXISTS { ?s ex:p ?s } ) BIND ( 1 AS ?x ) }
        GROUP BY ?p ORDER BY DESC ( ?n )"""
    words = query.split()
    refused = 0
    for at in range(len(words)):
        for damaged in words[:at], words[at:], words[:at] + words[at + 1 :]:
            try:
                check_query(" ".join(damaged), PREFIXES)
            except InputError as error:
                refused += "expected one of" not in error.cause
    assert refused > 2.5 * len(words)

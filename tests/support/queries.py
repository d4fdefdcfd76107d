"""Random SPARQL patterns on small random graphs."""

from hypothesis import strategies as st

from cimgraph.rdf.terms import SUBCLASS_OF, TYPE

NODES = [f"urn:n:{name}" for name in "abcd"]
PROPERTIES = ["urn:p:p", "urn:p:q", TYPE, SUBCLASS_OF]

variables = st.sampled_from(["?w", "?x", "$y", "?z"])
terms = st.one_of(variables, variables, st.sampled_from(NODES).map("<{}>".format))
paths = st.sampled_from(
    ["<urn:p:p>", "<urn:p:q>", "a", "^<urn:p:p>", "<urn:p:p>/^<urn:p:q>", "<urn:p:p>|<urn:p:q>", "a/rdfs:subClassOf*"]
)
patterns = st.builds("{} {} {} .".format, terms, paths, terms)
leaves = st.one_of(
    patterns,
    patterns,
    st.builds("FILTER(!BOUND({}))".format, variables),
    st.builds("FILTER({} != {})".format, variables, terms),
    st.builds(
        "FILTER(({0} != {1} && BOUND({2})) || ({0} != {1} && {2} = {3}))".format, variables, terms, variables, terms
    ),
    st.builds("FILTER NOT EXISTS {{ {} <urn:p:p> {} }}".format, variables, variables),
    st.builds("VALUES {} {{ <urn:n:a> UNDEF }}".format, variables),
    st.builds("{{ BIND({} AS {}) }}".format, terms, variables),
)


def nested(inner):
    group = st.lists(inner, min_size=1, max_size=3).map(" ".join)
    forms = [
        "OPTIONAL {{ {} }}",
        "{{ {} }}",
        "MINUS {{ {} }}",
        "FILTER NOT EXISTS {{ {} }}",
        "{{ SELECT ?x ?z {{ {} }} }}",
    ]
    return st.builds(str.format, st.sampled_from(forms), group) | st.builds(
        "{{ {} }} UNION {{ {} }}".format, group, group
    )


triples = st.sets(st.tuples(*map(st.sampled_from, (NODES, PROPERTIES, NODES))), min_size=10, max_size=20)
elements = st.lists(st.recursive(leaves, nested, max_leaves=5), max_size=4).map(" ".join)
group_bodies = st.builds("{} {}".format, patterns, elements)

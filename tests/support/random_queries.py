"""Seeded random queries on small random graphs, with unbound variables, type errors, NaN and empty groups."""

from random import Random

from cimgraph.rdf.terms import SUBCLASS_OF, TYPE, XSD, Literal, ntriples

PREFIXES = {"": "urn:x:", "xsd": XSD, "rdfs": SUBCLASS_OF.removesuffix("subClassOf")}
NODES = [f"urn:x:{name}" for name in "abcd"]
STRINGS = [Literal("a"), Literal("A"), Literal("b")]
NUMBERS = [
    *(Literal(text, XSD + "double") for text in ("1", "1.0", "0", "-0", "NaN", "2.5", "3,3")),
    *(Literal(text, XSD + "integer") for text in ("1", "0")),
    Literal("2.5", XSD + "decimal"),
    Literal("true", XSD + "boolean"),
]
VALUES = {
    **dict.fromkeys(("urn:x:p", "urn:x:q", TYPE, SUBCLASS_OF), (*NODES, "_:e")),
    "urn:x:name": STRINGS,
    "urn:x:size": [*NUMBERS, STRINGS[0], NODES[0]],
}
VARIABLES = ["?w", "?x", "?y", "?z"]
GRAPHS = ["urn:x:g", "urn:x:h"]

_PATHS = [":p", ":p", ":q", ":q", "a", "^:p", ":p/^:q", "a/rdfs:subClassOf*", ":p*", ":q+", ":p?", "(:p|^:q)", "?p"]
_EQUALITIES = [
    *("{0} = {1}", "{1} = {0} && ?x != ?y", "sameTerm({0}, {1})", "LCASE({0}) = LCASE({1})", "{0} * 1 = {1}"),
    *("{1} IN ({0}, ?x, {0})", "({1} = {0} && ?x != ?y) || (?x = {1} && ?y = {0})", "{1} = {0} || {1} = 1"),
    *("{1} IN ('a', :a, :b)", "{1} = 'A' && {0} != {1}"),
]
_TESTS = [
    *("{0} = {1}", "{0} = {1}", "{0} = {2}", "{2} = {0}", "{0} != {1}", "{0} < {1}", "sameTerm({0}, {1})"),
    *("BOUND({0})", "!BOUND({0})", "isIRI({0})", "LCASE({0}) = LCASE({1})", "STR({0}) = STR({1})", "{0} + 1 = {1}"),
    *("{0} IN (:a, <urn:x:a>, 'a', :b)", "{0} = :a || {0} = 'b'", "{0} = :a || {1} = :b", "{0} NOT IN (:a)"),
    *("{0} != {1} && {0} = {2}", "!({0} = {1})", "COALESCE({0}, :a) = {1}", "{0} = {1} && {1} != :c || {0} = :c"),
]


def random_triples(random: Random, size=30):
    properties = random.choices(list(VALUES), k=size)
    return sorted({(random.choice([*NODES, "_:e"]), name, random.choice(VALUES[name])) for name in properties}, key=str)


def quads(triples, graph=None):
    end = f"<{graph}> ." if graph else "."
    return "".join(f"{ntriples(subject)} <{name}> {ntriples(value)} {end}\n" for subject, name, value in triples)


class RandomQueries:
    def __init__(self, random: Random):
        self.random, self.choice = random, random.choice

    def query(self):
        start = self.choice([self.pattern, self.pattern, self.comparison])()
        group = f"{{ {start} {self.elements(self.choice([1, 2]), fewest=0)} }}"
        key, other = self.random.sample(VARIABLES, 2)
        return self.choice(
            [
                f"SELECT * {group}",
                f"SELECT * {group}",
                f"SELECT {' '.join(VARIABLES)} ?v {group}",
                f"SELECT DISTINCT {key} {group}",
                f"SELECT {key} (COUNT({other}) AS ?n) (COUNT(*) AS ?m) {group} GROUP BY {key}",
                f"SELECT (SUM({key}) AS ?sum) (COUNT(DISTINCT {other}) AS ?n) {group}",
                f"SELECT {key} (EXISTS {{ {self.elements(0)} }} AS ?e) {group}",
                f"SELECT * {group} VALUES {key} {{ :a :b 'a' }}",
                f"CONSTRUCT {{ {key} :r {other} }} {group}",
                f"DESCRIBE {key} :d {group}",
                f"ASK {group}",
            ]
        )

    def variable(self):
        return self.choice([*VARIABLES, *VARIABLES, "?v"])

    def constant(self):
        return self.choice([":a", ":b", ":c", ":absent", "'a'", "1", "1e0", "0"])

    def pattern(self):
        subject = self.choice([*VARIABLES, *VARIABLES, *VARIABLES, ":a", "[]"])
        if self.random.random() < 0.3:
            path, constants = self.choice([(":name", ["'a'"]), (":size", ["1e0", "1"])])
            return f"{subject} {path} {self.choice([*VARIABLES, '?v', '?v', '?u', '?u', *constants])} ."
        return f"{subject} {self.choice(_PATHS)} {self.choice([*VARIABLES, *VARIABLES, ':b', ':absent'])} ."

    def comparison(self):
        """Two patterns that only a condition joins."""
        one, other = self.random.choices([":name", ":size", ":size", ":p"], k=2)
        test = self.choice(_EQUALITIES).format("?u", "?v")
        second = f"{self.choice(['?y', '?y', '?x'])} {other} ?v FILTER({test}) {self.elements(0, fewest=0, most=1)}"
        keyword = self.choice([None, "OPTIONAL", "FILTER EXISTS", "FILTER NOT EXISTS"])
        first = self.choice(
            ["?x {} ?u .", "?x {} ?u .", "?x {} ?w BIND(?w + 0 AS ?u)", "?x :q ?w OPTIONAL {{ ?x {} ?u }}"]
        )
        return first.format(one) + f" {keyword} {{ {second} }}" if keyword else f"{first.format(one)} {second}"

    def elements(self, depth, fewest=1, most=3):
        return " ".join(self.element(depth) for _ in range(self.random.randint(fewest, most)))

    def group(self, depth):
        return f"{{ {self.pattern() * (self.random.random() < 0.8)} {self.elements(depth - 1, most=2)} }}"

    def element(self, depth):
        kind = self.random.random()
        if depth > 0 and kind < 0.45:
            return self.nested(depth)
        if kind < 0.72:
            return self.pattern()
        if kind < 0.92:
            one, other = self.random.sample([*VARIABLES, "?u", "?v", "?v", "?u"], 2)
            return f"FILTER({self.choice(_TESTS).format(one, other, self.constant())})"
        if kind < 0.96:
            return f"VALUES {self.variable()} {{ :a {self.choice(['UNDEF', ':b', ':absent', '1'])} }}"
        value = self.choice([self.variable(), self.constant(), f"{self.variable()} + 1"])
        return f"BIND({value} AS {self.choice(['?u', '?v', '?z'])})"

    def nested(self, depth):
        group, key, other = self.group(depth), *self.random.sample(VARIABLES, 2)
        return self.choice(
            [
                *(f"{keyword} {group}" for keyword in ("OPTIONAL", "OPTIONAL", "OPTIONAL", "MINUS", "")),
                *(f"FILTER {keyword} {group}" for keyword in ("EXISTS", "NOT EXISTS", "NOT EXISTS")),
                f"FILTER({key} = :a || NOT EXISTS {group})",
                f"GRAPH {self.choice(['?g', ':g'])} {group}",
                f"{group} UNION {self.group(depth)}",
                f"{{ SELECT {self.choice(['', 'DISTINCT'])} {key} {other} {group} }}",
                f"{{ SELECT {key} (COUNT({other}) AS ?v) {group} GROUP BY {key} }}",
                f"{{ SELECT (COUNT({key}) AS ?u) {group} }}",
                f"{{ SELECT DISTINCT {key} {{ {key} :p {other} FILTER(isIRI({key})) }} ORDER BY {key} LIMIT 2 }}",
            ]
        )

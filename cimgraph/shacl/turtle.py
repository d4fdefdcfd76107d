"""Writing a shapes graph as Turtle that people can read."""

from collections import Counter
from collections.abc import Mapping

from cimgraph.rdf.terms import RDF, STRING, TYPE, Literal, Term, is_blank, ntriples
from cimgraph.rdf.writing import speller, trig
from cimgraph.shacl.shapes import Shapes


def shapes_turtle(shapes: Shapes, prefixes: Mapping[str, str]) -> str:
    """Lists, and blank nodes that are used once, stand where they are used."""
    spelt = speller(prefixes)
    uses = Counter(value for properties in shapes.nodes.values() for values in properties.values() for value in values)

    def is_nested(term: Term) -> bool:
        return is_blank(term) and uses[term] == 1

    def value_text(term: Term, indent: str) -> str:
        if term == RDF + "nil" or (is_nested(term) and RDF + "first" in shapes[term]):
            return f"({' '.join(value_text(each, indent) for each in shapes.items(term))})"
        if is_nested(term):
            return f"[ {described(term, indent + '    ')} ]"
        if isinstance(term, Literal) and term.datatype == STRING and "\n" in term.text:
            return '"""' + "\n".join(ntriples(Literal(line))[1:-1] for line in term.text.split("\n")) + '"""'
        return spelt(term)

    def described(node: Term, indent: str) -> str:
        return f" ;\n{indent}".join(
            f"{'a' if name == TYPE else spelt(name)} {', '.join(value_text(each, indent) for each in values)}"
            for name, values in shapes[node].items()
            if values
        )

    blocks = (f"\n{spelt(node)} {described(node, '    ')} .\n" for node in shapes.nodes if not is_nested(node))
    return "".join((*trig((), prefixes), *blocks))

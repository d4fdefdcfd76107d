"""Writes structural shapes as Turtle."""

import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager

from cimgraph.cimxml.namespaces import PREFIXES
from cimgraph.profiles.structure.rules import STRUCTURAL_RULES
from cimgraph.rdf.terms import Literal, local_name, namespace_of, ntriples

_SHAPE = "urn:cimgraph:shape#"
_SEVERITIES = {rule.id: "sh:" + rule.severity.title() for rule in STRUCTURAL_RULES}
_PLAIN_NAME = re.compile(r"[A-Za-z_]([\w.-]*\w)?", re.ASCII)


def quoted(text: str) -> str:
    return ntriples(Literal(text))


def listing(words: Iterable[str], conjunction: str = "or") -> str:
    """
    >>> listing(["EQ", "OP", "SC"])
    'EQ, OP or SC'
    """
    *most, last = list(words) or [""]
    return f"{', '.join(most)} {conjunction} {last}" if most else last


class ShapesText:
    """`portable` shapes are for other tools, which fill no placeholders in the messages of SHACL Core."""

    def __init__(self, namespaces: Mapping[str, str], *, portable: bool = False) -> None:
        self.portable = portable
        fixed = {prefix: PREFIXES[prefix] for prefix in ("rdf", "sh", "cg")} | {"shape": _SHAPE}
        self._prefixes: dict[str, str] = {}
        for prefix, namespace in ({**namespaces} | fixed).items():
            self._prefixes.setdefault(namespace, prefix)
        self._fixed = fixed
        self._shapes: dict[str, str] = {}
        self._annotation = self._target = ""

    @contextmanager
    def annotated(self, annotation: str) -> Iterator[None]:
        """The shapes that are added meanwhile get these statements too."""
        self._annotation = annotation
        yield
        self._annotation = ""

    @contextmanager
    def retargeted(self, target: str) -> Iterator[None]:
        """The shapes that are added meanwhile get this target, if it is not empty, in place of their own."""
        self._target = target
        yield
        self._target = ""

    def term(self, iri: str) -> str:
        prefix, name = self._prefixes.get(namespace_of(iri)), local_name(iri)
        return f"{prefix}:{name}" if prefix and _PLAIN_NAME.fullmatch(name) else f"<{iri}>"

    def label(self, iri: str) -> str:
        """The term for people: CIM terms by their bare name."""
        return self.term(iri).removeprefix("cim:")

    def hint(self, wrong: str, meant: str) -> str:
        if local_name(wrong) == local_name(meant):
            return f"Did you mean {local_name(meant)} in the namespace {namespace_of(meant)}?"
        return f"Did you mean {self.label(meant)}?"

    def members(self, iris: Iterable[str]) -> str:
        return f"({' '.join(map(self.term, sorted(set(iris))))})"

    def classes(self, iris: Iterable[str]) -> str:
        return "sh:targetClass " + ", ".join(map(self.term, sorted(set(iris))))

    def subjects_of(self, iri: str) -> str:
        return f"sh:targetSubjectsOf {self.term(iri)}"

    def inverse(self, iri: str) -> str:
        return f"[ sh:inversePath {self.term(iri)} ]"

    def class_or_only(self, iri: str, excused: Iterable[str]) -> str:
        """The constraint to be of the class, unless a node has no class or only excused ones."""
        return f"sh:or ( [ sh:class {self.term(iri)} ] [ sh:path rdf:type ; sh:in {self.members(excused)} ] )"

    @staticmethod
    def either(paths: list[str]) -> str:
        return paths[0] if len(paths) == 1 else f"[ sh:alternativePath ({' '.join(paths)}) ]"

    def add(
        self, rule: str, about: str, *, target: str, path: str = "", constraint: str, message: str, found: str = ""
    ) -> None:
        """Add a shape on the class or property `about`; `found` ends its message."""
        name = stem = f"{rule}-{re.sub(r'[^A-Za-z0-9]+', '_', local_name(about))}"
        while name in self._shapes:
            name = f"{stem}-{len(self._shapes)}" if name == stem else name + "_"
        if found and not self.portable:
            message = f"{message}; found {found}"
        lines = [
            f"shape:{name} a sh:{'PropertyShape' if path else 'NodeShape'}",
            f"cg:rule {quoted(rule)}",
            # Names the property in findings whose path is no plain property.
            *([f"cg:property {self.term(about)}"] if path.startswith("[") else []),
            f"sh:severity {_SEVERITIES[rule]}",
            *filter(None, (self._annotation, self._target or target)),
            *([f"sh:path {path}"] if path else []),
            constraint,
            f"sh:message {quoted(message if message.endswith('?') else message + '.')}",
        ]
        self._shapes[name] = " ;\n    ".join(lines) + " .\n"

    def __str__(self) -> str:
        declared = {prefix: namespace for namespace, prefix in self._prefixes.items()} | self._fixed
        head = "".join(f"@prefix {prefix}: <{namespace}> .\n" for prefix, namespace in declared.items())
        return "\n".join((head, *self._shapes.values()))

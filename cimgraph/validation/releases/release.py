"""A release: its shapes files, each with a profile and a scope, and its profiles."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from cimgraph.cimxml.sources import Source
from cimgraph.profiles.namespaces import moved_text, moved_vocabulary
from cimgraph.profiles.vocabulary import Vocabulary, merge
from cimgraph.rdf.terms import SH
from cimgraph.shacl.cache import cached_shapes
from cimgraph.shacl.shapes import TARGETS, Nodes, Shapes
from cimgraph.validation.releases.descriptions import PublishedProfile, file_name, profiles_by_prof, vocabulary_of

SCOPES = ("document", "header", "merged", "none")


@dataclass(frozen=True, eq=False)
class ShapesFile:
    source: Source
    profile: str  # a key of its release's `keywords`, or the name of a profile that lists the file
    scope: str
    needs: Sequence[str] = ()
    resolve: bool = False
    per_authority: bool = False
    reason: str = ""
    hierarchy: bool | None = False  # whether its shapes see the class hierarchy; None: if they seem to need it
    only_referrers: bool = False  # see `on_referrers`
    moves: Mapping[str, str] = field(default_factory=dict)  # from its namespaces to those that the model uses

    @property
    def name(self) -> str:
        return file_name(self.source)

    @cached_property
    def shapes(self) -> Shapes:
        content = self.source.read_bytes()
        if self.moves:
            content = moved_text(content.decode("latin-1"), self.moves).encode("latin-1")
        shapes = cached_shapes(content, self.name)
        return _on_referrers(shapes) if self.only_referrers else shapes

    def on_referrers(self) -> "ShapesFile":
        """Its limits on how many objects may refer to one. That one is mostly in another document, so no target."""
        return replace(self, scope="merged", only_referrers=True)

    def needs_hierarchy(self, vocabulary: Vocabulary) -> bool:
        """A file that targets both a class and its subclass lists every class, and would judge an object twice."""
        if self.hierarchy is not None:
            return self.hierarchy
        targeted = {each for root in self.shapes.roots for each in self.shapes.texts(root, SH + "targetClass")}
        return all(targeted.isdisjoint(vocabulary.ancestors(each)) for each in targeted)


@dataclass(eq=False)
class Release:
    name: str
    title: str
    family: str | None  # None: the release brings its own profiles
    keywords: Mapping[str, str]  # by the `profile` of a file; "" is any document
    files: list[ShapesFile] = field(default_factory=list)
    descriptions: list[Source] = field(default_factory=list)  # its RDFS and PROF files
    described: list[PublishedProfile] | None = None  # None for a release that shapes/entsoe/releases.toml knows
    moves: Mapping[str, str] = field(default_factory=dict)  # as in its files

    @cached_property
    def profiles(self) -> list[PublishedProfile]:
        return profiles_by_prof(self.descriptions) if self.described is None else self.described

    def vocabulary(self, profiles: Iterable[PublishedProfile] | None = None) -> Vocabulary:
        """The terms of some profiles, by default of all, and of those that hold for any document."""
        common = (each for each in self.profiles if self.keywords.get(each.name) == "" and each.name)
        chosen = self.profiles if profiles is None else [*profiles, *common]
        sources = dict.fromkeys(source for each in chosen for source in each.rdfs)
        return moved_vocabulary(merge(map(vocabulary_of, sources)), self.moves)


def _on_referrers(shapes: Shapes) -> Shapes:
    def is_backwards(path: object) -> bool:
        return isinstance(path, str) and any(SH + "inversePath" in shapes[each] for each in shapes.below(path))

    nodes: Nodes = {
        node: {name: values for name, values in said.items() if name not in TARGETS}
        for node, said in shapes.nodes.items()
    }
    for root in shapes.roots:
        children = (str(each) for each in shapes.all(root, SH + "property") if SH + "maxCount" in shapes[each])
        if limits := [each for each in children if is_backwards(shapes.one(each, SH + "path"))]:
            nodes[root] = {name: values for name, values in shapes[root].items() if name in TARGETS}
            nodes[root][SH + "property"] = list(limits)
            nodes |= {
                each: {name: values for name, values in nodes[each].items() if name != SH + "minCount"}
                for each in limits
            }
    return Shapes(nodes)

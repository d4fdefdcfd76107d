"""The structural shapes of all profiles for one graph: the merged model with its class hierarchy and `doc:` facts."""

from collections import Counter
from collections.abc import Sequence

from cimgraph.cimxml.namespaces import DOC
from cimgraph.profiles.families import Family
from cimgraph.profiles.structure.counts import add_inverse_maximum, add_inverse_minimum, add_repeated, add_required
from cimgraph.profiles.structure.portable import everything
from cimgraph.profiles.structure.references import add_reference_shapes
from cimgraph.profiles.structure.scope import Scope
from cimgraph.profiles.structure.text import ShapesText, quoted
from cimgraph.profiles.structure.values import HOLLOW_VALUES, add_hollow_values, add_value_shapes
from cimgraph.profiles.vocabulary import ANY_CLASS, Property

REPEATS = DOC + "repeats"  # a property that one document gives the object more than once
IS_CONCRETE = DOC + "isConcrete"  # stated for each class that the family knows


def one_graph_shapes(family: Family, keywords: Sequence[str]) -> str:
    """A shape with `cg:needs` holds only if that profile was supplied; with `cg:scope`, only for its objects."""
    used: dict[str, set[str]] = {}
    scopes = {}
    for keyword in keywords:
        own = everything(family, family.profiles[keyword])
        scopes[keyword] = Scope(family, [keyword], own)
        for class_, properties in own.items():
            used.setdefault(class_, set()).update(properties)
    text, scope = ShapesText(family.namespaces, portable=True), Scope(family, keywords, used)
    add_value_shapes(
        text, scope, {end.iri: HOLLOW_VALUES - {""} for end in scope.definitions() if end.kind == "attribute"}
    )
    add_reference_shapes(text, scope)
    _add_classes(text, family)
    add_required(text, scope, scope.required_by_extensions())
    _add_maxima(text, scope)
    _add_terms(text, scope)
    for keyword, own_scope in scopes.items():
        (profile,) = own_scope.profiles
        with text.annotated(f"cg:needs {quoted(keyword)}" + " ; cg:scope cg:document" * (not profile.merged)):
            add_required(text, own_scope, own_scope.required([profile]))
            for end in own_scope.definitions():
                add_hollow_values(text, own_scope, end, {""})
    for end in scope.declared.properties.values():
        if end.written and end.inverse_min and not scope.declared.properties[end.inverse].written:
            homes = [each.keyword for each in scope.profiles if end.iri in each.vocabulary.properties]
            with text.annotated(f"cg:needs {quoted('|'.join(homes or keywords))}"):
                add_inverse_minimum(text, scope, end, [end.range], [])
    return str(text)


def _add_maxima(text: ShapesText, scope: Scope) -> None:
    """Two documents may each give a name, and each side may refer to a boundary node."""
    separate = [profile for profile in scope.family.profiles.values() if not profile.merged]
    homes = Counter(iri for profile in separate for iri in profile.vocabulary.properties)
    for end in scope.definitions():
        if homes[end.iri] > 1 and end.max == 1:
            constraint, message = (
                f"sh:not [ sh:in {text.members([end.iri])} ]",
                f"{text.label(end.iri)} takes at most 1 value",
            )
            text.add(
                "repeated-value",
                end.iri,
                target=text.subjects_of(REPEATS),
                path=text.term(REPEATS),
                constraint=constraint,
                message=message,
            )
        else:
            add_repeated(text, [end])
        if end.written and end.inverse_max is not None:
            twice = " ".join(f"{each} <{end.iri}> ?this ; doc:describedIn ?document ." for each in ("?one", "?other"))
            is_shared = end.range in scope.family.shared_classes
            with text.retargeted(_selecting(f"{twice} FILTER (?one != ?other)") if is_shared else ""):
                add_inverse_maximum(text, end)


def _add_terms(text: ShapesText, scope: Scope) -> None:
    family, known = scope.family, scope.known
    by_domain: dict[str, list[Property]] = {}
    for end in known.properties.values():
        if end.iri in scope.users and end.domain != ANY_CLASS:
            by_domain.setdefault(end.domain, []).append(end)
        if not (end.written or family.open) and end.iri in scope.declared.properties:
            message = f"{text.label(end.iri)} is not exchanged; the other object should refer to this one"
            target, path = text.subjects_of(end.iri), text.term(end.iri)
            text.add("association-direction", end.iri, target=target, path=path, constraint="sh:in ()", message=message)
    for domain, ends in by_domain.items():
        abstract = (iri for iri in known.ancestors(domain) if iri in known.classes and not known.classes[iri].concrete)
        text.add(
            "unknown-property",
            domain,
            target=" ; ".join(text.subjects_of(end.iri) for end in ends),
            constraint=text.class_or_only(domain, abstract),
            message=f"The object has a property of {text.label(domain)}, and is of another class",
        )
    unknown = f"FILTER ({_is_own(family, '?path')} && NOT EXISTS {{ ?path rdfs:domain ?domain }})"
    text.add(
        "unknown-property",
        "any",
        target=_selecting(f"{{ {{ SELECT DISTINCT ?path {{ ?s ?path ?o }} }} {unknown} }} ?this ?path ?value"),
        constraint=f"sh:sparql [ sh:select {quoted(f'SELECT $this ?path ?value {{ $this ?path ?value {unknown} }}')} ]",
        message=f"The property does not exist in {family.title}",
    )


def _add_classes(text: ShapesText, family: Family) -> None:
    used = "{ SELECT DISTINCT ?class { ?any a ?class } }"
    unknown = f"{{ {used} FILTER ({_is_own(family, '?class')} && NOT EXISTS {{ ?class <{IS_CONCRETE}> [] }}) }}"
    conflict = (
        f"?this a ?one, ?other FILTER (?one != ?other) ?one <{IS_CONCRETE}> [] . ?other <{IS_CONCRETE}> []"
        " FILTER NOT EXISTS { ?one rdfs:subClassOf+ ?other } FILTER NOT EXISTS { ?other rdfs:subClassOf+ ?one }"
    )
    for rule, pattern, message in (
        ("unknown-class", f"{unknown} ?this a ?class", f"The class does not exist in {family.title}"),
        ("abstract-class", f"?class <{IS_CONCRETE}> false . ?this a ?class", "The class must be concrete"),
        ("conflicting-class", conflict, "The object has two classes, and neither inherits from the other"),
    ):
        text.add(rule, "any", target=_selecting(pattern), constraint="sh:in ()", message=message)


def _is_own(family: Family, variable: str) -> str:
    namespaces = sorted(set(family.namespaces.values()))
    return f"({' || '.join(f'STRSTARTS(STR({variable}), {quoted(each)})' for each in namespaces)})"


def _selecting(pattern: str) -> str:
    return f"sh:target [ a sh:SPARQLTarget ; sh:select {quoted(f'SELECT DISTINCT ?this {{ {pattern} }}')} ]"

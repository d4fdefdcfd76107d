"""From the syntax of a query to its algebra."""

import math
import re
from collections.abc import Iterable, Iterator, Mapping
from itertools import count, pairwise
from typing import NamedTuple

from cimgraph.rdf.terms import Literal, Term
from cimgraph.sparql import syntax
from cimgraph.sparql.parser import AGGREGATES, NotUnderstoodError, iri_of, parse, split_at_exists
from cimgraph.sparql.planning.algebra import (
    Bind,
    Body,
    Condition,
    Formula,
    Minus,
    Operator,
    Optional,
    Rows,
    Subquery,
    Triple,
    Union,
    is_variable,
)
from cimgraph.sparql.planning.conditions import conditions_of, formula_of
from cimgraph.sparql.tokens import Token, tokenize

_is_ours = re.compile(r"[?$]_(blank|label|step|key|match)").match  # variables that the query as written lacks
_PAIRS = {"&&", "||", "!=", "<=", ">="}
_MOST_OPERATORS = 100  # in one group


class Translated(NamedTuple):
    prologue: str
    form: str
    query: Subquery
    described: list[str | Term | None]  # the variables and IRIs after DESCRIBE

    @property
    def first_rows(self) -> float | None:
        """How many rows are wanted, if any few will do: for ASK, or a LIMIT without ORDER BY."""
        if self.query.is_grouped or not {"ORDER", "OFFSET"}.isdisjoint(self.query.tail.words):
            return None
        return 1 if self.form == "ASK" else self.query.limit


def translate(text: str, prefixes: Mapping[str, str]) -> Translated:
    """For a valid query. Raises NotUnderstoodError for one that must run as it is written."""
    tokens = tokenize(text)
    for before, token in pairwise(tokens):
        is_comparison = token.kind == "iri" and before.end == token.start and "?" in token.text  # as in (?a<?b)=(?c>1)
        if is_comparison or _is_ours(token.text) or (token.kind == "iri" and "\\" in token.text):
            raise NotUnderstoodError(f"unexpected syntax near {token.text!r}")
    query = parse(_in_long_form(text, tokens), prefixes)
    if not query.keywords.isdisjoint(("BASE", "SERVICE", "LATERAL")):
        raise NotUnderstoodError("BASE, SERVICE and LATERAL are not planned")
    translator = _Translator(query.prefixes)
    try:
        outermost = translator.select(query.body, is_outermost=True)
    except RecursionError:
        raise NotUnderstoodError("the query is nested too deeply") from None
    words = map(str, outermost.head.words if query.form == "DESCRIBE" else ())
    described = [word if is_variable(word) else translator.term(word) for word in words]
    return Translated(query.prologue, query.form, outermost, list(filter(None, described)))


def _in_long_form(text: str, tokens: list[Token]) -> str:
    keys = [token.key for token in tokens]
    if "DESCRIBE" in keys and "{" not in keys:
        return text + "\nWHERE {}"
    if "CONSTRUCT" in keys and keys[(at := keys.index("CONSTRUCT")) + 1] != "{" and {"{", "}"} <= set(keys):
        template = text[tokens[keys.index("{")].start : tokens[keys.index("}")].end]
        return text[: tokens[at].end] + template + text[tokens[at].end :]
    return text


class _Translator:
    def __init__(self, prefixes: Mapping[str, str]) -> None:
        self._prefixes = prefixes
        self._fresh = count()

    def term(self, written: str) -> Term | None:
        """An IRI or a string. Other literals have several spellings for one value."""
        token, *more = tokenize(written)
        if more or token.text == "a":
            return None
        if token.kind == "string" and written[-1] == written[0] != written[1:2] and "\\" not in written:
            return Literal(written[1:-1])
        return iri_of(token, self._prefixes)

    def select(self, select: syntax.Select, *, is_outermost: bool = False) -> Subquery:
        head, tail = (
            self._words(split_at_exists(text, self._prefixes, next(self._fresh))) for text in (select.head, select.tail)
        )
        around = [*head, *tail]
        is_grouped = any(word in AGGREGATES or word in ("GROUP", "HAVING") for word in around)
        body = self.group(select.where)
        if "VALUES" in tail:
            if is_grouped or not is_outermost:
                raise NotUnderstoodError("VALUES after a group is not planned")
            tail, values = tail[: tail.index("VALUES")], tail[tail.index("VALUES") :]
            body = _body([Union.of(body), self._values(" ".join(map(str, values)))], [])
        star = next((at for at, word in enumerate(head[:3]) if word == "*"), None)
        if star is not None and head[star - 1] in ("SELECT", "DISTINCT", "REDUCED", "DESCRIBE"):
            head[star : star + 1] = visible = sorted(name for name in body.binds if not _is_ours(name))
            if not visible:
                raise NotUnderstoodError("the query selects no variable")
        projected = frozenset(_projected(head))
        limits = [float(str(word)) for before, word in pairwise(tail) if before == "LIMIT"]
        before, after = formula_of(head), formula_of(tail)
        return Subquery(
            head=before,
            body=body,
            tail=after,
            is_grouped=is_grouped,
            limit=limits[0] if limits else math.inf if "OFFSET" in tail else None,
            mentions=body.mentions | before.mentions | after.mentions,
            binds=projected,
            certain=(projected & body.certain) - before.assigned - after.assigned,
        )

    def group(self, group: syntax.Group, graph: str = "") -> Body:
        operators: list[Operator] = []
        conditions: list[Condition] = []
        for element in group.elements:
            if isinstance(element, syntax.Expression) and not element.assigns:
                conditions += conditions_of(self._words(element.parts, graph)[1:], self.term)
            else:
                operators += self._operators(element, graph)
        return _body(operators, conditions, f"{{ GRAPH {graph} {group.text} }}" if graph else group.text)

    def _operators(self, element: syntax.Element, graph: str) -> Iterator[Operator]:
        match element:
            case syntax.Pattern(subject, steps, object_):
                nodes = [subject, *(f"?_step{next(self._fresh)}" for _ in steps[1:]), object_]
                yield from (self._triple(nodes[at], step, nodes[at + 1], graph) for at, step in enumerate(steps))
            case syntax.Expression(parts, _, variable):
                formula = formula_of(self._words(parts, graph)[2:-3])
                bound = frozenset({variable})
                yield Bind(formula=formula, variable=variable, mentions=formula.mentions | bound, binds=bound)
            case syntax.Values(text):
                yield self._values(text)
            case syntax.Select():
                yield self.select(element)
            case syntax.Block("", groups):
                yield Union.of(*(self.group(each, graph) for each in groups))
            case syntax.Block("OPTIONAL", (group,)):
                body = self.group(group, graph)
                yield Optional(body=body, mentions=body.mentions, binds=body.binds)
            case syntax.Block("MINUS", (group,)):
                body = self.group(group, graph)
                yield Minus(body=body, mentions=body.mentions)
            case syntax.Block(keyword, (group,)) if not graph:
                yield Union.of(self._in_graph(str(self._words([keyword])[-1]), group))
            case _:
                raise NotUnderstoodError("GRAPH within GRAPH is not planned")

    def _in_graph(self, graph: str, group: syntax.Group) -> Body:
        """The graph goes into each pattern. That is the same if the first one binds it, and nothing else sees it."""
        elements = list(group.walk())
        groups = [group, *(inner for each in elements if isinstance(each, syntax.Block) for inner in each.groups)]
        if (
            graph in group.variables
            or any(isinstance(each, syntax.Select) for each in elements)
            or not all(each.elements and isinstance(each.elements[0], syntax.Pattern) for each in groups)
        ):
            raise NotUnderstoodError("this GRAPH is not planned")
        return self.group(group, graph)

    def _triple(self, subject: str, step: str, object_: str, graph: str) -> Triple:
        tokens = tokenize(step)
        if len(tokens) == 2 and tokens[0].key == "^":
            return self._triple(object_, tokens[1].text, subject, graph)
        iris = [iri_of(token, self._prefixes) for token in tokens]
        words = [f"<{iri}>" if iri else token.text for iri, token in zip(iris, tokens, strict=True)]
        variables = frozenset(filter(is_variable, (subject, step, object_, graph)))
        return Triple(
            subject=subject,
            path=" ".join(words),
            object=object_,
            graph=graph,
            properties=() if "!" in words else tuple(dict.fromkeys(filter(None, iris))),
            terms=(self.term(subject), self.term(object_)),
            mentions=variables,
            binds=variables,
            certain=variables,
        )

    def _values(self, text: str) -> Rows:
        words = list(map(str, self._words([text])))
        start = words.index("{")
        variables = list(filter(is_variable, words[:start]))
        cells = [word for word in words[start + 1 : -1] if word not in ("(", ")")]
        columns = {name: cells[at :: len(variables)] for at, name in enumerate(variables)}
        terms = {name: list(map(self.term, cells)) for name, cells in columns.items()}
        size = len(cells) / len(variables) if variables else 1
        return Rows(
            text=text,
            size=size,
            cost=size,
            choices={name: list(filter(None, each)) for name, each in terms.items() if None not in each},
            mentions=frozenset(variables),
            binds=frozenset(variables),
            certain=frozenset(name for name, cells in columns.items() if "UNDEF" not in cells),
        )

    def _words(self, parts: Iterable[str | syntax.Group], graph: str = "") -> list[str | Body]:
        """A keyword in capitals, a variable with `?`, and one word for an operator or a whole literal."""
        words: list[str | Body] = []
        for part in parts:
            if not isinstance(part, str):
                words.append(self.group(part, graph))
                continue
            before = Token("", "", -1, -1)
            for token in tokenize(part):
                word = "?" + token.text[1:] if token.kind == "variable" else token.text
                word = token.key if token.kind == "word" and word not in ("a", "true", "false") else word
                is_one = before.key + word in _PAIRS or (before.key in ("+", "-") and token.kind == "number")
                if "^^" in (before.key, word) or (before.end == token.start and is_one):
                    words[-1] = f"{words[-1]}{word}"
                else:
                    words.append(word)
                before = token
        return words


def _projected(head: list[str | Body]) -> Iterator[str]:
    depth = 0
    for before, word in pairwise(head):
        depth += (word == "(") - (word == ")")
        if is_variable(word) and (depth == 0 or before == "AS"):
            yield str(word)


def _body(operators: list[Operator], conditions: list[Condition], text: str = "") -> Body:
    """A nested group is dissolved where its braces change nothing."""
    flat: list[Operator] = []
    for operator in operators:
        inner = operator.branches[0] if isinstance(operator, Union) and len(operator.branches) == 1 else None
        if inner and _is_dissolvable(inner, is_first=not flat):
            flat += inner.operators
            conditions = [*conditions, *inner.conditions]
        else:
            flat.append(operator)
    if len(flat) > _MOST_OPERATORS:
        raise NotUnderstoodError("a group is too long to plan")
    return Body(tuple(flat), tuple(conditions), text)


def _is_dissolvable(inner: Body, *, is_first: bool) -> bool:
    tests: list[Formula] = [each.formula for each in inner.conditions]
    only_joins = not any(isinstance(each, Optional | Minus | Bind) for each in inner.operators)
    return (is_first or only_joins) and all(each.mentions <= inner.certain and not each.is_volatile for each in tests)

"""Saying where an invalid query goes wrong, and what the likely slip is.

Oxigraph names the last keyword that it tried, and a place some characters too far. So the place is found by asking it
about ever shorter beginnings of the query, and the slip by trying the usual corrections there.
"""

import re
from bisect import bisect_left
from collections.abc import Iterator, Mapping
from contextlib import suppress
from difflib import get_close_matches
from itertools import pairwise
from typing import NamedTuple, TypeAlias

from cimgraph.errors import InputError
from cimgraph.sparql.execution.session import Compile
from cimgraph.sparql.parser import AGGREGATES, NotUnderstoodError, parse
from cimgraph.sparql.syntax import Block, Expression, Group, Select
from cimgraph.sparql.tokens import Token, calls, edited, tokenize

_UPDATES = {"INSERT", "DELETE", "LOAD", "CLEAR", "DROP", "CREATE", "COPY", "MOVE", "ADD", "WITH"}
_KEYWORDS = """SELECT ASK CONSTRUCT DESCRIBE PREFIX WHERE DISTINCT FROM OPTIONAL FILTER UNION MINUS GRAPH BIND VALUES
    EXISTS NOT IN AS GROUP ORDER BY HAVING LIMIT OFFSET ASC DESC COUNT SUM MIN MAX AVG SAMPLE GROUP_CONCAT SEPARATOR
    BOUND IF COALESCE STR STRLEN SUBSTR UCASE LCASE STRSTARTS STRENDS CONTAINS STRBEFORE STRAFTER CONCAT REGEX REPLACE
    ABS ROUND CEIL FLOOR DATATYPE LANG IRI ISIRI ISLITERAL ISNUMERIC ISBLANK SAMETERM YEAR MONTH DAY""".split()  # noqa: SIM905
# As SQL and Python have them.
_FOREIGN = {
    **{"AND": "&&", "OR": "||", "NOT": "!", "==": "=", "<>": "!=", "&": "&&", "|": "||", "=>": ">=", "=<": "<="},
    **{"LOWER": "LCASE", "UPPER": "UCASE", "LEN": "STRLEN", "LENGTH": "STRLEN", "SUBSTRING": "SUBSTR", "MEAN": "AVG"},
    **{"STARTSWITH": "STRSTARTS", "ENDSWITH": "STRENDS", "SORT": "ORDER", "WHERE": "FILTER", "//": "#", "--": "#"},
    **{"TRUE": "true", "FALSE": "false", "A": "a"},
}
_CLOSING = {"(": ")", "{": "}", "[": "]"}
_CLAUSE_ORDER = "GROUP BY, HAVING, ORDER BY, LIMIT"
_PLACE = re.compile(r"error at (\d+):(\d+)")
_PADDING = 60  # Oxigraph's place overshoots by less than half of this
_LOOK_BACK, _LOOK_AHEAD = 3, 3  # tokens
_LONGEST_TO_CORRECT = 50_000


_Edit: TypeAlias = tuple[int, int, str]
_Fix: TypeAlias = tuple[str, *tuple[_Edit, ...]]  # what to say, and the edits that try it


class _Slip(NamedTuple):
    position: int
    words: str


class _Correction(NamedTuple):
    slip: _Slip
    edits: list[_Edit]


def syntax_error(text: str, prefixes: Mapping[str, str], error: SyntaxError, compile_: Compile) -> InputError:
    tokens = tokenize(text)
    form = next((token.key for token in tokens if token.kind == "word" and token.key not in ("PREFIX", "BASE")), "")
    if form in _UPDATES:
        return InputError("updates are not run: cimgraph never changes a model", file="query")
    if not tokens:
        return InputError("invalid SPARQL: the query is empty", file="query")
    search = _Search(text, tokens, prefixes, compile_)
    if search.first_bad < len(tokens) and (unknown := _unknown_prefix(tokens, search.first_bad, prefixes)):
        return InputError(unknown.words, file="query", line=text.count("\n", 0, unknown.position) + 1)
    position, words = (
        _quotes(tokens) or _brackets(tokens) or _scope(text, prefixes) or search.slip(" ".join(str(error).split()))
    )
    column = position - text.rfind("\n", 0, position)
    return InputError(
        f"invalid SPARQL at column {column}: {words}", file="query", line=text.count("\n", 0, position) + 1
    )


def _unknown_prefix(tokens: list[Token], first_bad: int, prefixes: Mapping[str, str]) -> _Slip | None:
    known = {"_", *prefixes, *(token.text[:-1] for before, token in pairwise(tokens) if before.key == "PREFIX")}
    for token in tokens[: first_bad + 1]:
        if token.kind == "name" and (prefix := token.text.partition(":")[0]) not in known:
            if prefix in ("http", "https", "urn"):
                return _Slip(token.start, f"write the IRI that starts with {prefix}: between < and >")
            close = get_close_matches(prefix.lower(), sorted(known - {"_"}), n=1)
            return _Slip(
                token.start,
                f"the prefix {prefix}: is not declared" + "".join(f"; did you mean {each}:?" for each in close),
            )
    return None


def _quotes(tokens: list[Token]) -> _Slip | None:
    for token in tokens:
        if token.key in ('"', "'"):
            return _Slip(token.start, f"this text lacks its closing {token.text}")
        if token.kind == "symbol" and token.text in "\u201c\u201d\u201e\u2018\u2019\u00ab\u00bb":
            return _Slip(token.start, f'write text between straight quotes ("), not {token.text}')
        if token.kind == "string" and re.search(r"""(?<!\\)(\\\\)*\\[^tbnrfuU"'\\]""", token.text):
            return _Slip(token.start, r"write a backslash in a text twice, as in \\d")
    return None


def _brackets(tokens: list[Token]) -> _Slip | None:
    opened: list[Token] = []
    for token in tokens:
        if token.key in _CLOSING:
            opened.append(token)
        elif token.key in _CLOSING.values():
            if all(_CLOSING[each.key] != token.key for each in opened):
                return _Slip(token.start, f'this "{token.text}" closes nothing')
            if _CLOSING[opened[-1].key] != token.key:
                break
            opened.pop()
    return (
        _Slip(opened[-1].start, f'this "{opened[-1].text}" lacks its "{_CLOSING[opened[-1].key]}"') if opened else None
    )


def _scope(text: str, prefixes: Mapping[str, str]) -> _Slip | None:
    """Variables that are used where SPARQL does not allow them."""
    with suppress(NotUnderstoodError):
        outermost = parse(text, prefixes).body
        for each in (outermost, *outermost.where.walk()):
            if isinstance(each, Select) and (slip := _selected(each)):
                return _Slip(text.find(each.head) + slip.position, slip.words)
            groups = (each.where,) if isinstance(each, Select) else each.groups if isinstance(each, Block) else ()
            for group in groups:
                for at, bind in enumerate(group.elements):
                    if isinstance(bind, Expression) and bind.assigns in _in_scope(
                        Group(group.elements[:at], frozenset(), "")
                    ):
                        place = text.find(str(bind.parts[0]), text.find(group.text))
                        return _Slip(place, f"{bind.assigns} has a value already; give the result of BIND a new name")
    return None


def _selected(select: Select) -> _Slip | None:
    head, tail = tokenize(select.head), tokenize(select.tail)
    if head[0].key != "SELECT":
        return None
    aggregates = [range(call.name.start, call.end) for call in calls(head, AGGREGATES)]
    keys = [token.key for token in tail]
    ends = [at for at, key in enumerate(keys) if key in ("HAVING", "ORDER", "LIMIT", "OFFSET")]
    known = {token.text[1:] for token in tail[: min(ends, default=len(tail))] if token.kind == "variable"}
    depth = 0
    for before, token in pairwise(head):
        depth += (token.key == "(") - (token.key == ")")
        if (token.key in AGGREGATES or token.key == "AS") and not depth:
            return None  # the brackets are missing
        if token.kind == "variable" and before.key == "AS":
            if "?" + token.text[1:] in _in_scope(select.where) and not (aggregates or "GROUP" in keys):
                return _Slip(token.start, f"{token.text} has a value already; give the result a new name")
            known.add(token.text[1:])
    if not aggregates and keys[:2] != ["GROUP", "BY"]:
        return None
    for before, token in pairwise(head):
        if token.key == "*" and before.key in ("SELECT", "DISTINCT"):
            return _Slip(token.start, "SELECT * does not go with GROUP BY; name the variables")
        if (
            token.kind == "variable"
            and token.text[1:] not in known
            and not any(token.start in each for each in aggregates)
        ):
            return _Slip(
                token.start,
                f"{token.text} is selected but not grouped; add it to GROUP BY, or use SAMPLE({token.text})",
            )
    return None


def _in_scope(group: Group) -> set[str]:
    found: set[str] = set()
    for element in group.elements:
        if isinstance(element, Block):
            found.update(*(map(_in_scope, element.groups) if element.keyword != "MINUS" else ()))
        else:
            found |= {element.assigns} - {""} if isinstance(element, Expression) else element.variables
    return found


class _Search:
    def __init__(self, text: str, tokens: list[Token], prefixes: Mapping[str, str], compile_: Compile) -> None:
        self._text, self._prefixes, self._compile = text, prefixes, compile_
        self._tokens = [*tokens, Token("end", "", tokens[-1].end, tokens[-1].end)]
        # Half of an operator such as && begins nothing valid, and so is never the last token.
        ends = [after.end if _is_one_operator(token, after) else token.end for token, after in pairwise(self._tokens)]
        self.first_bad = bisect_left(ends, True, key=lambda end: not self._may_go_on(text[:end]))
        self._checked_to = ends[min(self.first_bad + _LOOK_AHEAD, len(ends) - 1)]

    def slip(self, oxigraph_says: str) -> _Slip:
        corrections = list(self._corrections()) if len(self._text) <= _LONGEST_TO_CORRECT else []
        for slip, edits in corrections:
            if self._error(edited(self._text, edits)) is None:
                return slip
        for slip, edits in corrections if self._checked_to < self._tokens[-1].end else ():  # one of several slips
            if self._may_go_on(edited(self._text[: self._checked_to], edits)):
                return slip
        token = self._tokens[self.first_bad]
        if token.key in ("GROUP", "HAVING", "ORDER", "LIMIT"):
            return _Slip(token.start, f'{token.key} is out of place; after the last "}}" the order is {_CLAUSE_ORDER}')
        if token.kind != "end":
            return _Slip(token.start, f"{_quoted(token)} is not expected here")
        reason = re.search(r"expected ([A-Z][^,\[]* [a-z][^,]*)$", oxigraph_says)
        return _Slip(token.start, reason[1] if reason else "the query ends too early")

    def _error(self, text: str) -> str | None:
        try:
            self._compile(text, self._prefixes)
        except SyntaxError as error:
            return str(error)
        except (RuntimeError, ValueError):  # its syntax is right
            pass
        return None

    def _may_go_on(self, beginning: str) -> bool:
        error = self._error(f"{beginning}\n{' ' * _PADDING}")
        place = _PLACE.search(error or "")
        return place is None or (int(place[1]) > beginning.count("\n") + 1 and int(place[2]) > _PADDING // 2)

    def _corrections(self) -> Iterator[_Correction]:
        """The likeliest first."""
        places = range(self.first_bad, max(self.first_bad - _LOOK_BACK, 0) - 1, -1)
        for kind in (self._words, self._punctuation, self._clauses, self._last_resorts):
            for at in places:
                for words, *edits in kind(at):
                    yield _Correction(_Slip(self._tokens[at].start, words), edits)

    def _words(self, at: int) -> Iterator[_Fix]:
        token, after = self._tokens[at], self._after(at)
        pair = token.key + after.key if token.end == after.start else ""
        if pair in _FOREIGN and after.kind == "symbol":
            yield f'write "{_FOREIGN[pair]}" for "{pair}"', (token.start, after.end, _FOREIGN[pair])
        if (token.key or token.text) in _FOREIGN and after.key != "EXISTS":
            own = _FOREIGN[token.key or token.text]
            yield f'write "{own}" for "{token.text}"', (token.start, token.end, own)
        if token.key == "LIKE":
            yield "SPARQL has no LIKE; use CONTAINS or REGEX", (token.start, token.end, "=")
        if token.key == "@" and after.key == "PREFIX":
            dot = self._after(at + 3)
            yield (
                'write "PREFIX" for "@prefix", with no "." at the end',
                (token.start, token.end, ""),
                (dot.start, dot.end, ""),
            )
        if token.kind != "word" or token.key in _KEYWORDS or token.text in ("a", "true", "false"):
            return
        for keyword in get_close_matches(token.key, _KEYWORDS, n=2, cutoff=0.7):
            yield f'"{token.text}" is not a keyword; did you mean {keyword}?', (token.start, token.end, keyword)
        if self._tokens[at - 1].key == "PREFIX":
            yield f'a ":" is missing after "{token.text}"', (token.end, token.end, ":")
        written = re.compile(r"\w+(\.\w+)*").match(self._text, token.start)
        assert written is not None
        if after.key == "(":
            yield f'there is no function "{token.text}"', (token.start, token.end, "COALESCE")
        elif re.search(rf"[?$]{re.escape(token.text)}\b", self._text):
            yield f'a "?" is missing before "{token.text}"', (token.start, token.start, "?")
        else:
            words = f'"{written[0]}" needs a prefix if it is a class or property, quotes if it is text, or a "?"'
            yield words, (token.start, written.end(), "?x")

    def _punctuation(self, at: int) -> Iterator[_Fix]:
        token = self._tokens[at]
        for mark in ";." if token.kind != "end" and self._tokens[at - 1].key not in (";", ".") else "":
            yield f'a "{mark}" is missing before {_quoted(token)}', (token.start, token.start, f" {mark} ")
        if token.key in (";", ".", ","):
            for mark in ";.".replace(token.key, ""):
                yield f'this "{token.text}" should be a "{mark}"', (token.start, token.end, f" {mark} ")
        if token.key == ",":
            commas = [each for each in self._tokens[at : self._clause_end(at)] if each.key == ","]
            yield "no comma goes between these", *((each.start, each.end, " ") for each in commas)

    def _clauses(self, at: int) -> Iterator[_Fix]:
        token, before, after = self._tokens[at], self._tokens[at - 1], self._after(at)
        if token.key in ("NOT", "EXISTS"):
            yield f"FILTER is missing before {token.key}", (token.start, token.start, "FILTER ")
        if before.key in ("GROUP", "ORDER"):
            yield f"BY is missing after {before.key}", (token.start, token.start, "BY ")
        if token.key in ("ASC", "DESC") and before.kind == "variable":
            yield f"write {token.key}({before.text})", (token.start, token.end, "")
        if before.key in ("FILTER", "HAVING", "ASC", "DESC", "BIND") and token.key != "(":
            end = self._tokens[self._clause_end(at)].start
            yield f"what follows {before.key} needs round brackets", (token.start, token.start, "("), (end, end, ")")
        if before.key == "OPTIONAL" and token.key != "{":
            end = self._tokens[self._clause_end(at)].start
            yield "what follows OPTIONAL needs curly brackets", (token.start, token.start, "{"), (end, end, "}")
        for call in calls(self._tokens[at:], {token.key} & set(_KEYWORDS)):
            rest = [each for each in self._tokens if each.start >= call.end]
            end, name = (rest[1].end, rest[1].text) if rest[0].key == "AS" and rest[1:] else (call.end, "?name")
            written = f"({self._text[token.start : call.end]} AS {name})"
            yield f"write {written}, with the brackets", (token.start, end, written)
            break
        if token.key == ")" or (token.kind == "variable" and after.key == ")"):
            missing = "AS" if token.kind == "variable" else "AS ?name"
            yield f'"{missing}" is missing before {_quoted(token)}', (token.start, token.start, f" {missing} ")

    def _last_resorts(self, at: int) -> Iterator[_Fix]:
        token, before = self._tokens[at], self._tokens[at - 1]
        if token.kind == "symbol":
            if token.key in (";", ".", "}", ")") and at == self.first_bad:
                yield f"a variable or value is missing after {_quoted(before)}", (token.start, token.start, " ?x ")
            yield f"{_quoted(token)} is not expected here", (token.start, token.end, " ")
        elif token.kind != "end":
            yield f'a "," is missing before {_quoted(token)}', (token.start, token.start, " , ")
        if before.key in ("SELECT", "DISTINCT"):
            yield f'variables or "*" are missing after {before.key}', (token.start, token.start, " * ")

    def _after(self, at: int) -> Token:
        return self._tokens[min(at + 1, len(self._tokens) - 1)]

    def _clause_end(self, at: int) -> int:
        stops = {"{", "}", ".", "WHERE", "FILTER", "OPTIONAL", "HAVING", "ORDER", "LIMIT"}
        return next(
            later
            for later in range(at, len(self._tokens))
            if self._tokens[later].key in stops or self._tokens[later].kind == "end"
        )


def _is_one_operator(token: Token, after: Token) -> bool:
    return token.end == after.start and token.key + after.key in ("&&", "||", "!=")


def _quoted(token: Token) -> str:
    return f'"{token.text[:60]}"' if token.kind != "string" else token.text[:60]

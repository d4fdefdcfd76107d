"""What XML Schema allows a literal to look like, and what it means.

Python and Oxigraph both accept more (`inf`, `1_000`, a date for a dateTime), which would be a false pass.
"""

import calendar
import re
from typing import TypeAlias

from cimgraph.rdf.terms import LANG_STRING, STRING, XSD, Literal, Term

Value: TypeAlias = str | float | int | bool | None

_DECIMAL = r"[+-]?(?:\d+(?:\.\d*)?|\.\d+)"
_FLOAT = rf"{_DECIMAL}(?:[eE][+-]?\d+)?|[+-]?INF|NaN"
_MONTH_DAY = r"(?P<month>0[1-9]|1[0-2])-(?P<day>0[1-9]|[12]\d|3[01])"
_DATE = rf"(?P<year>-?(?:[1-9]\d{{3,8}}|0\d{{3}}))-{_MONTH_DAY}"
_TIME = r"(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?|24:00:00(?:\.0+)?)"
_ZONE = r"(?:Z|[+-](?:(?:0\d|1[0-3]):[0-5]\d|14:00))?"
_FORMS = {
    XSD + name: re.compile(form, re.ASCII)
    for name, form in {
        "boolean": "true|false|1|0",
        "integer": r"[+-]?\d{1,4000}",
        "decimal": _DECIMAL,
        "float": _FLOAT,
        "double": _FLOAT,
        "date": _DATE + _ZONE,
        "time": _TIME + _ZONE,
        "dateTime": f"{_DATE}T{_TIME}{_ZONE}",
        "gMonthDay": f"--{_MONTH_DAY}{_ZONE}",
        "duration": r"-?P(?=.)(?:\d+Y)?(?:\d+M)?(?:\d+D)?(?:T(?=.)(?:\d+H)?(?:\d+M)?(?:\d+(?:\.\d+)?S)?)?",
    }.items()
}
_ANY_TEXT = frozenset({STRING, LANG_STRING, XSD + "anyURI"})
NUMERIC = frozenset(XSD + name for name in ("integer", "decimal", "float", "double"))


def is_well_formed(literal: Literal) -> bool | None:
    """None for a datatype that is not known here.

    >>> is_well_formed(Literal("1,5", XSD + "float")), is_well_formed(Literal("2023-02-29", XSD + "date"))
    (False, False)
    """
    text, datatype, _ = literal
    if datatype in _ANY_TEXT:
        return True
    if datatype not in _FORMS:
        return None
    found = _FORMS[datatype].fullmatch(text)
    if found is None or found.lastgroup is None:
        return found is not None
    leap_year_alike = 2000 + int(found.groupdict().get("year", 0)) % 400
    return int(found["day"]) <= calendar.monthrange(leap_year_alike, int(found["month"]))[1]


def number_of(term: Term | None) -> float | None:
    """The value of a well-formed number; None for anything else."""
    if isinstance(term, Literal) and term.datatype in NUMERIC and _FORMS[term.datatype].fullmatch(term.text):
        return float(term.text)
    return None


def python_value(term: Term | None) -> Value:
    """Numbers and booleans as such; IRIs, text and ill-formed values as `str`."""
    if not isinstance(term, Literal):
        return term
    if term.datatype == XSD + "boolean" and is_well_formed(term):
        return term.text in ("true", "1")
    if (number := number_of(term)) is not None:
        return int(term.text) if term.datatype == XSD + "integer" else number
    return term.text


def literal_of(value: str | float | bool) -> Literal:
    """
    >>> literal_of(True).text, literal_of(float("-inf")).text
    ('true', '-INF')
    """
    if isinstance(value, str):
        return Literal(value)
    if isinstance(value, bool):
        return Literal(str(value).lower(), XSD + "boolean")
    if isinstance(value, int):
        return Literal(str(value), XSD + "integer")
    return Literal(repr(float(value)).replace("inf", "INF").replace("nan", "NaN"), XSD + "double")

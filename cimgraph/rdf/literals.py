"""What XML Schema allows a literal to look like, and what it means.

Python and Oxigraph both accept more (`inf`, `1_000`, a date for a dateTime), which would be a false pass.
"""

import re
from typing import TypeAlias

from cimgraph.rdf.terms import LANG_STRING, STRING, XSD, Literal, Term

Value: TypeAlias = str | float | int | bool | None

WIDE_YEAR = "-?([1-9][0-9]{0,4})?"  # what may stand before the last four digits of a year
NOT_FINITE = "|[+-]?INF|NaN"
_DECIMAL = r"[+-]?([0-9]+(\.[0-9]*)?|\.[0-9]+)"
_FLOAT = f"{_DECIMAL}([eE][+-]?[0-9]+)?{NOT_FINITE}"
_DAY = r"((0[1-9]|1[0-2])-(0[1-9]|1[0-9]|2[0-8])|(0[13-9]|1[0-2])-(29|30)|(0[13578]|1[02])-31)"
_LEAP_YEAR = r"([0-9]{2}(0[48]|[2468][048]|[13579][26])|([02468][048]|[13579][26])00)"
_DATE = rf"([0-9]{{4}}-{_DAY}|{_LEAP_YEAR}-02-29)"
_TIME = r"(([01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](\.[0-9]+)?|24:00:00(\.0+)?)"
_ZONE = r"(Z|[+-]((0[0-9]|1[0-3]):[0-5][0-9]|14:00))?"
_SECONDS = r"[0-9]+(\.[0-9]+)?S"
_CLOCK = rf"T([0-9]+H([0-9]+M)?({_SECONDS})?|[0-9]+M({_SECONDS})?|{_SECONDS})"
# In the syntax that Python and XPath share, so that each can be a sh:pattern too.
LEXICAL_FORMS = {
    XSD + "boolean": "true|false|1|0",
    XSD + "integer": "[+-]?[0-9]+",
    XSD + "decimal": _DECIMAL,
    XSD + "float": _FLOAT,
    XSD + "double": _FLOAT,
    XSD + "date": WIDE_YEAR + _DATE + _ZONE,
    XSD + "time": _TIME + _ZONE,
    XSD + "dateTime": f"{WIDE_YEAR}{_DATE}T{_TIME}{_ZONE}",
    XSD + "gMonthDay": f"--({_DAY}|02-29){_ZONE}",
    XSD + "duration": f"-?P(([0-9]+Y([0-9]+M)?([0-9]+D)?|[0-9]+M([0-9]+D)?|[0-9]+D)({_CLOCK})?|{_CLOCK})",
}
_FORMS = {datatype: re.compile(form.replace("(", "(?:")) for datatype, form in LEXICAL_FORMS.items()}
_FORMS[XSD + "integer"] = re.compile(f"(?!.{{4002}}){LEXICAL_FORMS[XSD + 'integer']}")  # Python converts no longer one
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
    return _FORMS[datatype].fullmatch(text) is not None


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

"""Cases: the documents that together describe one grid at one scenario time."""

from collections import Counter
from collections.abc import Iterable, Sequence
from datetime import UTC, datetime
from typing import NamedTuple

from cimgraph.errors import InputError
from cimgraph.text import counted

_MOST_LISTED = 30


class Case(NamedTuple):
    name: str
    time: str | None  # ISO 8601, in UTC
    authorities: tuple[str, ...]
    files: tuple[str, ...]
    models: tuple[str | None, ...]  # the header identifier of each file


def select(cases: Sequence[Case], wanted: str | None) -> Case:
    """The only case, or the one with that name, scenario time, document or model identifier."""
    found = list(cases)
    if wanted is not None:
        found = [case for case in cases if case.name == wanted] or [case for case in cases if _fits(case, wanted)]
    if len(found) == 1:
        return found[0]
    if wanted is None:
        cause = f"the documents form {len(cases)} cases; choose one with --case NAME, or check all with cimgraph batch"
    elif found:
        cause = f"{wanted!r} fits {len(found)} cases; choose one by its name"
    else:
        cause = f"no case is called {wanted!r}; there {'is' if len(cases) == 1 else 'are'}"
    shown = list(described(found or cases, among=cases))
    more = [f"and {len(shown) - _MOST_LISTED} more (cimgraph info --cases lists all)"] * (len(shown) > _MOST_LISTED)
    raise InputError(f"{cause}: {'; '.join(shown[:_MOST_LISTED] + more)}")


def described(cases: Iterable[Case], *, among: Sequence[Case]) -> Iterable[str]:
    """Each case's name, with the files that tell it from the others."""
    uses = Counter(file for case in among for file in case.files)
    for case in cases:
        own = [file.rpartition("/")[2] for file in case.files if uses[file] == 1]
        others = len(case.files) - len(own[:3])
        rest = [counted(others, "more document" if own else "document")] * bool(others)
        yield f"{case.name} ({', '.join(own[:3] + rest)})"


def iso_time(time: datetime | None) -> str | None:
    return time.isoformat().replace("+00:00", "Z") if time else None


def name_for(time: datetime) -> str:
    """As in CGMES file names.

    >>> name_for(datetime(2026, 1, 14, 10, 30, tzinfo=UTC))
    '20260114T1030Z'
    """
    return f"{time.year:04}{time:%m%dT%H%M}{f'{time.second:02}' if time.second else ''}Z"


def _fits(case: Case, wanted: str) -> bool:
    if wanted in case.models or f"urn:uuid:{wanted.lstrip('_').lower()}" in case.models:
        return True
    if any(f"/{file}".endswith("/" + wanted.replace("\\", "/").lstrip("/")) for file in case.files):
        return True
    try:
        time = datetime.fromisoformat(wanted)
    except ValueError:
        return False
    return case.time is not None and datetime.fromisoformat(case.time) == time.replace(tzinfo=time.tzinfo or UTC)

"""A TOML file that can tell the line of each value, which tomllib does not."""

import hashlib
import json
import os
import re
import tomllib
from bisect import bisect_left
from collections.abc import Collection, Iterable
from contextlib import suppress
from difflib import get_close_matches
from pathlib import Path
from typing import Any, TypeAlias, TypeVar

from cimgraph.cimxml.sources import AnyPath, Source
from cimgraph.errors import InputError

Keys: TypeAlias = tuple[str | int, ...]
T = TypeVar("T")
_KINDS: dict[type, str] = {dict: "a table", list: "a list", str: "a text in quotes"}
_POSITION = re.compile(r"(.*) \(at (?:line (\d+), column \d+|end of document)\)", re.DOTALL)


def suggestion(wrong: str, known: Iterable[str]) -> str:
    near = get_close_matches(wrong, list(known), n=1)
    return f"; did you mean {near[0]}?" if near else ""


class TomlFile:
    def __init__(self, path: AnyPath | Source) -> None:
        source = path if isinstance(path, Source) else Source(Path(os.fspath(path)).as_posix(), Path(path))
        self.name, content = source.name, source.read_bytes()
        self.sha256 = hashlib.sha256(content).hexdigest()
        try:
            text = content.decode(json.detect_encoding(content))  # PowerShell and Notepad write UTF-16 or a mark
        except UnicodeDecodeError as error:
            line = content.count(b"\n", 0, error.start) + 1
            raise InputError("the text is not UTF-8; save it as such", file=self.name, line=line) from error
        self._lines = text.replace("\r\n", "\n").split("\n")
        try:
            self.root = tomllib.loads(text)
        except tomllib.TOMLDecodeError as error:
            found = _POSITION.fullmatch(str(error))
            line = int(found[2]) if found and found[2] else len(self._lines)
            raise InputError(f"not valid TOML: {found[1] if found else error}", file=self.name, line=line) from error

    def get(self, keys: Keys, kind: type[T]) -> T:
        """The value, which is empty if absent."""
        value = _at(self.root, keys)
        if value is not None and not isinstance(value, kind):
            raise self.error(keys, f"{_dotted(keys)} must be {_KINDS[kind]}")
        return kind() if value is None else value

    def table(self, keys: Keys, allowed: Collection[str]) -> dict[str, Any]:
        table: dict[str, Any] = self.get(keys, dict)
        for key in table:
            if key not in allowed:
                hint = suggestion(key, allowed) or f"; expected {', '.join(allowed)}"
                raise self.error((*keys, key), f"unknown key {key!r}" + f" in {_dotted(keys)}" * bool(keys) + hint)
        return table

    def texts(self, keys: Keys) -> dict[str, Keys]:
        """One text or a list of them, each with its place."""
        value = _at(self.root, keys)
        if value == []:
            raise self.error(keys, f"{_dotted(keys)} is empty; give a value or leave the key out")
        places = [(*keys, at) for at in range(len(value))] if isinstance(value, list) else [keys] * (value is not None)
        return {self.get(place, str): place for place in places}

    def error(self, keys: Keys, cause: str) -> InputError:
        """At the first line up to which the file holds the value."""
        line = bisect_left(range(len(self._lines)), True, key=lambda count: _at(self._start(count), keys) is not None)
        return InputError(cause, file=self.name, line=line)

    def _start(self, count: int) -> dict[str, Any]:
        """What the first lines say, with a list or text that they leave open closed."""
        for end in range(count, len(self._lines)):
            for closing in ("", "\n]", '"""', "'''"):
                with suppress(tomllib.TOMLDecodeError):
                    return tomllib.loads("\n".join(self._lines[:end]) + closing)
        return self.root


def _at(value: Any, keys: Keys) -> Any:
    try:
        for key in keys:
            value = value[key]
    except (LookupError, TypeError):
        return None
    return value


def _dotted(keys: Keys) -> str:
    return ".".join(key for key in keys if isinstance(key, str))

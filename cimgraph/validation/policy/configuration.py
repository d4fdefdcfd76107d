"""Reading a cimgraph.toml."""

from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from math import isfinite
from typing import TypeVar

from cimgraph.cimxml.sources import AnyPath
from cimgraph.validation.findings import LEVELS, SEVERITIES, Severity
from cimgraph.validation.policy.patterns import matcher
from cimgraph.validation.policy.toml_file import Keys, TomlFile, suggestion
from cimgraph.validation.policy.waivers import CRITERIA, Waiver

Choice = TypeVar("Choice", bound=str)


def is_number(value: object) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool) and isfinite(value)


class Configuration:
    """Its form is checked here. Whether its rules and thresholds exist depends on the shapes in use."""

    def __init__(self, path: AnyPath) -> None:
        self.file = file = TomlFile(path)
        self.rule_patterns: dict[str, Keys] = {}
        top = file.table((), ("fail-on", "rules", "severities", "thresholds", "waivers"))
        self.fail_on = self._choice(("fail-on",), LEVELS) if "fail-on" in top else None
        rules = file.table(("rules",), ("select", "ignore"))
        self._selects = matcher(self._patterns(("rules", "select")) or ["*"])
        self._ignores = matcher(self._patterns(("rules", "ignore")) if rules.get("ignore") != [] else ())
        self._severities = dict(self._read_severities())
        self.thresholds: dict[str, float] = file.get(("thresholds",), dict)
        for name, value in self.thresholds.items():
            if not is_number(value):
                raise file.error(("thresholds", name), f"the threshold {name} must be a number, not {value!r}")
        if isinstance(top.get("waivers"), dict):
            raise file.error(("waivers",), "begin each waiver with [[waivers]], in double brackets")
        self.waivers = [self._waiver(("waivers", at)) for at in range(len(file.get(("waivers",), list)))]

    def is_selected(self, rule: str) -> bool:
        return bool(self._selects(rule)) and not self._ignores(rule)

    def severity_of(self, rule: str) -> Severity | None:
        """The rule's own entry, else the last pattern that fits."""
        fitting = (severity for pattern, severity in reversed(self._severities.items()) if matcher([pattern])(rule))
        return self._severities.get(rule) or next(fitting, None)

    def _read_severities(self) -> Iterator[tuple[str, Severity]]:
        for pattern, value in self.file.get(("severities",), dict).items():
            keys = "severities", pattern
            if isinstance(value, dict):
                raise self.file.error(keys, "put a rule id that has a full stop in quotes")
            self.rule_patterns.setdefault(pattern, keys)
            yield pattern, self._choice(keys, SEVERITIES)

    def _waiver(self, keys: Keys) -> Waiver:
        table = self.file.table(keys, (*CRITERIA, "reason", "expires"))
        reason = " ".join(self.file.get((*keys, "reason"), str).split())
        if not self._patterns((*keys, "rule")) or not reason:
            raise self.file.error(keys, f"this waiver needs a {'reason' if 'rule' in table else 'rule'}")
        expires = table.get("expires")
        if isinstance(expires, str):
            with suppress(ValueError):
                expires = date.fromisoformat(expires)
        if expires is not None and type(expires) is not date:
            raise self.file.error((*keys, "expires"), f"expires must be a date such as 2030-12-31, not {expires}")
        return Waiver({key: list(self.file.texts((*keys, key))) for key in CRITERIA if key in table}, reason, expires)

    def _patterns(self, keys: Keys) -> list[str]:
        patterns = self.file.texts(keys)
        for pattern, place in patterns.items():
            self.rule_patterns.setdefault(pattern, place)
        return list(patterns)

    def _choice(self, keys: Keys, choices: tuple[Choice, ...]) -> Choice:
        given = self.file.get(keys, str)
        for choice in choices:
            if choice == given:
                return choice
        hint = suggestion(given, choices) or f"; expected {', '.join(choices)}"
        raise self.file.error(keys, f"unknown level {given!r}{hint}")

"""The manual's `net:` terms are those that are derived, less those that serve only the built-in rules."""

import re
from pathlib import Path

from cimgraph.network.facts import terms
from cimgraph.resources import QUERIES, SHAPES

DOCS = Path(__file__).parents[2] / "docs"
MANUAL = [DOCS / f"{name}.md" for name in ("queries", "topology", "solved-state", "feeders")]


def found(pattern, paths):
    return {term for path in paths for term in re.findall(pattern, path.read_text(encoding="utf-8"))}


def test_every_documented_term_is_derived():
    assert found(r"\bnet:(\w+)", MANUAL) - terms() == set()


def test_a_term_is_documented_unless_only_rules_and_other_facts_use_it():
    undocumented = terms() - found(r"`(?:net:)?(\w+)`", MANUAL)
    users = [*SHAPES.rglob("*.ttl"), *QUERIES.glob("derive/*/*.rq")]
    assert undocumented - found(r"\bnet:(\w+)", users) == set()
    assert undocumented & found(r"\bnet:(\w+)", QUERIES.glob("*.rq")) == set()

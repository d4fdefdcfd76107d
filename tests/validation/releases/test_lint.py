import json

import pytest

from cimgraph.profiles.families import families
from cimgraph.validation.rules.lint import lint

PREFIXES = "PREFIX sh: <http://www.w3.org/ns/shacl#> PREFIX cim: <http://iec.ch/TC57/CIM100#> PREFIX : <urn:x#>\n"
ON_SWITCHES = ":s sh:targetClass cim:Switch ; "


@pytest.mark.parametrize(
    ("turtle", "expected"),
    [
        (ON_SWITCHES + "sh:property [ sh:path cim:Switch.open ; sh:minCount 1 ] .", []),
        (":s sh:targetClass cim:Braker ; sh:class cim:Switch .", ["no object can be", "did you mean Breaker?"]),
        (ON_SWITCHES + "sh:property [ sh:path cim:Switch.opn ; sh:minCount 1 ] .", ["did you mean Switch.open?"]),
        (ON_SWITCHES + "sh:path cim:Switch.open ; sh:MinCount 1 .", ["no constraint", "did you mean sh:minCount?"]),
        (ON_SWITCHES + "sh:sparql [ sh:select 'SELECT $this { $this cim:Switch.opn true }' ] .", ["Switch.open?"]),
        (ON_SWITCHES + "sh:sparql [ sh:select 'SELECT $this { $this a }' ] .", ["invalid SPARQL"]),
        (ON_SWITCHES + "sh:property :nowhere .", ["nowhere is not defined"]),
        (":s a sh:NodeShape ; sh:class cim:Switch .", ["no target"]),
        (":s a", ["line 2: invalid Turtle"]),
    ],
)
def test_own_shapes(cli, tmp_path, turtle, expected):
    (tmp_path / "mine.ttl").write_text(PREFIXES + turtle)
    status, out, _ = cli("rules", "--lint", tmp_path, "-f", "json")
    messages = [problem["message"] for problem in json.loads(out)]
    assert (status, len(messages)) == (bool(expected), len(expected)), messages
    assert all(part in message for part, message in zip(expected, messages, strict=True)), messages


def test_entsoes_shapes(entsoe):
    messages = {problem.message for problem in lint([entsoe / "cgmes-3.0"])}
    assert "GovHydroIEEE1 is not in the vocabulary" in {message.partition(";")[0] for message in messages}
    assert "SvVoltage.ToplogicalNode is not in the vocabulary; did you mean SvVoltage.TopologicalNode?" in messages


def test_our_own_rules_misspell_nothing():
    """A shared rule may name a term of any family that uses it."""
    users, unknown = {}, {}
    for family in families().values():
        for file in family.rule_files:
            users[file.as_posix()] = users.get(file.as_posix(), 0) + 1
        for problem in lint(family.rule_files, family):
            unknown.setdefault((problem.file, problem.shape, problem.message.partition(";")[0]), set()).add(family.name)
    assert [problem for problem, names in unknown.items() if len(names) == users[problem[0]]] == []

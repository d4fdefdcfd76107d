"""The catalogue of named queries, their parameters and the command line."""

import json
import re

import pytest

import cimgraph
from cimgraph.errors import InputError
from cimgraph.network.named import named_queries, named_query
from tests.support.editing import Copy, put, without

TRANSMISSION = {"cgmes3": "Corvale TR1", "cgmes2": "Corvale TR1", "iec61970": "Corvale TR1"}
STARTS = TRANSMISSION | {"entsoe-profile1": "Aldermoor tie"}
STARTS |= dict.fromkeys(("iec61968-11", "cdpsm", "cim100-distribution"), "Lane fuse")
# These have several rows for an object by design.
SEVERAL_ROWS = {"tap-steps", "line-matrix", "loops", "object"}
FEEDER_LACKS = {"control-areas", "limits", "loading", "loops", "tie-lines", "voltages"}


def required(query, value):
    return {each.name: value for each in query.parameters if each.required}


def names(model, query, **parameters):
    return [row["name"] for row in model.query(named=query, parameters=parameters)]


@pytest.fixture(scope="module")
def grid(data):
    return cimgraph.load(data / "cgmes3/clean")


@pytest.mark.parametrize("query", named_queries(), ids=lambda query: query.name)
def test_header_and_query_agree_on_the_parameters(query):
    assert query.summary.endswith(".")
    assert sorted(re.findall(r"AS \?given_(\w+)", query.text)) == sorted(each.name for each in query.parameters)
    defaults = {each.name: "" if each.required else each.default for each in query.parameters}
    assert query.filled(defaults) == query.text


@pytest.mark.parametrize("family", STARTS)
def test_every_query_on_every_family(data, family):
    """Also that the printed text gives the same rows, and that the order of the files does not matter."""
    files = sorted((data / family / "clean").glob("*.xml"))
    model, reversed_model = cimgraph.load(*files), cimgraph.load(*files[::-1])
    empty = set()
    for query in named_queries():
        parameters = required(query, STARTS[family])
        rows = list(model.query(named=query.name, parameters=parameters))
        assert rows == list(reversed_model.query(query.filled(parameters))), query.name
        if not rows:
            empty.add(query.name)
        elif "id" in rows[0] and query.name not in SEVERAL_ROWS:
            assert len({row["id"] for row in rows}) == len(rows), query.name
    # The examples are wholly connected, and only the feeder has a phase matrix or zero-sequence values throughout.
    assert empty - {"line-matrix", "downstream"} == {"unconnected", "unsupplied-loads"} | (
        FEEDER_LACKS if STARTS[family] == "Lane fuse" else set()
    )


@pytest.mark.parametrize("absent", [("SV",), ("SV", "TP", "SSH", "OP"), ("boundary",)], ids="-".join)
def test_absent_profiles_empty_columns_and_drop_no_equipment(data, grid, absent):
    model = Copy(data / "cgmes3/clean", without(*absent)).model()
    for query in named_queries():
        rows = list(model.query(named=query.name, parameters=required(query, "Corvale TR1")))
        if query.name in ("lines", "transformers", "loads", "generators", "tie-lines", "limits", "substations"):
            assert {row["id"] for row in rows} == {row["id"] for row in grid.query(named=query.name)}, query.name
    if "SV" in absent:
        assert {row["solved_MW"] for row in model.query(named="generation")} == {None}
        assert not model.query(named="voltages")


def test_families_follow_one_another(data):
    model = cimgraph.load(data / "cgmes3/clean", data / "entsoe-profile1/clean")
    assert names(model, "substations")[4:] == ["Eskfell", "BRACKWATER", "PP_ALDERMOOR", "PP_CORVALE"]
    assert names(model, "loads", substation="PP_CORVALE") == ["Corvale city"]


def test_an_unknown_version_is_refused_where_subclasses_matter(shared):
    model = cimgraph.load(shared / "models/other/cim12-areva-60bus")
    assert {"class": "Substation", "objects": 30} in list(model.query(named="inventory"))
    with pytest.raises(InputError, match="needs the class hierarchy"):
        model.query(named="loads")


def test_an_object_by_name_identifier_or_iri(data, grid):
    iri = Copy(data / "cgmes3/clean").iri("Substation:Brackwater")
    uuid = iri.removeprefix("urn:uuid:")
    for spelling in "Brackwater", " brackwater ", iri, f"<{iri}>", uuid, "_" + uuid, "#_" + uuid.upper():
        assert names(grid, "loads", substation=spelling) == ["Brackwater mill", "Brackwater town"]
    profile1 = cimgraph.load(data / "entsoe-profile1/clean")
    for spelling in "_Corvale", "Corvale", "id:_Corvale":
        assert names(profile1, "loads", substation=spelling) == ["Corvale city"]


@pytest.mark.parametrize(
    ("query", "parameters", "message"),
    [
        ("line", {}, "no query is named 'line'; did you mean lines"),
        ("../queries/lines", {}, "no query is named"),
        ("lines", {"kv": 1}, "has no parameter 'kv'; it has substation, min_kv"),
        ("lines", {"min_kv": "0,4"}, "min_kv must be a number"),
        ("lines", {"min_kv": "NaN"}, "min_kv must be a number"),
        ("lines", {"min_kv": True}, "min_kv must be a number"),
        ("open-switches", {"abnormal": "maybe"}, "abnormal must be true or false"),
        ("lines", {"substation": "Corvalle"}, "no Substation has .* 'Corvalle'; did you mean 'Corvale'"),
        ("lines", {"substation": "Corvale TR1"}, "no Substation has"),
        ("lines", {"substation": "\udcff"}, "not valid Unicode"),
        ("upstream", {}, "needs the parameter equipment"),
        ("object", {"object": " "}, "needs the parameter object"),
    ],
)
def test_bad_arguments(grid, query, parameters, message):
    with pytest.raises(InputError, match=message):
        grid.query(named=query, parameters=parameters)


def test_a_shared_name_is_refused_with_the_candidates(data):
    copy = Copy(data / "cgmes3/clean", put("Substation:Dunmere", "IdentifiedObject.name", "Corvale"))
    with pytest.raises(InputError, match="matches 2 objects") as refusal:
        copy.model().query(named="loads", parameters={"substation": "Corvale"})
    assert copy.iri("Substation:Corvale").removeprefix("urn:uuid:") in str(refusal.value)


@pytest.mark.parametrize("name", ['" AS ?given_substation) } #', "a\\", "a\\u0022) }", "one\ntwo", "?id", "\\g<0> 'é'"])
def test_a_value_stays_a_value(data, name):
    model = Copy(data / "cgmes3/clean", put("Substation:Eskfell", "IdentifiedObject.name", name)).model()
    assert names(model, "loads", substation=name) == ["Eskfell town"]
    assert [row["name"] for row in model.query(named_query("loads").filled({"substation": name}))] == ["Eskfell town"]


def test_a_fraction_equals_the_models_own(grid):
    assert names(grid, "buses", substation="Dunmere", min_kv="13.8")[-1] == "Dunmere 13.8"
    assert "Dunmere 13.8" not in names(grid, "buses", substation="Dunmere", min_kv=13.81)


def test_list_needs_no_model(cli):
    assert re.search(r"\nupstream +equipment +All that lies", cli("query", "--list").out)
    listed = {each["name"]: each for each in json.loads(cli("query", "--list", "-f", "json").out)}
    assert listed.keys() == {query.name for query in named_queries()}
    parameter = listed["lines"]["parameters"][1]
    assert (parameter["name"], parameter["type"], parameter["default"]) == ("min_kv", "number", 0)


@pytest.mark.parametrize(
    "arguments",
    [
        ("lines", "-p", "min_kv=300"),
        ("object", "-p", "object=Corvale TR1"),
    ],
)
def test_a_shown_query_runs_from_a_file(cli, data, tmp_path, arguments):
    grid, file = data / "cgmes3/clean", tmp_path / "own.rq"
    assert cli("query", "--show", *arguments, "-o", file).status == 0
    named = cli("query", grid, "--named", *arguments, "-f", "csv")
    assert named == cli("query", grid, "--file", file, "-f", "csv")
    assert "Corvale" in named.out
    assert "Dunmere" not in named.out


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--named", "lines"], "give at least one file"),
        (["absent.zip", "--named", "lines", "-p", "min_kv"], "-p takes KEY=VALUE"),
        (["absent.zip", "--named", "lines", "-p", "min_kv=x"], "must be a number"),
        (["absent.zip", "--named", "lines", "-p", "min_kv=1", "-p", "min_kv=2"], "given twice"),
        (["absent.zip", "-q", "ASK {}", "-p", "a=1"], "-p needs --named"),
        (["--list", "-f", "csv"], "use table or json"),
    ],
)
def test_misuse_is_told_before_the_model_is_read(cli, arguments, message):
    status, out, err = cli("query", *arguments)
    assert (status, out) == (2, "")
    assert message in err


def test_the_manual_lists_every_query(data):
    manual = (data.parent / "docs/queries.md").read_text(encoding="utf-8")
    for query in named_queries():
        (row,) = re.findall(rf"^\| `{query.name}` \|.*", manual, re.MULTILINE)
        assert all(f"`{each.name}`" in row for each in query.parameters), query.name

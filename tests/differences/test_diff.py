import json
import shutil

import openpyxl
import pytest

from tests.support.exchange import element, elements, full, line, line_of, write


@pytest.fixture
def diff(cli, tmp_path):
    return lambda old, new, *options: cli("diff", *write(tmp_path, old=old, new=new), *options)


def address(town):
    detail = f"<cim:TownDetail><cim:TownDetail.name>{town}</cim:TownDetail.name></cim:TownDetail>"
    return element("Location", "place", Location_mainAddress=detail)


def test_order_and_the_spelling_of_numbers_and_identifiers_do_not_count(diff):
    uuid = "0593fd2d-7e55-4a8d-8ddf-4f8a576cf26c"
    old = full(line("a", "1.50"), line(f"_{uuid}", "100"), address("Ulm"))
    new = full(address("Ulm"), line(f"#_{uuid.upper()}", " 1E2 "), line("a", "+1.5"))
    assert diff(old, new)[:2] == (0, "No differences.\n")


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (line("a", "1", "1.0"), line("a", "1", "1.00")),
        (line("a", "1", "A"), line("a", "1", "A ")),
        (line("a", "0.1"), line("a", "0.10000000000000000001")),
        (line("a", "1"), line("a", "1,0")),
        (line("a", "INF"), line("a", "-INF")),
        (address("Ulm"), address("Bonn")),
        (element("Breaker", "a"), element("Disconnector", "a")),
    ],
)
def test_the_smallest_change_counts(diff, old, new):
    assert diff(full(old), full(new)).status == 1


def test_changes_are_shown_by_object_class_and_name(diff):
    old = full(line("a", "1.50", "North"), line("b", "2", "Gone"), address("Ulm"))
    new = full(
        line("a", "1.75", "North"), element("Terminal", "t", Terminal_ConductingEquipment="#a"), address("\x9bBonn")
    )
    assert diff(old, new).out.splitlines() == [
        "Class          Added  Removed  Changed",
        "-------------  -----  -------  -------",
        "ACLineSegment      0        1        1",
        "Location           0        0        1",
        "Terminal           1        0        0",
        "",
        "- ACLineSegment 'Gone' b",
        "    ACLineSegment.x: 2",
        "    IdentifiedObject.name: Gone",
        "~ ACLineSegment 'North' a",
        "    ACLineSegment.x: 1.50 -> 1.75",
        "~ Location place",
        r"    Location.mainAddress: {TownDetail.name Ulm} -> {TownDetail.name \x9bBonn}",
        "+ Terminal t",
        "    Terminal.ConductingEquipment: 'North' a",
        "4 objects differ: 1 added, 1 removed, 2 changed.",
    ]


def test_json_gives_the_place_of_each_value(diff, tmp_path):
    (changed,) = json.loads(diff(full(line("a", "1")), full("", line("a", "2")), "-f", "json").out)["objects"]
    assert (changed["change"], changed["class"], changed["name"]) == ("changed", "ACLineSegment", "Line")
    for side, value in ("old", "1"), ("new", "2"):
        path = tmp_path / f"{side}.xml"
        place = {"file": path.as_posix(), "line": line_of(path, ".x>")}
        assert changed["properties"][0][side] == [{"value": value, "name": None, **place}]


def test_excel_has_the_counts_and_each_value_as_text(diff, tmp_path):
    old, new = full(line("a", "1.50", "Süd"), line("b", "2")), full(line("a", "1.75", "=1+1"), model="urn:x:next")
    assert diff(old, new, "-o", tmp_path / "d.xlsx").status == 1
    book = openpyxl.load_workbook(tmp_path / "d.xlsx")
    assert list(book["Summary"].values)[-1] == ("ACLineSegment", 0, 1, 1)
    changed = [row for row in book["Changes"].values if row[0] == "changed"]
    assert [row[3:6] for row in changed] == [
        ("ACLineSegment.x", "1.50", "1.75"),
        ("IdentifiedObject.name", "Süd", "=1+1"),
    ]
    assert changed[0][8:10] == ((tmp_path / "new.xml").as_posix(), line_of(tmp_path / "new.xml", ".x>"))
    assert {cell.data_type for row in book["Changes"] for cell in row} == {"s", "n"}
    assert list(book["Documents"].values)[1][2:] == ("identifier", "urn:x:base", "urn:x:next")


def test_the_suffix_of_another_format_is_refused(diff, tmp_path):
    ending = diff(full(), full(), "-o", tmp_path / "d.html")
    assert (ending.status, "cannot write .html" in ending.err, (tmp_path / "d.html").exists()) == (2, True, False)


def test_headers_are_shown_and_count_on_request(diff):
    old, new = full(line("a", "1")), full(line("a", "1"), model="urn:x:next")
    assert (diff(old, new).status, diff(old, new, "--headers").status) == (0, 1)
    assert "identifier: urn:x:base -> urn:x:next" in diff(old, new).out


@pytest.fixture
def models(data, tmp_path):
    """The example grid, and a copy in which both authorities' EQ and SSH change and a switch is new."""
    old, new = data / "cgmes3/clean", shutil.copytree(data / "cgmes3/clean", tmp_path / "new")

    def edit(name, before, after):
        text = (new / name).read_text("utf-8")
        assert before in text
        (new / name).write_text(text.replace(before, after, 1), "utf-8")
        return text

    edit("estravia_SSH.xml", "connected>true", "connected>false")
    edit("estravia_EQ.xml", "<cim:IdentifiedObject.name>", "<cim:IdentifiedObject.name>New ")
    text = (new / "nordheim_EQ.xml").read_text("utf-8")
    level = "#" + text.partition('<cim:VoltageLevel rdf:ID="')[2].partition('"')[0]
    both = {"IdentifiedObject_mRID": "q"}
    breaker = element("Breaker", "_q", name="Q", Equipment_EquipmentContainer=level, **both)
    edit("nordheim_EQ.xml", "</rdf:RDF>", breaker + "</rdf:RDF>")
    edit("nordheim_SSH.xml", "</rdf:RDF>", element("Breaker", "#_q", Switch_open="true", **both) + "</rdf:RDF>")
    return old, new


@pytest.mark.parametrize("output", ["changes", "changes.zip", "changes.xml"])
def test_several_documents_go_there_and_back(cli, models, tmp_path, output):
    old, new = models
    assert cli("diff", old, new, "-f", "cimxml", "-o", tmp_path / output).status == 1
    for start, goal, options in (old, new, ()), (tmp_path / "0", old, ("--undo",)):
        out = tmp_path / str(len(options))
        assert cli("apply", start, "--difference", tmp_path / output, *options, "-o", out).status == 0
        for path in goal.iterdir():
            assert elements((out / path.name).read_bytes(), header=False) == elements(path.read_bytes(), header=False)


def test_documents_are_matched_whatever_their_names(cli, data, tmp_path):
    for number, path in enumerate(sorted((data / "entsoe-profile1/clean").iterdir(), reverse=True)):
        shutil.copy(path, tmp_path / f"{number}.xml")
    assert cli("diff", data / "entsoe-profile1/clean", tmp_path).status == 0


def test_a_missing_document_is_a_difference_that_no_difference_model_can_say(cli, data, tmp_path):
    new = shutil.copytree(data / "cgmes3/clean", tmp_path / "new", ignore=shutil.ignore_patterns("*_GL.xml"))
    ending = cli("diff", data / "cgmes3/clean", new)
    assert (ending.status, ending.out.count("Only in the old model")) == (1, 2)
    assert "- Location " in ending.out
    assert "no counterpart" in cli("diff", data / "cgmes3/clean", new, "-f", "cimxml").err


def test_equal_models_give_an_empty_difference_that_applies(cli, diff, tmp_path):
    model = full(line("a", "1"))
    assert diff(model, model, "-f", "cimxml", "-o", tmp_path / "d.xml").status == 0
    assert cli("apply", tmp_path / "old.xml", "--difference", tmp_path / "d.xml", "-o", tmp_path / "out").status == 0
    assert cli("diff", tmp_path / "out", tmp_path / "new.xml").status == 0


def test_the_report_never_overwrites_an_input(cli, models):
    assert "would overwrite an input" in cli("diff", *models, "-o", models[1] / "nordheim_EQ.xml").err

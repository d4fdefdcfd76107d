import pickle

import pytest

import cimgraph
from cimgraph.differences.conflicts import Conflict, ConflictError
from cimgraph.errors import InputError
from tests.support.editing import ID, RESOURCE, Copy
from tests.support.exchange import DM, DM_2002, difference, element, elements, full, line, line_of, reactance, write

BASE = full(line("a", "1.50", "A"), line("b", "2", "B"))


def step(old, new, **header):
    return difference(reverse=reactance("a", old), forward=reactance("a", new), **header)


@pytest.fixture
def apply(cli, tmp_path):
    """Gives the ending and the text of the result, if there is one."""

    def run(*differences, base=BASE, options=()):
        paths = write(tmp_path, base=base, **{f"d{number}": text for number, text in enumerate(differences)})
        ending = cli("apply", paths[0], "--difference", *paths[1:], *options, "-o", tmp_path / "out")
        return ending, (tmp_path / "out/base.xml").read_text("utf-8") if (tmp_path / "out").exists() else None

    return run


def assert_body(text, *expected):
    assert elements(text, header=False) == elements(full(*expected), header=False)


@pytest.mark.parametrize("namespace", [DM, DM_2002])
def test_values_change_and_objects_come_and_go(apply, namespace):
    reverse, forward = reactance("a", "1.5") + line("b", "2.0", "B"), reactance("a", "7.00") + line("c", "3", "C")
    ending, text = apply(difference(reverse=reverse, forward=forward, preconditions=reactance("b", "2"), dm=namespace))
    assert ending.status == 0
    assert_body(text, line("a", "7.00", "A"), line("c", "3", "C"))
    assert '<md:FullModel rdf:about="urn:x:next">' in text
    assert '<md:Model.Supersedes rdf:resource="urn:x:base"/>' in text


def test_a_new_object_is_defined_as_the_document_defines_its_others(apply):
    assert_body(
        apply(difference(forward=line("#c", "3")), base=full(line("a", "1")))[1], line("a", "1"), line("c", "3")
    )


def test_a_class_that_only_names_the_element_stays(apply):
    reverse = element("ACLineSegment", "#a", ACLineSegment_x="1.5")
    assert_body(apply(difference(reverse=reverse))[1], element("ACLineSegment", "a", name="A"), line("b", "2", "B"))


@pytest.mark.parametrize(
    ("sections", "message"),
    [
        (
            {"reverse": reactance("a", "9")},
            "of ACLineSegment 'A' urn:cimgraph:id#a to be '9', but the model has '1.50'",
        ),
        ({"reverse": reactance("z", "9")}, "but the model has no such object"),
        ({"reverse": element(None, "#a", name="A ")}, "to be 'A ', but the model has 'A'"),
        ({"reverse": element(None, "#a", ACLineSegment_r="1")}, "but the model has no value there"),
        ({"preconditions": reactance("b", "9")}, "a precondition expects ACLineSegment.x"),
        ({"preconditions": element(None, "#z")}, "a precondition expects the object urn:cimgraph:id#z"),
        ({"reverse": element("ACLineSegment", "a", name="A")}, "is deleted, but not its ACLineSegment.x '1.50'"),
        ({"forward": line("a", "1.5", "A")}, "is added, but the model has it already"),
        ({"forward": reactance("a", "9")}, "is set to '9', but its value '1.50' stays"),
    ],
)
def test_a_conflict_is_named_and_nothing_is_written(apply, sections, message):
    ending, text = apply(difference(**sections))
    assert (ending.status, text) == (2, None)
    assert message in ending.err


A, B = line("a", "1.50", "A"), line("b", "2", "B")


@pytest.mark.parametrize(
    ("sections", "expected"),
    [
        ({"reverse": reactance("a", "9"), "forward": reactance("a", "7")}, [line("a", "7", "A"), B]),
        ({"reverse": reactance("a", "9")}, [A, B]),
        ({"forward": reactance("a", "7")}, [line("a", "7", "A"), B]),
        ({"preconditions": reactance("b", "9"), "forward": line("c", "3")}, [A, B, line("c", "3")]),
        ({"reverse": element("ACLineSegment", "a", name="A")}, [B]),
        ({"reverse": line("z", "1") + line("b", "2", "B")}, [A]),
        ({"forward": element("Breaker", "a", name="A")}, [element("Breaker", "a", name="A"), B]),
        ({"forward": element("ACLineSegment", "a", name="A")}, [element("ACLineSegment", "a", name="A"), B]),
        ({"reverse": reactance("z", "9"), "forward": reactance("z", "7")}, [A, B, reactance("z", "7")]),
    ],
)
def test_with_force_a_conflict_is_named_and_the_difference_wins(apply, tmp_path, sections, expected):
    refused, _ = apply(difference(**sections))
    ending, text = apply(difference(**sections), options=["--force"])
    assert (refused.status, ending.status) == (2, 0)
    assert ending.err.splitlines()[0] == refused.err.splitlines()[0]
    assert "1 conflict with the model overruled" in ending.err
    assert_body(text, *expected)


def test_force_replaces_the_one_value_of_an_extension_but_not_one_of_several(apply):
    def tags(identity, *values):
        return element(None, identity).replace("\n", "".join(f"<cim:Own.tag>{each}</cim:Own.tag>" for each in values))

    change = difference(reverse=tags("#a", "old") + tags("#b", "old"), forward=tags("#a", "new") + tags("#b", "new"))
    _, text = apply(change, base=full(tags("a", "x"), tags("b", "y", "z")), options=["--force"])
    assert_body(text, tags("a", "new"), tags("b", "y", "z", "new"))


def test_force_does_not_apply_a_difference_to_another_model(apply):
    ending, text = apply(step("1.5", "2", supersedes=["urn:x:other"]), options=["--force"])
    assert (ending.status, text) == (2, None)


def test_a_document_that_depends_on_the_old_model_is_told_of_its_successor(cli, data, tmp_path):
    old = data / "cgmes3/clean"
    before = cimgraph.load(old / "nordheim_EQ.xml").query("SELECT ?m { ?m a md:FullModel }")
    [change] = write(tmp_path, change=difference(supersedes=[str(row["m"]) for row in before]))
    assert cli("apply", old, "--difference", change, "-o", tmp_path / "new").status == 0
    [finding] = cimgraph.load(tmp_path / "new").validate().findings
    assert (finding.rule, finding.severity) == ("missing-dependency", "warning")
    assert "nordheim_EQ.xml supersedes it" in finding.message


def test_every_conflict_is_listed_with_its_line(apply, tmp_path):
    ending, _ = apply(difference(reverse=reactance("a", "8") + "\n" + reactance("b", "9")))
    path = tmp_path / "d0.xml"
    places = [each.partition(": ")[0] for each in ending.err.splitlines()[:2]]
    assert places == [f"{path.as_posix()}:{line_of(path, value)}" for value in (">8<", ">9<")]
    assert "2 conflicts" in ending.err


def test_a_conflict_can_cross_between_processes():
    error = ConflictError("d.xml", [Conflict(3, "why")])
    assert str(pickle.loads(pickle.dumps(error))) == "d.xml: 1 conflict with the model: line 3: why"


def test_a_chain_applies_and_is_undone_whatever_order_it_is_given_in(apply):
    chain = step("2", "3", model="urn:x:third", supersedes=["urn:x:next"]), step("1.5", "2")
    _, text = apply(*chain)
    assert_body(text, line("a", "3", "A"), line("b", "2", "B"))
    _, undone = apply(*chain, base=text, options=["--undo"])
    assert elements(undone) == elements(BASE.replace("1.50", "1.5"))


@pytest.mark.parametrize(
    ("differences", "message"),
    [
        ([step("1.5", "2", supersedes=["urn:x:other"])], "supersedes the model urn:x:other, which was not supplied"),
        ([step("1.5", "2"), step("2", "3", model="urn:x:rival")], "both change the model urn:x:base"),
        ([step("1.5", "2", model="urn:x:base", supersedes=["urn:x:old"])], "has been applied already"),
        (
            [step("1", "2", supersedes=["urn:x:y"]), step("2", "1", model="urn:x:y", supersedes=["urn:x:next"])],
            "circle",
        ),
        ([step("1.5", "2").replace("</rdf:RDF>", line("c", "1") + "</rdf:RDF>")], "stands outside"),
        ([full(line("c", "1"))], "is not a difference model"),
    ],
)
def test_differences_that_do_not_follow_the_model_are_refused(apply, differences, message):
    ending, text = apply(*differences)
    assert (ending.status, text) == (2, None)
    assert message in ending.err


def test_the_inputs_are_never_overwritten(cli, tmp_path):
    base, change = write(tmp_path, base=BASE, change=step("1.5", "2"))
    for output in tmp_path, change:
        assert "would overwrite an input" in cli("apply", base, "--difference", change, "-o", output).err
    assert base.read_text("utf-8") == BASE


def test_queries_see_a_difference_among_the_inputs(tmp_path):
    write(tmp_path, base=BASE, change=step("1.5", "7"))
    assert cimgraph.load(tmp_path).query("ASK { id:a cim:ACLineSegment.x ?x FILTER(?x = 7) }")
    write(tmp_path, change=step("9", "7"))
    with pytest.raises(InputError, match="1 conflict with the model: line 10"):
        cimgraph.load(tmp_path)


def test_findings_point_into_the_file_that_holds_the_fault(cli, data, tmp_path):
    old, new = Copy(data / "cgmes3/clean").write(tmp_path / "old"), Copy(data / "cgmes3/clean").write(tmp_path / "new")
    for path in old / "nordheim_EQ.xml", new / "nordheim_EQ.xml":
        path.write_bytes(path.read_bytes().replace(b"<cim:ACLineSegment.r>", b"<cim:ACLineSegment.r>old", 1))
    path.write_bytes(path.read_bytes().replace(b"<cim:ACLineSegment.x>", b"<cim:ACLineSegment.x>new", 1))
    change = tmp_path / "change.xml"
    assert cli("diff", old, new, "-f", "cimxml", "-o", change).status == 1
    found = {(each.file, each.line) for each in cimgraph.load(old, change).validate().findings}
    base = old / "nordheim_EQ.xml"
    assert found == {(base.as_posix(), line_of(base, ".r>old")), (change.as_posix(), line_of(change, ".x>new"))}


def test_an_absent_object_is_one_conflict_and_a_long_list_is_whole_in_apply(apply, tmp_path):
    ending, _ = apply(difference(reverse="".join(line(f"z{number}", "1") for number in range(25))))
    assert ending.err.count("no such object") == 25
    with pytest.raises(InputError, match=r"25 conflicts .*lists the rest"):
        cimgraph.load(tmp_path)


@pytest.mark.parametrize("prefix", ["dm", "md"])
def test_a_misspelt_section_is_refused(apply, prefix):
    text = step("1.5", "2").replace('dm:forwardDifferences rdf:parseType="Statements"', "dm:forwardDifferences")
    ending, result = apply(text.replace("dm:forwardDifferences", f"{prefix}:forwardDifference"))
    assert (ending.status, result, "stands outside" in ending.err) == (2, None, True)


def test_an_object_that_is_added_twice_is_a_conflict(apply):
    ending, _ = apply(difference(forward=line("c", "3") + line("c", "3")))
    assert (ending.status, "id#c is added a second time" in ending.err) == (2, True)


def test_an_integer_that_becomes_ill_formed_is_a_change(apply, cli, tmp_path):
    def end(number, identity="#t", class_=None):
        return element(class_, identity, ACDCTerminal_sequenceNumber=number)

    _, text = apply(difference(reverse=end("+01"), forward=end("1.0")), base=full(end("1", "t", "Terminal")))
    assert_body(text, end("1.0", "t", "Terminal"))
    assert cli("diff", tmp_path / "base.xml", tmp_path / "out").status == 1


def test_a_class_that_names_the_elements_of_both_sections_is_not_added(cli, tmp_path):
    def status(class_, value):
        return element(class_, "#a", Equipment_inService=value)

    state = full(status("Equipment", "true"), model="urn:x:ssh")
    change = difference(
        reverse=status("ACLineSegment", "true"), forward=status("ACLineSegment", "false"), supersedes=["urn:x:ssh"]
    )
    *models, change = write(tmp_path, base=BASE, state=state, change=change)
    assert cli("apply", *models, "--difference", change, "-o", tmp_path / "out").status == 0
    assert_body((tmp_path / "out/state.xml").read_text("utf-8"), status("Equipment", "false"))


def test_apply_warns_where_undoing_may_not_give_the_model_back(apply):
    ending, result = apply(step("1.5", "2"))
    assert "warning" not in ending.err + apply(step("1.5", "2"), base=result, options=["--undo"])[0].err
    assert (
        "another change's result" in apply(step("9", "2", model="urn:x:rival"), base=result, options=["--undo"])[0].err
    )
    assert "holds 1 forward statement already" in apply(difference(forward=reactance("a", "1.5")))[0].err


def findings_with_difference_to(folder, file, tmp_path):
    model = cimgraph.load(folder / file).query("SELECT ?m { ?m a md:FullModel }")
    [change] = write(tmp_path, change=difference(supersedes=[str(row["m"]) for row in model]))
    return change, [each.rule for each in cimgraph.load(folder, change).validate().findings]


def test_a_difference_to_the_boundary_makes_no_other_version_of_it(data, tmp_path):
    assert findings_with_difference_to(data / "cgmes3/clean", "boundary_EQBD.xml", tmp_path)[1] == []


def test_a_difference_hides_no_fault_that_is_found_through_the_headers(cli, data, tmp_path):
    def without_solution_of_nordheim(copy):
        own = {"#" + each.get(ID, "") for each in copy.objects("nordheim_EQ")}
        solution = copy.root_for("SV")
        solution[:] = [each for each in solution if own.isdisjoint(value.get(RESOURCE) for value in each)]

    folder = Copy(data / "cgmes3/clean", without_solution_of_nordheim).write(tmp_path / "model")
    change, rules = findings_with_difference_to(folder, "nordheim_EQ.xml", tmp_path)
    cli("apply", folder, "--difference", change, "-o", tmp_path / "out")
    assert "456-sv-covers-all-authorities" in rules
    assert "456-sv-covers-all-authorities" in cli("validate", tmp_path / "out").out


@pytest.mark.parametrize(("file", "rules"), [("assembled_SV.xml", ["456-sv-in-full"]), ("assembled_TP.xml", [])])
def test_a_difference_to_a_solution_is_noted(data, tmp_path, file, rules):
    assert findings_with_difference_to(data / "cgmes3/clean", file, tmp_path)[1] == rules


def test_an_object_in_the_header_is_no_misspelt_section(apply):
    extension = f"<x:maker>{element('ModelingAuthoritySet', '#mas', name='Ours')}</x:maker></dm:DifferenceModel>"
    assert apply(step("1.5", "2").replace("</dm:DifferenceModel>", extension))[0].status == 0

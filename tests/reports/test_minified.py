"""In XML without line breaks, a finding has a column and the right excerpt."""

import json
import re

import pytest

import cimgraph
from cimgraph.reports.minified import CrowdedLine


@pytest.fixture(
    scope="module", params=[r">\s+<", r">\s+<(?![^>]*rdf:(?:ID|about))"], ids=["one line", "line by object"]
)
def squeezed(request, faulty_folder, tmp_path_factory):
    folder = tmp_path_factory.mktemp("minified")
    for file in faulty_folder.iterdir():
        (folder / file.name).write_text(re.sub(request.param, "><", file.read_text(encoding="utf-8")), encoding="utf-8")
    return cimgraph.load(folder).validate()


def lines_of(finding):
    with open(finding.file, encoding="utf-8") as stream:  # noqa: PTH123
        return stream.read().split("\n")


def test_the_column_is_that_of_the_tag_which_has_a_line_of_its_own_when_indented(squeezed, report):
    indented = {each.rule: each for each in report.findings}
    assert [each.column for each in report.findings] == [None] * 9
    assert sorted(each.rule for each in squeezed.findings) == sorted(indented)
    results = json.loads(squeezed.serialize("sarif"))["runs"][0]["results"]
    for finding, result in zip(squeezed.findings, results, strict=True):
        plain, lines = indented[finding.rule], lines_of(finding)
        tag = lines_of(plain)[plain.line - 1].strip()
        assert lines[finding.line - 1][finding.column - 1 :].startswith(tag)
        before = "".join(lines[: finding.line - 1]) + lines[finding.line - 1][: finding.column - 1]
        assert before.count("<") == "".join(lines_of(plain)[: plain.line - 1]).count("<")
        region = result["locations"][0]["physicalLocation"]["region"]
        assert lines[finding.line - 1][region["startColumn"] - 1 : region["endColumn"] - 1] == tag
        assert f"{finding.file}:{finding.line}:{finding.column} " in str(squeezed)


def test_comments_escapes_and_repeated_properties():
    text = (
        "<!-- <c:A r:ID='a'> --><c:A r:ID='b'><c:A.p>1 &amp; 2</c:A.p></c:A>"
        "<c:A r:ID='a'><c:A.pp>1 &amp; 2</c:A.pp><c:A.p>11 &amp; 2</c:A.p><c:A.p>1 &amp; 2</c:A.p></c:A>"
    )
    finding = cimgraph.Finding(
        rule="r", severity="info", message="", focus="urn:cimgraph:id#a", property="A.p", value="1 & 2"
    )
    line = CrowdedLine(text)
    assert line.column_of(finding) == text.rindex("<c:A.p>") + 1
    assert [tag for _, tag in line.around(1, line.column_of(finding))] == [
        "<c:A r:ID='a'>",
        "  <c:A.pp>1 &amp; 2</c:A.pp>",
        "  <c:A.p>11 &amp; 2</c:A.p>",
        "  <c:A.p>1 &amp; 2</c:A.p>",
        "</c:A>",
    ]
    assert not CrowdedLine("  <c:A.p>1</c:A.p> <!-- <c:A.q> -->")


def test_objects_without_an_identifier_are_told_apart_by_their_order(data, tmp_path):
    text = re.sub(r">\s+<", "><", (data / "cgmes3" / "clean" / "boundary_EQBD.xml").read_text(encoding="utf-8"))
    nameless = "<cim:BaseVoltage><cim:BaseVoltage.nominalVoltage>{}</cim:BaseVoltage.nominalVoltage></cim:BaseVoltage>"
    text = text.replace("</rdf:RDF>", "".join(map(nameless.format, ("one", "2", "one"))) + "</rdf:RDF>")
    (tmp_path / "boundary.xml").write_text(text, encoding="utf-8")
    findings = cimgraph.load(tmp_path).validate(select=["datatype", "452-cimxml-syntax"]).findings
    tags = re.finditer("<cim:BaseVoltage>|<cim:BaseVoltage.nominalVoltage>one", text)
    assert sorted(each.column for each in findings) == [tag.start() + 1 for tag in tags]

"""The HTML report in a real browser."""

from dataclasses import replace

import pytest
from playwright.sync_api import expect

import cimgraph
from cimgraph.drawing import draw
from cimgraph.validation.findings import Unchecked
from tests.support.browser import chromium, page  # noqa: F401
from tests.support.editing import Copy, put


@pytest.fixture
def opened(page, tmp_path):  # noqa: F811
    """Opens a report, and in the end checks that it asked for nothing but itself."""
    file = tmp_path / "report.html"

    def open_(report):
        report.write(file)
        page.goto(file.as_uri())
        return page

    yield open_
    assert set(page.requested) == {file.as_uri()}


def expect_rules(tab, *rules):
    expect(tab.locator(".finding td:nth-child(2)")).to_have_text(list(rules))


def test_charts_filters_and_search(opened, report):
    tab = opened(report)
    expect(tab.locator("#outcome")).to_have_text("Does not conform")
    expect(tab.locator("#by-authority .number")).to_have_text(["5", "4"])
    tab.locator("#by-class_name .bar", has_text="ACLineSegment").click()
    expect_rules(tab, "datatype", "required-value")
    expect(tab.locator("#by-severity .number")).to_have_text("2")
    tab.get_by_label("File", exact=True).select_option(label="estravia_EQ.xml")
    expect_rules(tab, "datatype")
    tab.locator("#clear").click()
    tab.locator("#search").fill("#_FCD8DBD3")
    expect_rules(tab, "456-tap-step-in-range")
    tab.locator("#search").fill("aldermoor fuel")
    expect_rules(tab, "enumeration")
    tab.locator("#search").fill("no such thing")
    expect(tab.locator("#count")).to_contain_text("No findings")
    tab.locator("#documents tr", has_text="nordheim_EQ.xml").get_by_role("link").click()
    tab.get_by_role("button", name="Where").click()
    expect_rules(tab, "unknown-property", "enumeration", "dangling-reference", "required-value")


def test_a_finding_opens_with_its_rule_and_source(opened, report, faulty_folder):
    tab = opened(report)
    tab.locator(".finding", has_text="456-tap-step-in-range").get_by_role("button").press("Enter")
    expect(tab.locator(".detail")).to_contain_text("IEC 61970-456")
    culprit = tab.locator(".source .culprit")
    expect(culprit).to_have_text("<cim:TapChanger.step>14</cim:TapChanger.step>")
    lines = (faulty_folder / "estravia_SSH.xml").read_text(encoding="utf-8").splitlines()
    assert lines[int(culprit.get_attribute("data-line")) - 1] == culprit.text_content()
    expect(tab.locator(".source > div").first).to_contain_text("_fcd8dbd3")


def test_the_network_zooms_moves_and_leads_to_findings(opened, report):
    tab = opened(report)
    expect(tab.locator(".finding")).to_have_count(9)
    tab.locator(".stage .finding-badge", has_text="datatype: 1").click()
    expect_rules(tab, "datatype")
    tab.locator(".stage .finding-badge", has_text="enumeration: 1").click()  # of a fuel, shown at its substation
    expect(tab.locator(".finding", has_text="Aldermoor G1 fuel")).to_have_count(1)
    svg = tab.locator(".stage > svg")

    def view():
        return svg.evaluate("svg => [svg.viewBox.baseVal.x, svg.viewBox.baseVal.width]")

    whole = view()
    tab.get_by_label("Zoom in").click()
    zoomed = view()
    svg.drag_to(svg, source_position={"x": 300, "y": 200}, target_position={"x": 100, "y": 200})
    assert (zoomed[1] < whole[1], view()[0] > zoomed[0]) == (True, True)
    tab.get_by_label("Fit").click()
    assert view() == whole


def test_a_large_drawing_is_built_when_it_is_needed(opened, report, monkeypatch):
    monkeypatch.setattr(
        "cimgraph.reports.formats.html.draw", lambda *given, **named: draw(*given, **named) + " " * 10**6
    )
    tab = opened(report)
    expect(tab.locator(".finding")).to_have_count(9)
    assert tab.locator("svg").count() == 0
    tab.get_by_role("link", name="Network").click()
    expect(tab.locator(".stage > svg")).to_be_visible()


def test_a_failed_drawing_does_not_cost_the_report(report, monkeypatch):
    monkeypatch.setattr("cimgraph.reports.formats.html.draw", lambda *_, **__: 1 / 0)
    assert "The network could not be drawn (ZeroDivisionError" in report.serialize("html")


def test_waived_new_and_fixed_findings_are_visible(opened, eventful):
    tab = opened(eventful)
    expect(tab.locator(".finding").first).to_contain_text("ajar")
    expect(tab.locator(".terms .attention")).to_have_text("Expired waiver")
    tab.locator(".tiles a", has_text="Waived").click()
    expect(tab.locator(".finding")).to_contain_text(["waived: The vendor knows"])
    expect_rules(tab, "enumeration")
    tab.get_by_label("State").select_option("fixed")
    expect(tab.locator(".finding")).to_contain_text(["3,3"])


def test_an_incomplete_check_does_not_look_like_a_pass(opened, report):
    tab = opened(replace(report, findings=(), not_run=(Unchecked("slow-rule", "it ran out of time"),)))
    expect(tab.locator("#outcome")).to_have_text("Not fully checked")
    expect(tab.locator("#not-checked")).to_contain_text("slow-rule: it ran out of time")


def test_model_text_stays_text(opened, hostile):
    name, report = hostile
    documents = tuple(replace(each, authority=name) for each in report.documents)
    rules = tuple(replace(each, description=name) for each in report.rules)
    tab = opened(replace(report, documents=documents, rules=rules, rule_sets=(name,), not_run=(Unchecked(name, name),)))
    tab.locator(".finding").click()
    expect(tab.locator(".culprit")).to_contain_text("=1+1")
    for selector in (".finding .name", ".detail p", "#by-authority", "#rules", "#documents", "#not-checked", ".viewer"):
        expect(tab.locator(selector)).to_contain_text(name)
    assert (tab.locator("img").count(), tab.locator("script:not([type])").count()) == (0, 1)


def test_a_deleted_file_leaves_the_finding_without_its_source(opened, data, tmp_path):
    Copy(data / "cgmes3" / "clean", put("Breaker", "Switch.open", "ajar")).write(tmp_path / "model")
    report = cimgraph.load(tmp_path / "model").validate()
    for file in (tmp_path / "model").iterdir():
        file.unlink()
    tab = opened(report)
    tab.locator(".finding").click()
    expect(tab.locator(".detail")).to_contain_text("Not shown: cannot read")


def test_100_000_findings_are_paged_and_printed_in_brief(opened, report, tmp_path):
    findings = tuple(
        replace(each, name=f"Object {number}", focus=f"urn:example:{each.rule}:{number}")
        for each in report.findings[:4]
        for number in range(25_000)
    )
    tab = opened(replace(report, findings=findings))
    expect(tab.locator("#count")).to_have_text("1\N{EN DASH}20 of 100,000")
    assert tab.locator("#findings *").count() < 1000
    assert (tmp_path / "report.html").stat().st_size < 2_000_000
    tab.locator("#next").click()
    expect(tab.locator(".finding .name").first).to_have_text("Object 20")
    tab.emulate_media(media="print")
    tab.evaluate("dispatchEvent(new Event('beforeprint'))")
    expect(tab.locator(".finding")).to_have_count(4 * 20)
    expect(tab.locator("#list .more")).to_contain_text("Only the first 20 findings of each rule")
    expect(tab.locator(".toolbar")).to_be_hidden()
    tab.emulate_media(media="screen")
    tab.locator("#search").fill("object 24999 dangling")
    expect_rules(tab, "dangling-reference")

"""Zooming and the layers of a drawing, in a real browser."""

import itertools
import xml.etree.ElementTree as ET
from dataclasses import replace

import pytest
from playwright.sync_api import expect

import cimgraph
from cimgraph.validation.findings import Finding
from tests.drawing.reading import SVG, words
from tests.support.browser import chromium, page  # noqa: F401
from tests.support.editing import Copy, put

HOSTILE = "]]></script><script>alert(1)"


def boxes(locator):
    return locator.evaluate_all("nodes => nodes.map(node => node.getBoundingClientRect().toJSON())")


def test_an_svg_file_keeps_its_sizes_and_gains_detail_on_zooming(page, data, tmp_path):  # noqa: F811
    copy, file = Copy(data / "cgmes3/clean", put(":Corvale TR1", "IdentifiedObject.name", HOSTILE)), tmp_path / "a.svg"
    copy.model().topology().write(file, substation="Corvale")
    still = ET.parse(file).getroot()
    assert "alert" not in still.findtext(SVG + "script") and any("MW" in each for each in words(still))
    page.goto(file.as_uri())
    labels = page.locator(".label")
    expect(labels.filter(has_text="]]></script>")).to_have_count(1)
    expect(labels.filter(has_text="breaker")).to_have_count(0)
    for one, other in itertools.combinations(boxes(labels), 2):
        across, down = (
            min(one[to], other[to]) - max(one[at], other[at]) for at, to in (("x", "right"), ("y", "bottom"))
        )
        assert min(across, down) < 2

    def sizes():
        parts = f'[data-object="{copy.iri(":" + HOSTILE)}"] > g', ".label text:has-text(']]>')"
        return [boxes(page.locator(part))[0] for part in parts]

    before = sizes()
    page.mouse.dblclick(before[0]["x"] - 100, before[0]["y"])
    expect(labels.filter(has_text="breaker").first).to_be_attached()
    after = sizes()
    assert after[0]["x"] - before[0]["x"] > 80
    assert [each["width"] for each in after] == pytest.approx([each["width"] for each in before], abs=1.5)

    expect(labels.filter(has_text="MW").first).to_be_attached()
    page.locator("[type=checkbox]").click()
    expect(page.locator(".flow, .label:has-text('MW')")).to_have_count(0)
    assert page.requested == [file.as_uri()]


def test_badges_count_one_severity_and_can_be_filtered_and_hidden(page, data, tmp_path):  # noqa: F811
    copy, file = Copy(data / "cgmes3/clean"), tmp_path / "report.html"
    report = cimgraph.load(data / "cgmes3/clean").validate()
    first, second, third = (rule.id for rule in report.rules[:3])
    kinds = [("violation", first), *[("warning", second)] * 2, ("warning", third), *[("info", third)] * 5]
    focus = copy.iri("ConformLoad:Corvale smelter")
    findings = (
        Finding(rule=rule, severity=severity, message=f"Fault {at}", focus=focus)
        for at, (severity, rule) in enumerate(kinds)
    )
    replace(report, findings=tuple(findings)).write(file)
    page.goto(file.as_uri())
    viewer = page.locator(".viewer")
    counts = viewer.locator(".stage .finding-badge text")
    expect(counts).to_have_text(["1", "3"])
    viewer.get_by_label("Notes").check()
    expect(counts).to_have_text(["1", "3", "5"])
    viewer.get_by_label("Violations").uncheck()
    expect(counts).to_have_text(["3", "5"])
    viewer.get_by_label("Filter the badges").select_option(second)
    expect(counts).to_have_text(["2"])
    counts.click()
    expect(page.locator(".finding")).to_have_count(2)

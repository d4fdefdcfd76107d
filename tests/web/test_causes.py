"""From a cause to its findings and their source, in the HTML report and in the workbench, on minified XML."""

import re

import pytest
from playwright.sync_api import expect

import cimgraph
from tests.support.browser import chromium, page  # noqa: F401
from tests.web.serving import serving

CULPRIT = "<cim:ACLineSegment.r>3,3</cim:ACLineSegment.r>"


@pytest.fixture(scope="module")
def minified(data, tmp_path_factory):
    """The faulty example without line breaks, where all of one sender's breakers have three unknown properties."""
    folder = tmp_path_factory.mktemp("minified")
    unknown = "".join(f"<cim:Breaker.{name}>1</cim:Breaker.{name}>" for name in ("colour", "size", "weight"))
    for file in (data / "cgmes3" / "faulty").iterdir():
        text = re.sub(r">\s+<", "><", file.read_text(encoding="utf-8")).replace("Corvale-Eskfell", "Corvale-Éskfell")
        if file.name == "nordheim_EQ.xml":
            text = text.replace("</cim:Breaker>", unknown + "</cim:Breaker>")
        (folder / file.name).write_text(text, encoding="utf-8")
    return folder


@pytest.fixture(scope="module")
def breakers(minified):
    return (minified / "nordheim_EQ.xml").read_text(encoding="utf-8").count("<cim:Breaker ")


@pytest.fixture(scope="module")
def column(minified):
    return (minified / "estravia_EQ.xml").read_text(encoding="utf-8").index(CULPRIT) + 1


@pytest.fixture(scope="module")
def url(minified, tmp_path_factory):
    with serving(tmp_path_factory.mktemp("server"), minified, "--ignore", "state-*") as server:
        yield server.wait_until_ready().url


def open_the_cause_about_colour(tab, breakers):
    expect(tab.locator(".cause")).to_have_count(12)
    expect(tab.locator(".cause").first).to_be_in_viewport()
    cause = tab.locator(".cause", has_text="Breaker.colour")
    expect(cause).to_contain_text(f"all {breakers} Breaker objects in nordheim_EQ.xml. So look at the export")
    expect(cause).to_contain_text("Correct the spelling")
    expect(tab.locator(".cause").last).to_be_hidden()
    tab.get_by_text("more causes").click()
    expect(tab.locator(".cause").last).to_be_visible()
    cause.get_by_role("link", name=f"{breakers} findings").click()
    expect(tab.locator(".finding")).to_contain_text(["Breaker.colour"] * breakers)
    expect(tab.locator(".finding")).to_have_count(breakers)


def test_the_report(page, minified, breakers, column, tmp_path):  # noqa: F811
    cimgraph.load(minified).validate().write(tmp_path / "report.html")
    page.goto((tmp_path / "report.html").as_uri())
    expect(page.locator(".finding")).to_have_count(20)
    open_the_cause_about_colour(page, breakers)
    page.click("#clear")
    page.get_by_label("Property").select_option(label="ACLineSegment.r")
    expect(page.locator(".finding")).to_have_count(2)
    page.fill("#search", "eskfell")
    expect(page.locator(".finding")).to_have_count(1)
    page.locator(".finding", has_text=f"line 1, column {column}").click()
    expect(page.locator(".culprit")).to_have_text(CULPRIT)
    expect(page.locator(".source > div").first).to_contain_text("<cim:ACLineSegment rdf:ID=")


def test_the_workbench(page, url, breakers, column):  # noqa: F811
    page.goto(url)
    open_the_cause_about_colour(page, breakers)
    page.get_by_role("link", name="All findings").click()
    page.click("#by-property a[title='ACLineSegment.r']")
    expect(page.locator(".finding")).to_have_count(2)
    page.click(f"summary:text-is('estravia_EQ.xml:1:{column}')")
    expect(page.locator(".culprit")).to_have_text(CULPRIT)
    page.click(".subject a:text-is('Corvale-Éskfell')")
    expect(page.locator("h1")).to_have_text("Corvale-Éskfell")
    expect(page.locator(".culprit")).to_have_text(CULPRIT)


def test_a_finding_that_is_opened_before_the_scripts_run_gets_its_source(page, url):  # noqa: F811
    held = []
    page.route("**/loading.js", lambda route: held.append(route))
    page.goto(url + "/findings?rule=datatype", wait_until="commit")
    page.locator(".finding details").evaluate(
        "details => new Promise(done => { details.ontoggle = () => done(); details.open = true })"
    )
    while not held:
        page.wait_for_timeout(20)
    held[0].continue_()
    expect(page.locator(".culprit")).to_have_text(CULPRIT)

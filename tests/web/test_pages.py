"""The pages in Chromium. The faults and the grid are those of data/README.md."""

# ruff: noqa: F811
import json
import shutil
from urllib.parse import quote

import pytest
from playwright.sync_api import expect

from tests.support.browser import chromium, page  # noqa: F401
from tests.web.serving import ENDLESS, HOSTILE, is_gone, serving, until


def run(page, query):
    page.fill("#query", query)
    page.keyboard.press("Control+Enter")


def search(page, text):
    page.fill(".topbar input", text)
    with page.expect_navigation():
        page.keyboard.press("Enter")


def test_from_the_verdict_to_a_finding_its_source_and_its_object(server, page, grid):
    lines = (grid / "estravia_EQ.xml").read_text(encoding="utf-8").splitlines()
    line = next(number for number, text in enumerate(lines, 1) if ">3,3<" in text)
    page.goto(server.url)
    expect(page.locator("#outcome")).to_have_text("Does not conform")
    expect(page.locator("#documents tr:has(td)")).to_have_count(len(list(grid.iterdir())))
    page.click(".tile:has-text('Violations')")
    page.click("#by-class a:has-text('ACLineSegment')")
    expect(page.locator(".finding")).to_have_count(2)
    page.fill("aside input[type=search]", "corvale 3,3")
    with page.expect_navigation():
        page.keyboard.press("Enter")
    expect(page.locator(".finding mark")).to_have_text(["3,3"])
    page.click(f"summary:text-is('estravia_EQ.xml:{line}')")
    expect(page.locator(".culprit")).to_have_text([lines[line - 1]])

    page.click(".subject a")
    expect(page.locator("h1")).to_have_text("Corvale-Eskfell")
    expect(page.locator("#attributes .faulty > *")).to_have_text(["ACLineSegment.r", "3,3 ohm", f"EQ:{line}"])
    expect(page.locator(".culprit")).to_have_text([lines[line - 1]])
    expect(page.locator("#buses td:nth-child(2)")).to_have_text(["220 kV"] * 2)
    expect(page.locator(".viewer .focus")).to_have_count(2)
    page.click("#referrers h4:has-text('Terminal.ConductingEquipment') + ul a")
    expect(page.locator(".identity .pill")).to_have_text("Terminal")
    page.click("#links tr:has-text('ConductingEquipment') a")
    expect(page.locator("h1")).to_have_text("Corvale-Eskfell")
    assert all(address.startswith(server.url) for address in page.requested)


def test_waived_findings_stay_visible_and_the_report_is_that_of_validate(server, page, grid, cli):
    page.goto(server.url)
    with page.expect_download() as download:
        page.click(".downloads a:text-is('JSON')")
    expected = cli("validate", grid, "--config", server.log.with_name("rules.toml"), "-f", "json").out
    assert json.loads(download.value.path().read_bytes())["findings"] == json.loads(expected)["findings"]
    page.click(".tile:has-text('Set aside')")
    expect(page.locator(".finding")).to_contain_text(["The load group comes next week"])
    page.click(".subject a")
    page.click("#links tr:has-text('not in this model') a")
    expect(page.locator(".notice")).to_contain_text("No document describes this object")


def test_search_by_name_identifier_and_class(server, page):
    page.goto(server.url + "/search")
    search(page, "CORVALE")
    expect(page.locator("#objects a").first).to_have_text("Corvale")
    search(page, "72A30CEB")
    page.click("#objects a:text-is('Corvale-Eskfell')")
    search(page, "#_" + page.inner_text(".identity code").removeprefix("urn:uuid:").upper())
    expect(page.locator("h1")).to_have_text("Corvale-Eskfell")
    search(page, "no such name")
    expect(page.locator(".empty")).to_contain_text("Nothing matches")

    terminals = int(server.values("SELECT (COUNT(*) AS ?n) { ?s a cim:Terminal }")[0])
    page.goto(server.url + "/search?class=Terminal")
    seen = page.locator("#objects .mono").all_inner_texts()
    for _ in range(terminals // 100):
        with page.expect_navigation():
            page.click("a[rel=next]")
        seen += page.locator("#objects .mono").all_inner_texts()
    assert len(seen) == len(set(seen)) == terminals > 100


def test_the_network_pans_zooms_and_leads_to_objects(server, page):
    page.goto(server.url + "/network")
    site = page.locator(".viewer a:has(title:text-matches('^Corvale, 400 kV'))")
    first = site.bounding_box()
    page.mouse.move(60, 300)
    page.mouse.down()
    page.mouse.move(100, 320, steps=2)
    page.mouse.up()
    moved = site.bounding_box()
    assert (moved["x"] - first["x"], moved["y"] - first["y"]) == pytest.approx((40, 20), abs=1)
    page.mouse.wheel(0, -100)
    until(lambda: site.bounding_box()["x"] > moved["x"] + 40, 10)
    page.click("button:text-is('Fit')")
    assert site.bounding_box() == pytest.approx(first, abs=1)
    site.click()
    expect(page.locator("h1")).to_have_text("Corvale")
    page.click("a:text-is('Full size')")
    page.select_option("select", label="Dunmere")
    page.click("button:text-is('Open')")
    expect(page.locator(".viewer title:has-text('DUN PST bypass')").first).to_be_attached()


def test_a_badge_leads_to_all_the_findings_that_it_counts(server, page):
    page.goto(server.url + "/network")
    badge = page.locator(".stage .finding-badge", has_text="enumeration: 1")
    count = int(badge.locator("text").text_content())
    badge.click()
    expect(page.locator(".subject a", has_text="Aldermoor G1 fuel")).to_have_count(1)
    expect(page.locator(".subject a")).to_have_count(count)
    assert "severity=violation" in page.url


def test_hostile_names_stay_text_on_every_page(server, page):
    def shows_it(selector):
        expect(page.locator(selector).filter(has_text=HOSTILE).first).to_be_attached()
        expect(page.locator(".waiting")).to_have_count(0)
        assert page.locator("body script, img").count() == 0

    for path, selector in (
        ("/", ".viewer title"),
        ("/network", "option:not(:empty), .viewer title"),
        (f"/findings?q={quote(HOSTILE)}", ".subject a"),
        (f"/object?id={quote(HOSTILE)}", ".empty"),
        (f"/query?example=lines&substation={quote(HOSTILE)}", "#answer td"),
        (f"/query?query={quote('</textarea>' + HOSTILE)}", ".copy"),
        (f"/search?class={quote(HOSTILE)}", "h1"),
        (f"/search?q={quote(HOSTILE)}", "#objects a"),
    ):
        page.goto(server.url + path)
        shows_it(selector)
    assert page.input_value(".topbar input") == HOSTILE
    page.click("#objects a")
    for selector in "h1", "#attributes td", ".viewer title":
        shows_it(selector)
    expect(page.locator(".source")).to_contain_text("&lt;script&gt;")


def test_writing_a_query_with_completion_errors_links_and_downloads(server, page):
    page.goto(server.url + "/query")
    page.wait_for_selector("#query[data-completes]")
    page.fill("#query", "SELECT ?s ?x {\n  ?s ")
    page.keyboard.type("cim:aclinesegment.x")
    expect(page.locator("#offers li").first).to_contain_text("ohm")
    page.keyboard.press("Enter")
    page.keyboard.type(" ?x ; ; ?")
    assert page.input_value("#query") == "SELECT ?s ?x {\n  ?s cim:ACLineSegment.x ?x ; ; ?"

    run(page, "SELECT * {\n  ?s ?p ?o .\n} LIMIT many")
    expect(page.locator("#answer [role=alert]")).to_contain_text("Line 3")
    expect(page.locator(".editor .wrong")).to_have_text("} LIMIT many")
    expect(page.locator(".editor .spot")).to_be_visible()

    run(page, "SELECT * { ?s ?p ?o } LIMIT 600")
    expect(page.locator("#answer b")).to_have_text("The first 500 rows")
    with page.expect_download() as download:
        page.click("button:text-is('JSON')")
    assert len(json.loads(download.value.path().read_bytes())["results"]["bindings"]) == 600

    run(page, 'SELECT ?s { ?s a cim:Substation ; cim:IdentifiedObject.name "Dunmere" }')
    page.click("#answer a:text-is('Dunmere')")
    expect(page.locator("h1")).to_have_text("Dunmere")


def test_examples_take_parameters(server, page):
    page.goto(server.url + "/query?example=lines&substation=Corvail")
    expect(page.locator(".parameters .notice")).to_contain_text("did you mean 'Corvale'")
    page.fill("[name=substation]", "Corvale")
    page.fill("[name=min_kv]", "400")
    page.click("button:text-is('Apply')")
    expect(page.locator("#answer tbody tr")).to_contain_text(["Corvale"])
    expect(page.locator("#answer tbody td:nth-child(2)")).to_have_text(["400"])


def test_stop_ends_the_query_on_the_server(grid, tmp_path, page):
    """On a server of its own, so that neither a tight memory limit nor earlier queries can end the query first."""
    with serving(tmp_path, grid) as server:
        server.wait_until_ready()
        page.goto(server.url + "/query")
        before = server.spent()
        run(page, ENDLESS)
        runaway = server.busy_helper(before)
        page.click("#stop")
        expect(page.locator("#answer")).to_have_text("Stopped.")
        until(lambda: is_gone(runaway), 20)


def test_odd_addresses_get_an_answer(server, grid):
    for path, parameters, status in (
        ("/findings", {"page": "9" * 5000, "path": "x", "rule": "none"}, 200),
        ("/search", {"to": "x", "page": "-1"}, 200),
        ("/object", {}, 404),
        ("/object/place", {"id": "x"}, 200),
        ("/network/drawing", {"substation": "x"}, 404),
        ("/query", {"example": "../README"}, 404),
        ("/report/exe", {}, 404),
        ("/source", {"file": __file__, "line": 1}, 404),
        ("/source", {"file": grid / "estravia_EQ.xml", "line": "x"}, 404),
    ):
        assert server.ask(path, parameters).status == status, path


def test_a_check_that_fails_is_no_pass_and_the_rest_still_works(feeder, tmp_path, page):
    model = shutil.copy(feeder / "millbrook_EQ.xml", tmp_path)
    (tmp_path / "slip.toml").write_text('[severities]\nno-such-rule = "info"')  # shows only once the rules have run
    (tmp_path / "own.ttl").write_text(
        '<urn:x:crew> a <urn:x:Crew> ; <http://www.w3.org/2000/01/rdf-schema#label> "Crew 7" .'
    )
    with serving(tmp_path, model, "--config", "slip.toml", "--with", "own.ttl", "--workers", 1) as server:
        server.wait_until_ready()
        for path in "/", "/findings":
            page.goto(server.url + path)
            expect(page.locator(".notice.violation")).to_contain_text("Nothing was checked")
            expect(page.locator(".notice.violation")).to_contain_text("slip.toml:2")
        assert server.ask("/report/json").status == 503
        assert server.values("SELECT ?s { ?s a <urn:x:Crew> }") == ["urn:x:crew"]
        assert "Crew 7" in server.ask("/object", {"id": "urn:x:crew"}).text
        with (tmp_path / "millbrook_EQ.xml").open("a") as file:
            file.write("\n")
        search(page, "Tie switch")
        page.click("#objects a")
        expect(page.locator(".excerpt")).to_contain_text("the file has changed")


def test_an_example_warns_of_a_value_that_it_cannot_read(server):
    assert "ACLineSegment.r of ACLineSegment" in server.ask("/query?example=lines").text
    assert "cannot read" not in server.ask("/query?example=inventory").text

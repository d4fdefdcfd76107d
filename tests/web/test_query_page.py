"""Sorting, hints and Excel on the SPARQL page, and searching without accents, in Chromium."""

# ruff: noqa: F811
import openpyxl
from playwright.sync_api import expect

from tests.support.browser import chromium, page  # noqa: F401


def run(page, query):
    page.fill("#query", query)
    page.keyboard.press("Control+Enter")


def test_an_answer_sorts_and_downloads_for_excel(server, page):
    page.goto(server.url + "/query")
    run(page, 'SELECT ?name ?p { VALUES (?name ?p) { ("Bay 10" 9) ("Zell" UNDEF) ("Älm" -20.5) ("bay 9" 1e2) } }')
    names = page.locator("#answer td:first-child")
    for heading, order in (
        ("p", ["Älm", "Bay 10", "bay 9", "Zell"]),
        ("p", ["bay 9", "Bay 10", "Älm", "Zell"]),
        ("name", ["Älm", "bay 9", "Bay 10", "Zell"]),
    ):
        page.click(f"#answer th button:text-is('{heading}')")
        expect(names).to_have_text(order)
    expect(page.locator("#answer [aria-sort]")).to_have_text(["name"])

    with page.expect_download() as download:
        page.click("button:text-is('Excel')")
    with download.value.path().open("rb") as stream:
        assert list(openpyxl.load_workbook(stream).active.values)[3] == ("Älm", -20.5)

    run(page, "SELECT * { ?s ?p ?o }")
    expect(page.locator("#answer .partly")).to_be_hidden()
    page.click("#answer th button:text-is('o')")
    expect(page.locator("#answer .partly")).to_be_visible()


def test_search_ignores_accents(server, page):
    page.goto(server.url + "/search?q=sodra+tromso")
    expect(page.locator("#objects td:first-child a")).to_have_text(["Södra Tromsø"])
    page.goto(server.url + "/search?q=DÙNMÈRE")
    expect(page.locator("#objects td:first-child a").first).to_have_text("Dunmere")


def test_a_misspelt_class_and_a_missing_semicolon_are_named(server, page):
    page.goto(server.url + "/query")
    run(page, "SELECT * { ?s a cim:Substaton }")
    expect(page.locator("#hints")).to_contain_text("did you mean cim:Substation?")
    run(page, "SELECT * {\n  ?s a cim:Substation\n     cim:IdentifiedObject.name ?name }")
    expect(page.locator("#answer [role=alert]")).to_contain_text('a ";" is missing')
    expect(page.locator(".editor .wrong")).to_contain_text("cim:IdentifiedObject.name")

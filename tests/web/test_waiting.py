"""Pages while the check runs. The server is in this process, so that the test decides when the check ends."""

import threading

import uvicorn
from playwright.sync_api import expect

from cimgraph.api import Model
from cimgraph.loading import load_dataset
from cimgraph.web.app import create_app
from cimgraph.web.endpoint.jobs import Limits
from cimgraph.web.guard import Access
from cimgraph.web.server import address_of, listener
from cimgraph.web.workbench import Workbench
from tests.support.browser import chromium, page  # noqa: F401


def test_pages_come_before_the_verdict_say_so_and_then_show_it(grid, page):  # noqa: F811
    may_end = threading.Event()

    def check(dataset):
        assert may_end.wait(90)
        return Model(dataset).validate()

    app = create_app(Workbench(load_dataset([grid]), check, "grid"), Access(), Limits(workers=1))
    server = uvicorn.Server(uvicorn.Config(app, log_config=None, ws="none"))
    with listener("127.0.0.1", 0, has_token=False) as listening:
        thread = threading.Thread(target=server.run, args=([listening],))
        thread.start()
        try:
            page.goto(address_of(listening))
            expect(page.locator("#status")).to_contain_text("Checking")
            expect(page.locator("[data-awaits-findings]")).to_contain_text("being checked")
            expect(page.locator(".stage > svg")).to_be_visible()
            expect(page.locator("#outcome")).to_have_count(0)
            may_end.set()
            expect(page.locator("#outcome")).to_have_text("Does not conform")
            expect(page.locator(".stage .finding-badge.violation").first).to_be_attached()
            expect(page.locator("#status")).to_be_empty()
        finally:
            may_end.set()
            server.should_exit = True
            thread.join(30)

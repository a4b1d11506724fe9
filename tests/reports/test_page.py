"""The flagship's HTML, in Chromium."""

import pytest

from tunrisk.engine import load
from tunrisk.engine.knowledge.library import LIBRARY
from tunrisk.reports import write_report


@pytest.fixture(scope="module")
def address(tmp_path_factory):
    out = tmp_path_factory.mktemp("flagship")
    write_report(load(LIBRARY / "examples/harbour_line"), out)
    return (out / "register.html").as_uri()


@pytest.fixture
def visit(browser, address):
    context = []

    def go(width=1440, **options):
        context.append(browser.new_context(viewport={"width": width, "height": 900}, **options))
        page = context[-1].new_page()
        page.faults, page.fetched = [], []
        page.on("pageerror", lambda error: page.faults.append(error))
        page.on("request", lambda request: page.fetched.append(request.url))
        page.goto(address)
        return page

    yield go
    for one in context:
        one.close()


def column(page, number):
    return page.locator(f"#rows tbody td:nth-child({number})").all_text_contents()


def test_it_is_one_file_whose_links_all_lead_somewhere(visit, address):
    page = visit()
    assert (page.fetched, page.faults) == ([address], [])
    dead = "[...document.querySelectorAll('a[href]')].map(a => a.getAttribute('href')).filter(to => !document.getElementById(to.slice(1)))"  # noqa: E501
    assert page.evaluate(dead) == []


def test_the_first_screen_has_the_worst_risks_and_the_alignment(visit):
    page = visit()
    assert page.locator(".worst tbody").first.locator("tr").count() == 5
    strip = page.locator(".strip svg").bounding_box()
    assert strip["y"] + strip["height"] <= 1000  # with room for wider fonts than the usual ones


@pytest.mark.parametrize("width", [600, 1100, 1400, 1900])
def test_the_matrices_are_one_size(visit, width):
    widths = [round(one.bounding_box()["width"]) for one in visit(width).locator("#matrices figure>svg").all()]
    assert widths == widths[:1] * 4


def test_search_filter_and_sort(visit):
    page = visit()
    everything = column(page, 2)
    page.fill("[name=search]", "COLLAPSE")
    assert set(column(page, 2)) == {title for title in everything if "collapse" in title.lower()} != set()
    page.select_option("[name=section]", "S05")
    assert set(column(page, 3)) == {"S05"}
    page.fill("[name=search]", "")
    page.click("#rows th:first-child span")
    assert column(page, 1) == sorted(column(page, 1))
    page.click("#rows th:first-child span")
    assert column(page, 1) == sorted(column(page, 1), reverse=True) != sorted(column(page, 1))


def test_it_reads_without_javascript(visit):
    rows = visit().locator("#rows tbody tr").count()
    page = visit(java_script_enabled=False)
    assert page.locator("#rows tbody tr").count() == rows > 50
    assert page.locator("#filters").is_hidden()
    page.locator(".derivation > summary").first.click()
    assert page.locator(".derivation details").first.is_visible()


def test_it_fits_a_phone(visit):
    assert visit(width=375).evaluate("document.documentElement.scrollWidth") <= 375


def test_it_prints_on_a4_landscape_with_no_table_cut_off(visit):
    page = visit(width=1032)  # A4's width less the margins
    page.emulate_media(media="print")
    assert page.evaluate("document.documentElement.scrollWidth") <= 1032
    assert b"/MediaBox [0 0 841." in page.pdf(prefer_css_page_size=True, page_ranges="1")

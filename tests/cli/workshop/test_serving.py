from http.client import HTTPConnection
from urllib.parse import urlsplit

import pytest

FILLER = "".join(f"  F-{n:02}: {{title: Filler, likelihood: unlikely, consequence: serious}}\n" for n in range(30))
PROJECT = f"""
parameters:
  leak: 0.01
controls:
  seal: {{factor: 0.01}}
risks:
  R-01: {{title: Flooding, probability: leak, consequence: severe, controls: seal}}
  R-02: {{title: Flooded road, likelihood: unlikely, consequence: serious}}
{FILLER}"""
ROW = '[data-row="R-01"]'


@pytest.fixture
def address(project, serve):
    return serve(project(PROJECT)).address


@pytest.fixture
def page(visit, address):
    return visit(address)


def test_it_serves_only_the_report_and_only_under_its_own_name(address):
    url = urlsplit(address)

    def status(path, method="GET", body=None, **headers):
        connection = HTTPConnection(url.hostname, url.port)
        connection.request(method, path, body, {name.replace("_", "-"): value for name, value in headers.items()})
        return connection.getresponse().status

    assert (url.hostname, status("/"), status("/", Host=f"localhost:{url.port}")) == ("127.0.0.1", 200, 200)
    assert status("/", Host=f"other.example:{url.port}") == 403
    assert status("/project.yaml") == status("/../project.yaml") == 404
    assert status("/what-if", "POST", "{}", Content_Type="application/json") == 200
    assert status("/what-if", "POST", "{}", Content_Type="application/json", Origin="http://other.example") == 403
    assert status("/edit?kind=risk&id=R-01", "POST", "{}", Content_Type="application/json") == 404
    assert status("/what-if", "POST", "[1]", Content_Type="application/json") == 400


def test_a_save_refreshes_the_page_and_keeps_its_place_and_filters(page, project):
    page.fill("[name=search]", "flood")
    page.evaluate("document.getElementById('table').scrollIntoView()")
    top = page.locator("#table").bounding_box()["y"]
    project(PROJECT.replace("leak: 0.01", "leak: 0.2"))
    page.wait_for_selector(f"{ROW}.moved:has-text('20%')")
    assert page.input_value("[name=search]") == "flood"
    assert page.locator("#rows tbody tr").count() == 2
    assert page.locator("tr.moved").count() == 1
    assert page.locator("#risks .risk").count() == 32
    assert "20%" in page.text_content("#risk-R-01")
    assert page.locator("#table").bounding_box()["y"] == pytest.approx(top, abs=2)


def test_a_table_that_is_sorted_and_saved_often_holds_what_a_new_page_holds(page, project, visit, address):
    def rows_of(page):
        return page.eval_on_selector_all("#rows tbody tr", "rows => rows.map(row => row.outerHTML)")

    page.click("#rows th:has-text('Likelihood now') span")
    untouched = page.query_selector('[data-row="F-07"]')
    for leak, text in (("0.2", PROJECT), ("0.002", PROJECT.replace("F-03", "G-03")), ("0.3", PROJECT)):
        version = page.get_attribute("#workshop", "data-version")
        project(text.replace("leak: 0.01", f"leak: {leak}"))
        page.wait_for_function("old => workshop.dataset.version !== old", arg=version)
        page.wait_for_selector(f"{ROW}:has-text('{float(leak) * 100:g}%')")
        fresh = visit(address)
        fresh.click("#rows th:has-text('Likelihood now') span")
        assert rows_of(page) == rows_of(fresh)
    assert untouched.evaluate("row => row.isConnected")


def test_text_between_two_cards_outlasts_a_save(project, serve, visit):
    text = """
        sources: {fault: {probability: 0.4, leads_to: {inrush: 0.2, wet: 0.8}}, wet: {}, gas: {leads_to: {blast: %s}}}
        accidents: {inrush: {}, blast: {}}
        sections: {a: {from: 0, to: 9, observed: {wet: yes}}, b: {from: 9, to: 20, sources: gas}}
        risks: {R: {accident: inrush, likelihood: likely}, S: {accident: blast, sections: b, likelihood: likely}}
    """
    address = serve(project(text % 0.1)).address
    page = visit(address)
    version = page.get_attribute("#workshop", "data-version")
    project(text % 0.3)
    page.wait_for_function("old => workshop.dataset.version !== old", arg=version)
    assert page.text_content("#causes").split() == visit(address).text_content("#causes").split()


def test_an_open_derivation_follows_saves_and_what_ifs(page, project):
    fold = "#risk-R-01 .derivation"
    page.click(f"{fold} > summary")
    page.wait_for_selector(f"{fold}:has-text('leak = 0.01')")
    project(PROJECT.replace("leak: 0.01", "leak: 0.2"))
    page.wait_for_selector(f"{fold}:has-text('leak = 0.2')")
    page.click("#what-if-open")
    page.fill('[name="parameters:leak"]', "0.7")
    page.keyboard.press("Enter")
    page.wait_for_selector(f"{fold}:has-text('leak = 0.7')")


def test_an_error_appears_over_the_last_good_register(page, project):
    project(PROJECT.replace("probability: leak", "probability: leek"))
    page.wait_for_selector("#errors:has-text('project.yaml:7')")
    assert "1%" in page.text_content(ROW)
    project(PROJECT)
    page.wait_for_selector("#errors", state="hidden")


def test_a_missing_pack_outside_the_project_is_found_by_reloading_and_then_watched(page, project, tmp_path):
    project("use: [../pack]" + PROJECT.replace("probability: leak", "probability: seep"))
    page.wait_for_selector("#errors:has-text('../pack')")
    (tmp_path / "pack").mkdir()
    (tmp_path / "pack/pack.yaml").write_text("format: 1\nparameters: {seep: 0.2}")
    page.reload()
    page.wait_for_selector(f"{ROW}:has-text('20%')")
    (tmp_path / "pack/pack.yaml").write_text("format: 1\nparameters: {seep: 0.3}")
    page.wait_for_selector(f"{ROW}:has-text('30%')")
    assert page.is_hidden("#errors")


def test_a_what_if_shows_its_effect_and_its_lines_but_touches_no_file(page, tmp_path):
    before = (tmp_path / "project/project.yaml").read_bytes()
    page.click("#what-if-open")
    page.fill('[name="parameters:leak"]', "0.2")
    page.keyboard.press("Enter")
    page.wait_for_selector(f"{ROW}:has-text('20%')")
    assert page.text_content("#what-if-lines") == "# project.yaml:3: leak\nleak: 0.2\n"
    assert page.is_visible("#unsaved")
    page.select_option('[name="controls:seal status"]', "in_place")
    page.wait_for_selector(f'{ROW}[data-level="2"]')
    page.select_option('[name="ratings:R-02 likelihood"]', "very_likely")
    page.wait_for_selector('[data-row="R-02"][data-level="3"]')
    page.fill('[name="parameters:leak"]', "7")
    page.keyboard.press("Enter")
    page.wait_for_selector("#what-if-errors:has-text('is 7')")
    page.click("#what-if-reset")
    page.wait_for_selector("#unsaved", state="hidden")
    assert "Occasional 1%" in page.text_content(ROW)
    assert (tmp_path / "project/project.yaml").read_bytes() == before


def test_a_folder_with_a_dot_in_its_name_is_seen_to_come_and_go(page, tmp_path):
    outside, inside = tmp_path / "1. Shaft", tmp_path / "project/1. Shaft"
    outside.mkdir()
    (outside / "risks.yaml").write_text("risks: {S-1: {likelihood: likely, consequence: severe}}")
    outside.rename(inside)
    page.wait_for_selector('[data-row="S-1"]')
    (inside / "risks.yaml").write_text("risks: {S-2: {likelihood: likely, consequence: severe}}")
    page.wait_for_selector('[data-row="S-2"]')
    inside.rename(outside)
    page.wait_for_selector('[data-row="S-2"]', state="detached")


def test_a_what_if_starts_from_the_number_that_is_clicked(page):
    page.click("#risk-R-01 .derivation > summary")
    page.click("#risk-R-01 .derivation details details > summary, #risk-R-01 .derivation details > summary")
    page.locator("#risk-R-01 .derivation p:has-text('leak = 0.01') b").first.dispatch_event("click")
    page.wait_for_selector('[name="parameters:leak"]:focus')
    page.click(".knob:has(:focus) button:has-text('×2')")
    page.wait_for_selector(f"{ROW}:has-text('2%')")
    page.click('[data-row="R-02"] [data-number] >> nth=1')
    page.wait_for_selector('[name="ratings:R-02 consequence"]:focus')
    behind = page.locator("[data-group=behind] :is(input, select)").evaluate_all("all => all.map(one => one.name)")
    assert behind == ["ratings:R-02 likelihood", "ratings:R-02 consequence"]


def test_the_first_screen_keeps_its_layout_beside_the_panel(page):
    def layout():
        worst, tally = (page.locator(f"#overview .{name}").bounding_box() for name in ("worst", "tally"))
        return tally["x"] >= worst["x"] + worst["width"], tally["x"] + tally["width"]

    assert layout()[0]
    page.keyboard.press("w")
    page.wait_for_selector("#what-if-search:focus")
    is_beside, right = layout()
    assert is_beside
    assert right <= page.locator("#what-if").bounding_box()["x"]

"""The page, in a real browser."""

import io
import re

import pytest
from simple_beams import SPAN, WU, beam_file, cut_short, no_stirrups_given, phi_Mn, saved, sound, unreadable

import beamcheck
from beamcheck.batch import audit_all
from beamcheck.job import prepare
from beamcheck.kb.readers.project import read_project
from beamcheck.reports import html

MARKUP = "</script><img src=x>"


@pytest.fixture(scope="module")
def audited(tmp_path_factory):
    marked = cut_short(MARKUP)
    marked["bars"][1]["mark"] = marked["supports"][0]["id"] = '"><img src=x>'
    path = saved(tmp_path_factory.mktemp("page"), sound(), cut_short(), no_stirrups_given(), unreadable(), marked)
    run = prepare(read_project([path]), fixes=True)
    return run, list(audit_all(run, html.part))


@pytest.fixture
def show(browser, audited, tmp_path):
    """Opens the report from disk, and fails on any script error or request for another file."""
    page, faults = browser.new_context(viewport={"width": 1400, "height": 900}, offline=True).new_page(), []
    page.on("pageerror", lambda error: faults.append(error))
    page.on("request", lambda r: r.url.startswith(("blob:", "data:", tmp_path.as_uri())) or faults.append(r.url))

    def opened(copies=1):
        out = io.BytesIO()
        html.write(out, audited[0], audited[1] * copies)
        (tmp_path / "report.html").write_bytes(out.getvalue())
        page.goto((tmp_path / "report.html").as_uri())
        return page

    yield opened
    page.context.close()
    assert faults == []


def listed(page):
    return page.locator("#beams tbody tr:visible td:first-child").all_inner_texts()


def test_the_summary_puts_the_worst_first_and_filters(show):
    page = show()
    assert listed(page) == ["B4", "B2", MARKUP, "B3", "B1"]
    page.select_option("#by-status", "pass")
    assert listed(page) == ["B1"]
    page.select_option("#by-status", "fail")
    page.click("#clauses button:text-is('9.7.3.3')")
    page.fill("#by-name", "b")
    assert listed(page) == ["B2"] and page.locator(".finding:visible").count() == 1
    assert "1 of 5 beams" in page.inner_text("#filtered")
    page.click("#clear")
    assert len(listed(page)) == 5


def test_a_click_highlights_the_place_and_unfolds_the_proof_to_its_input(show):
    page = show()
    finding = page.locator("#beam-1 .finding[data-status=fail]")
    assert finding.locator("math").first.is_visible() and finding.locator(".fix").is_visible()
    finding.locator("> summary").click()
    spot, flag = (page.locator(f"#beam-1 {part}").first.bounding_box() for part in (".spot", ".flag"))
    assert spot["x"] + spot["width"] / 2 == pytest.approx(flag["x"] + flag["width"] / 2, abs=1.5)
    assert page.locator("#beam-1 .bar.chosen").first.get_attribute("data-bar") == "1"
    page.wait_for_selector("#beam-1 .proof li")
    for _ in range(6):
        finding.evaluate("f => f.querySelectorAll('.proof details').forEach((fold) => { fold.open = true })")
        page.wait_for_timeout(30)
    assert re.search(r"beams\.yaml:\d+", finding.get_by_text("bars[b].from = 900").first.inner_text())


def test_a_row_of_the_table_of_checks_unfolds_its_places_and_its_working(show):
    page = show()
    row = page.locator("#beam-0 .check[data-clause='9.5.1.1(a)']")
    assert f"{WU * SPAN**2 / 8 / phi_Mn(4):.2f}" in row.inner_text()
    assert not page.is_visible("#beam-0 .more math")
    row.click()
    assert page.is_visible("#beam-0 .unfolded + .more math") and page.locator("#beam-0 .bar.chosen").count()


def test_a_flag_on_the_drawing_leads_to_its_finding(show):
    page = show()
    page.click("#beam-1 .flag")
    assert page.get_attribute("#beam-1 .finding.chosen", "data-clause") == "9.7.3.3"


def test_names_stay_text_and_statuses_are_words(show):
    page = show()
    page.click("#beam-4 .finding > summary")
    page.wait_for_selector("#beam-4 .proof li")
    assert page.locator("img").count() == 0 and MARKUP in page.inner_text("#beam-4 h2")
    assert all(re.fullmatch(r"\S [a-z ]+", text) for text in page.locator(".status").all_text_contents())


def test_print_unfolds_the_workings_and_fits_the_paper(show):
    page = show()
    page.set_viewport_size({"width": 688, "height": 1000})
    page.emulate_media(media="print")
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    assert not page.is_visible("#filters") and page.is_visible("#beam-0 .finding[data-clause='9.5.1.1(a)'] math")
    assert page.evaluate("document.documentElement.scrollWidth") <= 688
    assert "Not checked" in page.inner_text("#basis") and "Input digest" in page.inner_text("#basis")
    assert len(re.findall(rb"/Type /Page\b", page.pdf(format="A4"))) > 5


def test_a_thousand_beams_load_light_and_open_on_demand(show):
    page = show(copies=200)
    assert page.locator(".beam").count() == 1000 and page.locator("*").count() < 30_000
    page.click("#beams tr[data-beam='996'] a")
    page.click("#beam-996 .finding > summary")
    page.wait_for_selector("#beam-996 .proof li")
    assert page.locator(".drawing").count() == 1


def test_a_large_report_prints_the_beams_shown_and_owns_up_to_any_left_out(show):
    page = show(copies=7)
    page.select_option("#by-status", "pass")
    page.evaluate("() => { window.print = () => { document.title = 'printed' } }")
    page.click("#print")
    page.wait_for_function("document.title === 'printed'")
    assert (page.locator(".drawing").count(), page.locator(".left-out").count()) == (7, 28)


def test_a_report_displays_itself_in_a_notebook(show):
    page = show()
    page.set_content(beamcheck.audit(beam_file(cut_short()))._repr_html_())
    frame = page.frame_locator("iframe")
    frame.locator(".finding > summary").first.click()
    assert "9.7.3.3" in frame.locator(".proof li").first.inner_text()

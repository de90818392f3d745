"""The calculation package: its PDF, its pages, and labels that nothing crosses."""

import io
import re
import shutil
import subprocess
from pathlib import Path

import pytest
import yaml
from extras import needs
from random_beams import drawn_beam
from simple_beams import beam_file, saved, sound

from beamcheck.batch import audit_all
from beamcheck.engine.errors import InputError
from beamcheck.job import prepare
from beamcheck.kb.readers.project import project_from_model, read_project
from beamcheck.reports import html, pdf

EXAMPLES = Path(__file__).parents[2] / "examples"
# Every label of every panel that leaves it, overlaps another, or has a line through it.
CROSSED = """() => [...document.querySelectorAll(".sheet")].flatMap((sheet) => {
  const frame = sheet.getBoundingClientRect(), size = frame.width / sheet.viewBox.baseVal.width;
  const labels = [...sheet.querySelectorAll("text")].map((text) => {
    const r = text.getBoundingClientRect(), turned = text.hasAttribute("transform");
    const [dx, dy] = turned ? [1.5, 0.3] : [0.3, 1.5];
    const [x, y] = [(at) => (at - frame.left) / size, (at) => (at - frame.top) / size];
    const box = { left: x(r.left) + dx, right: x(r.right) - dx, top: y(r.top) + dy, bottom: y(r.bottom) - dy };
    return { words: text.textContent, flag: Boolean(text.closest(".flag")), ...box };
  });
  const runs = [...sheet.querySelectorAll("path")].flatMap((path) => path.getAttribute("d").split("M").slice(1));
  const points = runs.flatMap((run) => {
    const n = run.split(" ").map(Number), found = [];
    for (let i = 2; i < n.length; i += 2) {
      const [dx, dy] = [n[i] - n[i - 2], n[i + 1] - n[i - 1]], steps = Math.ceil(Math.hypot(dx, dy) / 2) || 1;
      for (let k = 0; k <= steps; k++) found.push([n[i - 2] + dx * k / steps, n[i - 1] + dy * k / steps]);
    }
    return found;
  });
  const { width, height } = sheet.viewBox.baseVal;
  return labels.filter((a) => a.left < 0 || a.top < 0 || a.right > width || a.bottom > height
    || labels.some((b) => b !== a && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)
    || (!a.flag && points.some(([x, y]) => a.left < x && x < a.right && a.top < y && y < a.bottom))
  ).map((a) => `${sheet.getAttribute("aria-label")}: ${a.words}`);
})"""


def page_of(project):
    run, out = prepare(project), io.BytesIO()
    html.write(out, run, audit_all(run, html.renderer(1000, False)))
    return out.getvalue().decode()


@pytest.mark.parametrize("units", ["SI", "US"])
def test_no_label_is_crossed_or_clipped(browser, units):
    beams = [drawn_beam(seed, units) | {"id": f"B{seed}"} for seed in range(8)]
    example = "continuous.yaml" if units == "SI" else "us-units.yaml"
    page = browser.new_page(viewport={"width": 1366, "height": 768})
    for project in (project_from_model(beam_file(*beams) | {"units": units}), read_project([EXAMPLES / example])):
        page.set_content(page_of(project))
        assert page.locator(".sheet text").count() > 30 and page.evaluate(CROSSED) == []
        assert page.locator(".line p").evaluate_all("all => all.filter((p) => p.scrollWidth > p.clientWidth + 1)") == []
    page.close()


def test_a_pdf_has_a_title_block_contents_and_the_beams_name_on_each_of_its_few_pages(browser, cli, tmp_path):
    needs(shutil.which("pdftotext") is not None, "pdftotext")
    (four_findings,) = yaml.safe_load((EXAMPLES / "continuous.yaml").read_text(encoding="utf-8"))["beams"]
    path = saved(tmp_path, sound("First"), four_findings | {"id": "Second"})
    path.write_text("project: {name: Mill Lane, number: J-17, engineer: RC}\n" + path.read_text())
    assert cli("check", path, "-o", "report.pdf").returncode == 1
    text = subprocess.run(["pdftotext", "-layout", tmp_path / "report.pdf", "-"], capture_output=True, encoding="utf-8")
    front, *pages = text.stdout.rstrip("\f").split("\f")
    names = [re.search(r"Beam (\w+)", page)[1] for page in pages]
    assert "Mill Lane" in front and all("J-17" in page for page in pages)
    assert names == sorted(names) and (names.count("First"), names.count("Second")) == (2, 3)
    assert re.search(rf"Second .* 2 +{names.index('Second') + 2}\n", front)
    assert "Inputs" in pages[0] and "Fix:" in "".join(pages)
    assert sorted(file.name for file in tmp_path.iterdir()) == ["beams.yaml", "report.pdf"]


def test_with_no_browser_it_says_how_to_print_and_writes_nothing(monkeypatch, cli, tmp_path):
    done = cli("check", saved(tmp_path, sound()), "-o", "report.pdf", BEAMCHECK_BROWSER=str(tmp_path / "none"))
    assert done.returncode == 2 and "-o report.html" in done.stderr and not (tmp_path / "report.pdf").exists()
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setattr(pdf, "_usual_places", list)
    with pytest.raises(InputError, match="Chrome, Chromium or Edge"):
        pdf.find_browser()


def test_a_browser_is_found_where_windows_installs_it(monkeypatch, tmp_path):
    edge = tmp_path / "Microsoft/Edge/Application/msedge.exe"
    edge.parent.mkdir(parents=True)
    edge.touch()
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setenv("PROGRAMFILES(X86)", str(tmp_path))
    assert pdf.find_browser() == str(edge)


@pytest.mark.parametrize(
    ("name", "opening", "warns"),
    [("r.htm", "<!doctype", False), ("r.docx", "beamcheck", True), ("r.log", "beamcheck", False)],
)
def test_a_suffix_is_kept_to_or_warned_of(cli, tmp_path, name, opening, warns):
    done = cli("check", saved(tmp_path, sound()), "-o", name)
    assert (tmp_path / name).read_text(encoding="utf-8").lstrip().startswith(opening)
    assert ("Warning" in done.stderr) == warns


@pytest.mark.parametrize(("name", "warns"), [("b.pdf", True), ("b.yml", False), ("b.json", False)])
def test_a_beam_file_under_another_formats_name_is_warned_of(cli, tmp_path, name, warns):
    assert ("Warning" in cli("convert", saved(tmp_path, sound()), "-o", name).stderr) == warns

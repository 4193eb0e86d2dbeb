"""The built site, in headless Chromium, on a server of the test's own on loopback."""

import functools
import http.server
import io
import itertools
import json
import shutil
import subprocess
import sys
import threading

import pypdf
import pytest
from playwright.sync_api import expect, sync_playwright

from conftest import REPOSITORY, run, write_files

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
AWKWARD = "Oddity <script>alert(1)</script> a|b {{ x }} $5 to $9 =1+1 *x* &amp;"
HEAD = "assembly,part,MPN,quantity,failure_rate\n"
FEEDER = "catalogue/products/feeder/feeder.en.html"
PHONE = {"viewport": {"width": 390, "height": 700}, "color_scheme": "dark"}
FILES = {
    "products/catalogue.yaml": "editions: [internal, customer]\n"
    f"languages: [en, zh]\ntitle: {{en: {json.dumps(AWKWARD)}, zh: 目录}}\n",
    "products/feeder/product.yaml": """
        name: {en: Feeder relay, zh: 继电保护装置的平均故障间隔时间}
        description: {en: The FR-100 for feeders, zh: FR-100 含开关电源和压敏电阻}
        family: Line protection
        claims: {mtbf: 2000000}
        """,
    "products/feeder/bom.csv": HEAD + "cpu,Processor,STM32F407VGT6,1,1\n",
    "products/odd/product.yaml": f"name: {json.dumps(AWKWARD)}\nfamily: {json.dumps(AWKWARD)}\n"
    "field: {as_of: 2020-01-01}\n",
    "products/odd/bom.csv": HEAD + f"{AWKWARD},{AWKWARD},{AWKWARD},1,100\n",
    "products/odd/field/fleet.csv": f"site,hours,failures\n{AWKWARD},1000,0\nOther,1000,1\n",
    "products/panel/product.yaml": """
        name: Panel
        family: Line protection
        assemblies: {relays: {product: feeder, quantity: 5}}
        field: {as_of: 2026-01-01}
        """,
    "products/panel/field/fleet.csv": "hours,failures\n50000,0\n",
    "products/tenders/bid.yaml": f"buyer: {json.dumps(AWKWARD)}\nreference: QG-7\nproducts: [panel]\n"
    "requirements: [{clause: 4.1, mtbf: 300000}]\n",
}
pytestmark = pytest.mark.skipif(CHROMIUM is None, reason="Chromium is not installed")


class QuietHandler(http.server.SimpleHTTPRequestHandler):
    def log_message(self, *arguments):
        pass


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    root = tmp_path_factory.mktemp("site") / "catalogue"
    assert run("init", root).exit_code == 0
    shutil.rmtree(root / "products")
    built = run("build", "-C", write_files(root, FILES))
    assert built.exit_code == 0, built.stderr
    return root / "site"


@pytest.fixture(scope="module")
def address(site):
    server = http.server.ThreadingHTTPServer(
        ("127.0.0.1", 0), functools.partial(QuietHandler, directory=site)
    )
    threading.Thread(target=server.serve_forever, daemon=True).start()
    yield f"http://127.0.0.1:{server.server_port}/"
    server.shutdown()
    server.server_close()


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=["--disable-quic"])


@pytest.fixture
def page(browser, address, request):
    """Every test also shows that no request leaves the site, and that the console has no error."""
    faults = []

    def guard(route):
        if route.request.url.startswith((address, "file:")):
            route.continue_()
        else:
            faults.append(route.request.url)
            route.abort()

    context = browser.new_context(**getattr(request, "param", {"viewport": {"width": 1400, "height": 900}}))
    context.route("**/*", guard)
    page = context.new_page()
    page.on("console", lambda message: faults.append(message.text) if message.type == "error" else None)
    page.on("pageerror", lambda error: faults.append(str(error)))
    page.on("dialog", lambda dialog: (faults.append(dialog.message), dialog.dismiss()))
    page.goto(address)
    yield page
    context.close()
    assert faults == []


def listed(page):
    return page.locator("[data-catalogue] tbody tr:visible td:first-child small").all_inner_texts()


def found(page, words):
    box = page.locator("input[name=query]")
    box.click()
    box.fill(words)
    box.press("End")  # the theme listens for keys, and filling presses none
    results = page.locator(".md-search-result__list")
    expect(results.locator("mark").first).to_be_visible(timeout=30_000)
    return results


def test_sort_and_filter(page):
    page.get_by_role("button", name="Predicted MTBF").click()
    assert listed(page) == ["odd", "panel", "feeder"]  # 10,000 < 200,000 < 1,000,000: not as text
    page.get_by_role("button", name="Predicted MTBF").click()
    assert listed(page) == ["feeder", "panel", "odd"]
    page.get_by_label("Family").select_option("Line protection")
    assert listed(page) == ["feeder", "panel"]
    page.get_by_label("Filter products").fill("pan")
    assert listed(page) == ["panel"]


def test_switch_language(page):
    page.get_by_role("link", name="Feeder relay").first.click()
    page.get_by_role("link", name="中文").click()
    expect(page.locator("h1")).to_have_text("继电保护装置的平均故障间隔时间")
    expect(page.locator("html")).to_have_attribute("lang", "zh")
    expect(page.locator("input[name=query]")).to_have_attribute("placeholder", "搜索")
    page.locator(".catalogue-bar").get_by_role("link", name="产品目录").click()
    expect(page.locator("h1")).to_have_text("目录")


def pages_found(page, words):
    links = found(page, words).locator(".md-search-result__item > a:first-child")
    return links.evaluate_all("all => all.map(link => link.pathname.split('/').pop())")


@pytest.mark.parametrize(
    ("start", "words", "pages"),
    [
        ("index.html", "FR-100", ["feeder.en.html"]),  # and not the manual's 100nF
        ("catalogue/index.zh.html", "FR-100", ["feeder.zh.html"]),
        ("catalogue/index.zh.html", "STM32F407VGT6", ["feeder.zh.html", "panel.zh.html"]),
        ("index.html", "含开关电源", ["feeder.zh.html"]),
        ("catalogue/index.zh.html", "电阻电源", ["feeder.zh.html"]),
    ],
)
def test_search_gives_each_product_once_in_the_readers_language(page, address, start, words, pages):
    page.goto(address + start)
    assert [name for name in pages_found(page, words) if name.count(".") == 2] == pages
    assert words != "FR-100" or len(pages_found(page, words)) == 1


@pytest.mark.parametrize(("end", "compound"), [("电源", "开关电源"), ("电阻", "压敏电阻")])
def test_search_finds_the_end_of_a_compound(page, site, end, compound):
    text = (site / "catalogue/products/feeder/feeder.zh.html").read_text("utf-8")
    assert text.count(end) == text.count(compound) > 0  # the page has the word nowhere else
    assert "feeder.zh.html" in pages_found(page, end)


def test_a_search_hit_opens_its_fold(page):
    found(page, "STM32F407VGT6").locator("a[href*='feeder.en'][href$='#part-numbers']").click()
    expect(page.locator(".part-numbers mark")).to_be_in_viewport()


def test_the_card_is_open_and_the_detail_folded(page, address):
    page.goto(address + FEEDER)
    expect(page.locator(".figures")).to_contain_text("1,000,000")
    expect(page.locator(".verdict:visible")).to_have_count(1)
    expect(page.locator(".internal-banner")).to_be_in_viewport()
    assert page.locator(".fold").count() > 4 and page.locator(".fold[open]").count() == 0
    for _ in ("a new anchor", "the same again"):
        page.locator(".figures a").first.click()
        expect(page.locator("#assemblies, #predicted-figures").first).to_be_visible()
        expect(page.locator(".catalogue-bar")).to_be_in_viewport()
        page.locator("#prediction").click()
        expect(page.locator(".fold[open]")).to_have_count(0)
    page.goto(address + FEEDER + "#predicted-figures")
    expect(page.locator("#predicted-figures")).to_be_in_viewport()


def test_the_page_prints_whole(page, address):
    page.goto(address + FEEDER)
    text = " ".join(each.extract_text() for each in pypdf.PdfReader(io.BytesIO(page.pdf())).pages)
    assert ("STM32F407VGT6" in text, "FR-100" in text) == (True, True)


def test_a_tender_has_a_page(page, site):
    page.get_by_role("link", name="QG-7").click()
    expect(page.locator("h1")).to_have_text(f"QG-7, {AWKWARD}")
    expect(page.locator(".compliance .verdict.bad")).to_have_count(1)  # 200,000 h against 300,000 h
    files = page.locator(".downloads a").evaluate_all("all => all.map(link => link.pathname.slice(1))")
    assert [path.rpartition(".")[2] for path in files if (site / path).is_file()] == ["pdf", "docx", "xlsx"]


def test_the_settings_of_the_first_release_get_folds_and_search(page, site, tmp_path):
    settings = (REPOSITORY / "tests/catalogue-0.1.0/mkdocs.yml").read_bytes()
    shutil.copytree(site.parent / "docs", write_files(tmp_path, {"mkdocs.yml": settings}) / "docs")
    subprocess.run([sys.executable, "-m", "mkdocs", "build", "-q"], cwd=tmp_path, check=True)
    index = (tmp_path / "site/search/search_index.json").read_bytes()
    write_files(tmp_path, {"site/search/search_index.js": b"var __index = " + index})  # as `build` does
    page.goto((tmp_path / "site" / FEEDER).as_uri())
    assert page.locator(".fold").count() > 4
    assert pages_found(page, "FR-100") == ["feeder.en.html"]
    assert "feeder.zh.html" in pages_found(page, "电源")


def test_zensical_builds_the_catalogue(page, site, tmp_path):
    shutil.copytree(site.parent / "docs", tmp_path / "docs")
    shutil.copy(site.parent / "mkdocs.yml", tmp_path)
    subprocess.run([sys.executable, "-m", "zensical", "build", "--strict"], cwd=tmp_path, check=True)
    theirs, ours = (
        {path.relative_to(top) for path in top.rglob("*.html")} for top in (tmp_path / "site", site)
    )
    assert theirs == ours
    page.goto((tmp_path / "site/catalogue/products/feeder/feeder.zh.html").as_uri())
    expect(page.locator("html")).to_have_attribute("lang", "zh")
    assert page.locator(".fold").count() > 4


def test_search_from_disk(page, site):
    page.goto((site / "index.html").as_uri())
    expect(found(page, "STM32F407VGT6").locator("a[href*='feeder.en']").first).to_be_attached()


def test_search_from_disk_after_a_plain_mkdocs_build(page, site, tmp_path):
    subprocess.run(
        [sys.executable, "-m", "mkdocs", "build", "-q", "-d", tmp_path], cwd=site.parent, check=True
    )
    page.goto((tmp_path / "index.html").as_uri())
    expect(found(page, "STM32F407VGT6").locator("a[href*='feeder.en']").first).to_be_attached()


def test_download_a_pdf(page):
    page.get_by_role("link", name="Feeder relay").first.click()
    expect(page.locator(".downloads a").first).to_have_attribute("href", "feeder.declaration.en.pdf")
    expect(page.locator(".internal-files a").first).to_have_attribute("href", "feeder.en.pdf")
    with page.expect_download() as download:
        page.get_by_role("link", name="Internal edition, PDF").click()
    assert download.value.suggested_filename == "feeder.en.pdf"
    assert download.value.path().read_bytes().startswith(b"%PDF-")


def test_awkward_names_appear_as_typed(page):
    assert page.title() == AWKWARD
    expect(page.locator(".md-header__topic").first).to_have_text(AWKWARD)
    expect(page.locator("[data-catalogue]").get_by_role("cell", name=AWKWARD, exact=True)).to_have_count(1)
    page.locator("[data-catalogue]").get_by_role("link", name=AWKWARD).click()
    expect(page.locator("h1")).to_have_text(AWKWARD)
    assert page.title() == f"{AWKWARD} - {AWKWARD}"
    assert page.locator("td", has_text=AWKWARD).count() >= 3  # assembly, part and site
    expect(found(page, "Oddity")).to_contain_text(AWKWARD)


def test_attention_and_where_used(page):
    expect(page.locator("#where-used + * tbody tr")).to_have_text(["Feeder relay Panel"], use_inner_text=True)
    page.locator(".catalogue-bar").get_by_role("link", name="Needs attention").click()
    expect(page.locator(".catalogue-bar [aria-current]")).to_have_text("Needs attention")
    expect(page.locator("#claims-not-shown-to-be-met + ul")).to_contain_text("Feeder relay")
    expect(page.locator("#stale-or-undated-field-data + ul li")).to_contain_text(["2020-01-01"])


@pytest.mark.parametrize("path", ["index.html", "catalogue/products/odd/odd.zh.html"])
@pytest.mark.parametrize("page", [PHONE], indirect=True)
def test_a_phone_in_the_dark(page, address, path):
    page.goto(address + path)
    expect(page.locator("body")).to_have_attribute("data-md-color-scheme", "slate")
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    images = page.locator("article img").evaluate_all(
        "all => all.map(img => [img.naturalWidth > 0, img.alt.length >= 5, getComputedStyle(img).filter])"
    )
    assert images
    assert all(loaded and described and "invert" in style for loaded, described, style in images)


@pytest.mark.parametrize("path", ["index.html", FEEDER, "catalogue/tenders/bid.en.html"])
@pytest.mark.parametrize("page", [PHONE], indirect=True)
def test_on_a_phone_verdicts_stack_and_plots_fit(page, address, path):
    page.goto(address + path)
    page.evaluate("document.querySelectorAll('.fold').forEach(fold => fold.open = true)")
    boxes = page.locator("tr:has(.verdict) td:visible, .plot").evaluate_all(
        "all => all.map(each => each.getBoundingClientRect()).map(box => [box.top, box.bottom, box.right])"
    )
    assert len(boxes) > 3 and all(right <= 390 for _, _, right in boxes)
    assert all(below[0] >= above[1] - 1 for above, below in itertools.pairwise(boxes))

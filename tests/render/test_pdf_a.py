"""PDF/A-3b by pikepdf's check, and what that check does not see."""

import base64
import io

import pikepdf
import pikepdf.pdfa
import pytest
from PIL import Image

from catalogues import catalogue, relay
from conftest import REPOSITORY, run

EXAMPLES = sorted((REPOSITORY / "site").rglob("*.pdf"))


def assert_conforms(path):
    with pikepdf.open(path) as pdf:
        # WeasyPrint writes these empty, and the check then gives no verdict.
        holders = [each for each in pdf.objects if isinstance(each, pikepdf.Dictionary | pikepdf.Stream)]
        for resources in (*holders, *(each["/Resources"] for each in holders if "/Resources" in each)):
            for key in ("/Pattern", "/Shading"):
                if key in resources and not resources[key].keys():
                    del resources[key]
        report = pikepdf.pdfa.check(pdf, "3b")
        assert report.verdict == "pass", report
        if "/EmbeddedFiles" in pdf.Root.get("/Names", {}):
            names = [bytes(name) for name in list(pdf.Root.Names.EmbeddedFiles.Names)[::2]]
            assert names == sorted(names)


@pytest.mark.skipif(not EXAMPLES, reason="the site has not been built")
@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.name)
def test_the_examples_conform(path):
    assert_conforms(path)


def picture(mode, colour, kind):
    Image.new(mode, (40, 20), colour).save(data := io.BytesIO(), kind)
    return data.getvalue()


CMYK_RED = picture("CMYK", (0, 255, 255, 0), "JPEG")
IN_SVG = (
    b'<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20">'
    b'<image width="40" height="20" href="data:image/jpeg;base64,%b"/></svg>' % base64.b64encode(CMYK_RED)
)
LOGOS = {
    "clear.png": picture("RGBA", (255, 0, 0, 128), "PNG"),
    "rgb.jpg": picture("RGB", (255, 0, 0), "JPEG"),
    "cmyk.jpg": CMYK_RED,
    "cmyk.svg": IN_SVG,
}


@pytest.mark.parametrize("logo", LOGOS)
def test_a_red_logo_conforms_and_stays_red_and_the_build_names_the_pdf(tmp_path, logo):
    boards = {
        f"products/a/{name}.csv": "part,quantity,failure_rate\nCoil,1,1\n" for name in ("电源", "Z", "é")
    }
    product = relay("a", yaml="assemblies: {x: {bom: 电源.csv}, y: {bom: Z.csv}, z: {bom: é.csv}}")
    settings = {"products/catalogue.yaml": f"logo: {logo}", f"products/{logo}": LOGOS[logo]}
    done = run("generate", "-C", catalogue(tmp_path, product, boards, settings), "--jobs", 1)
    path = tmp_path / "docs/catalogue/products/a/a.en.pdf"
    assert done.stdout.endswith(f"PDF: {path}\n"), done.stderr
    assert_conforms(path)
    with pikepdf.open(path) as pdf:
        streams = [each for each in pdf.objects if isinstance(each, pikepdf.Stream)]
        (image,) = (each for each in streams if each.get("/ColorSpace") == "/DeviceRGB")
        red, green, blue = pikepdf.PdfImage(image).as_pil_image().getpixel((5, 5))[:3]
    assert red > 245 and green + blue < 20

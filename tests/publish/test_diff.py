"""`reldossier diff`."""

import math
import shutil

import pytest
from hypothesis import given
from hypothesis import strategies as st

from catalogues import BOM, commit, contents, git, relay
from conftest import run, write_files
from reldossier.compute.assemblies import rate_design
from reldossier.compute.changes import rate_causes
from reldossier.problems import Location
from reldossier.records.bom import BomRow
from reldossier.records.design import Assembly, AssemblySpec, Design, PredictionSpec
from reldossier.records.parts import Part
from reldossier.records.text import Text

CLAIM = "claims: {mtbf: 80000 h}"


def diff(root, *revisions):
    done = run("diff", *revisions, "-C", root)
    assert done.exit_code == 0, done.stderr
    return done.stdout.replace("\u00a0", " ")


def test_figures_verdicts_and_ranked_causes(tmp_path):
    commit(
        tmp_path,
        relay("a", yaml=CLAIM) | relay("b") | {"products/a/bom.csv": f"{BOM}Coil,1,6\nLamp,2,1\nFuse,1,2\n"},
    )
    write_files(tmp_path, {"products/a/bom.csv": f"{BOM}Coil,1,7\nLamp,5,1\nFan | *big*,2,4\n"})
    before = contents(tmp_path)
    lines = diff(tmp_path).splitlines()
    assert contents(tmp_path) == before
    assert "Products changed: 1. Unchanged: 1." in lines
    assert "| MTBF claim | Met by prediction | **Not met** |" in lines
    assert "| Predicted MTBF | 100,000 h | 50,000 h | −50 % |" in lines
    assert [line for line in lines if "Main assembly" in line] == [
        "| 2 added | Fan &#124; &#42;big&#42; | Main assembly | +8 |",
        "| Quantity 2 → 5 | Lamp | Main assembly | +3 |",
        "| 1 removed | Fuse | Main assembly | −2 |",
        "| Re-rated, λ 6 → 7 each | Coil | Main assembly | +1 |",
    ]


def test_hours_and_failures_between_two_revisions_in_a_subfolder(tmp_path):
    git(tmp_path, "init")
    root = tmp_path / "catalogue"
    first = commit(root, relay("a") | {"products/a/field/fleet.csv": "hours,failures\n100000,0\n"})
    commit(root, {"products/a/field/fleet.csv": "hours,failures\n150000,1\n"})
    write_files(root, relay("a", rate="not read"))
    text = diff(root, first, "HEAD")
    # Half the 90 % points of chi-squared: 2.3026 for no failure, 3.8897 for one.
    assert "| Field MTBF, lower bound | 43,429 h | 38,563 h |" in text
    assert "| Failures added | +1 | −41 % |\n| Operating hours added | +50,000 | +50 % |" in text
    assert diff(root, f"{first}..HEAD") == diff(root, "HEAD~1...") == text


def test_products_that_come_go_are_mended_or_contain_a_change(tmp_path):
    panel = {"products/panel/product.yaml": "name: Panel\nassemblies: {inner: {product: a, quantity: 2}}\n"}
    commit(tmp_path, relay("a") | relay("old") | relay("broken", rate=-1) | panel)
    shutil.rmtree(tmp_path / "products/old")
    write_files(tmp_path, relay("a", rate=12) | relay("new") | relay("broken"))
    text = diff(tmp_path)
    assert "(old)\n\nThis product was removed." in text
    assert "(new)\n\nThis product was added." in text
    assert "(broken)\n\nThe earlier revision has errors" in text
    assert "| Contained product, λ 10 → 12 | a | Relay a | +4 |" in text


def test_a_tenders_requirement_that_flips_in_chinese(tmp_path):
    tender = 'buyer: Grid\nreference: T\nproducts: [a]\nrequirements: [{clause: "4.1", mtbf: 80000 h}]\n'
    commit(
        tmp_path,
        relay("a") | {"products/tenders/grid.yaml": tender, "products/catalogue.yaml": "languages: [zh]"},
    )
    write_files(tmp_path, relay("a", rate=20))
    text = diff(tmp_path)
    assert "### 招标要求" in text and "| grid | 4.1 | a | MTBF |" in text
    assert "| 预计 MTBF |" in text


def test_nothing_changed_and_bad_use(tmp_path, monkeypatch):
    monkeypatch.setenv("GIT_CEILING_DIRECTORIES", str(tmp_path.parent))
    write_files(tmp_path, relay("a"))
    assert "not a git repository" in run("diff", "-C", tmp_path).stderr
    commit(tmp_path)
    assert "No changes" in diff(tmp_path)
    unknown = run("diff", "v9", "-C", tmp_path)
    assert (unknown.exit_code, "found 'v9'; expected a commit" in unknown.stderr) == (2, True)
    write_files(tmp_path, relay("a", rate=-1))
    bad = run("diff", "-C", tmp_path)
    assert (bad.exit_code, bad.stdout, "bom.csv:2: error" in bad.stderr) == (2, "", True)


rows = st.builds(
    lambda name, quantity, rate: Part(
        BomRow(Location("bom.csv"), quantity, part=Text.of(name), failure_rate=rate),
        "rated" if rate else "unrated",
    ),
    st.sampled_from("abc"),
    st.integers(0, 3),
    st.sampled_from([None, 0.5, 3.0, 70.0]),
)
specs = st.fixed_dictionaries(
    {},
    optional={
        "quantity": st.integers(1, 2),
        "failure_rate": st.sampled_from([2, 9]),
        "redundancy": st.sampled_from([{"need": 1, "of": 2}, {"need": 2, "of": 3, "repair": 100}]),
    },
).map(AssemblySpec.model_validate)
designs = st.dictionaries(st.sampled_from("xy"), st.tuples(specs, st.lists(rows, max_size=4).map(tuple))).map(
    lambda drawn: rate_design(
        Design(PredictionSpec(), tuple(Assembly(name, *each) for name, each in drawn.items()))
    )
)


@given(designs, designs)
def test_the_causes_add_up_to_the_change(before, after):
    effects = [cause.effect for cause in rate_causes(before, after)]
    assert math.fsum(effects) == pytest.approx(after.total.high - before.total.high, abs=1e-9)
    assert effects == sorted(effects, key=abs, reverse=True)
    assert rate_causes(after, after) == []

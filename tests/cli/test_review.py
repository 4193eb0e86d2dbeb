"""`reldossier review` on a real terminal, and the way to it from `new`."""

import json
import os
import shlex
import sys

import pytest

from conftest import REPOSITORY, SHARED, figures, needs_shared, run, write_files
from reldossier.cli.reviewing import Review
from reldossier.loading.yaml_edit import CannotEdit
from reldossier.problems import InputError

ENTER, DOWN, UP, CTRL_C = "\r", "\x1b[B", "\x1b[A", "\x03"
SETTINGS = "name: 继电器  # kept\nprediction:\n  library: mil-hdbk-217f\n  environment: GB\n  quality: none\n"
BOM = "Designator,Value,MPN,DNP\nF1,1A,,\nQ1 Q2,,ZZQ9001,\nBT1,CR2032,,\nF2,2A,,maybe\n"


class Terminal:
    def __init__(self, folder):
        if os.name == "nt":
            pytest.skip("Windows has no pty")
        self.pexpect = pytest.importorskip("pexpect")
        environment = os.environ | {
            "TERM": "xterm",
            "PROMPT_TOOLKIT_NO_CPR": "1",
            "PYTHONPATH": str(REPOSITORY / "generator"),
        }
        arguments = ["-m", "reldossier", "review", str(folder)]
        self.child = self.pexpect.spawn(
            sys.executable, arguments, env=environment, encoding="utf-8", timeout=60, dimensions=(40, 140)
        )

    def answer(self, after, keys):
        self.child.expect_exact(after)
        self.child.send(keys)
        return self.child.before

    def end(self):
        rest = self.child.read()
        self.child.close()
        assert self.child.exitstatus == 0, rest
        return rest


def test_each_kind_of_decision_is_settled_on_a_terminal(product, tmp_path):
    before = SETTINGS.replace("\n", "\r\n").encode("utf-8-sig")
    folder = product(files={"bom.csv": BOM, "product.yaml": before})
    other = product(SETTINGS, {"bom.csv": "Designator,MPN\nQ7,ZZQ9001\n"}, id="other")
    product(SETTINGS, {"bom.csv": "Designator,Value\nF1,1A\n"}, id="without")
    terminal = Terminal(folder)
    assert "Open decisions: 3" in terminal.answer("Stop", ENTER)
    terminal.answer("go back):", "20" + ENTER)
    terminal.answer("add the unit", " FIT" + ENTER)
    terminal.answer("Its source", "Made up: #1" + ENTER)
    terminal.answer("This product", ENTER)
    assert "MTBF: 14,705,000" in terminal.answer("Stop", DOWN + ENTER)  # 0.02 + 2 × 0.014 + 2 × 0.01
    terminal.answer("The whole catalogue", DOWN + ENTER)
    terminal.answer("Is it fitted?", DOWN + ENTER)
    assert "Open decisions: 0" in terminal.end()
    added = (
        '  rules:\r\n    - {part: CR2032, failure_rate: "20 FIT", source: "Made up: #1"}\r\n'
        "    - {designators: F2, fitted: false}  # 2A\r\n"
    )
    assert (folder / "product.yaml").read_bytes() == before + added.encode()
    assert figures(folder)["prediction"]["failure_rate"] == pytest.approx(0.02 + 2 * 0.00015 + 0.01)
    assert figures(other)["prediction"]["failure_rate"] == pytest.approx(0.00015)
    assert run("check", "--strict", "-C", tmp_path).exit_code == 0


def test_ctrl_c_keeps_what_was_answered(product):
    folder = product(SETTINGS, {"bom.csv": "Designator,Value\nQ1,ZZQ\nD1,ZZD\nBT1,CR2032\n"})
    terminal = Terminal(folder)
    terminal.answer("Stop", UP + UP + ENTER)
    terminal.answer("Confirm", ENTER)
    terminal.answer("Open decisions: 2", "")
    terminal.answer("Stop", CTRL_C)
    assert "To go on: reldossier review" in terminal.end()
    rule = "  rules:\n    - {designators: Q1, rate_id: transistor-si-fet}  # ZZQ\n"
    assert (folder / "product.yaml").read_text("utf-8") == SETTINGS + rule
    assert sorted(each.name for each in folder.iterdir()) == ["bom.csv", "product.yaml"]


def test_another_type_is_found_by_a_word(product):
    folder = product(SETTINGS, {"bom.csv": "Designator,Value\nF1,1A\nBT1,CR2032\n"})
    terminal = Terminal(folder)
    terminal.answer("Stop", DOWN + ENTER)
    terminal.answer("narrow the list", "reed" + ENTER)
    terminal.answer("whole catalogue", ENTER)
    terminal.end()
    assert "{part: CR2032, rate_id: relay-dry-reed}" in (folder / "product.yaml").read_text("utf-8")


@needs_shared
def test_a_real_export_goes_from_new_to_no_open_decision(tmp_path):
    write_files(tmp_path, {"products/catalogue.yaml": "languages: [en]"})
    run("new", "bms", "--bom", SHARED / "boms/kicad_dnp_column_bms.csv", "-C", tmp_path)
    folder = tmp_path / "products/bms"
    terminal = Terminal(folder)
    while terminal.child.expect([r"Open decisions: 0\s", r"Stop"]):
        terminal.child.send(ENTER)
        keys = {"wrote": "", "whole catalogue": ENTER, "such as 250": "5 FIT\r", "Its source": "Made up\r"}
        while asked := list(keys)[terminal.child.expect_exact(list(keys))].removeprefix("wrote"):
            terminal.child.send(keys.pop(asked))
    terminal.end()
    assert json.loads(run("review", folder, "--json").stdout)["decisions"] == []
    assert "review` writes them" in (folder / "product.yaml").read_text("utf-8")


def test_without_a_terminal_it_lists_and_writes_nothing(product):
    folder = product(SETTINGS, {"bom.csv": BOM})
    listed = run("review", folder).stdout
    assert listed.index("BT1") < listed.index("Q1, Q2") < listed.index("F2")
    assert (folder / "product.yaml").read_text("utf-8") == SETTINGS


@pytest.mark.parametrize(
    ("settings", "answer", "refusal"),
    [
        (SETTINGS, {"rate_id": "no-such-type"}, InputError),
        (SETTINGS, {"quality": "none"}, CannotEdit),
        (SETTINGS + "  <<: {rules: [{part: 1A, fitted: true}]}\n", {"rate_id": "none"}, CannotEdit),
    ],
)
def test_a_refused_answer_leaves_the_file_alone(product, settings, answer, refusal):
    folder = product(settings, {"bom.csv": BOM})
    review = Review(folder)
    with pytest.raises(refusal):
        review.settle(review.state.decisions[0], {"designators": "BT1"} | answer, "", for_all=False)
    assert (folder / "product.yaml").read_text("utf-8") == settings


def test_a_rule_names_no_other_row(product):
    bom = "Assembly,Designator,Value,Footprint\na,Q1,ZZ*,\nb,Q1,ZZ-NPN,\nb,Q2,YY,SOT-23\nb,R1,YY,R0603\n"
    review = Review(product(SETTINGS, {"bom.csv": bom}))
    keys = [review.selection(each, by_place=False).keys for each in review.state.decisions]
    assert {"designators": "Q1", "assembly": "a"} in keys
    assert {"part": "YY", "footprint": "SOT-23"} in keys


def test_new_ends_with_the_figures_and_commands_that_work(tmp_path):
    root = write_files(
        tmp_path / "Tom's relays", {"products/catalogue.yaml": "languages: [en]", "x.csv": BOM}
    )
    lines = run("new", "board", "--bom", root / "x.csv", "-C", root).stdout.splitlines()
    assert [line.split()[0] for line in lines[-6:-2]] == ["MTBF:", "Range,", "The", "Open"]
    review, build = (shlex.split(line.partition(": ")[2]) for line in lines[-2:])
    assert build == ["reldossier", "build", "-C", str(root)]
    assert "Open decisions: 3" in run(*review[1:]).stdout


def test_the_commented_keys_of_a_new_product_are_sound(tmp_path):
    write_files(tmp_path, {"products/catalogue.yaml": "languages: [en]", "x.csv": "Ref,Value\nF1,1A"})
    run("new", "board", "--bom", tmp_path / "x.csv", "-C", tmp_path)
    file = tmp_path / "products/board/product.yaml"
    head, name, rest = file.read_text("utf-8").partition("\nname:")
    file.write_text(head + name + rest.replace("\n# ", "\n"), "utf-8")
    assert figures(file.parent)["claims"]["mtbf"]["verdict"] == "predicted"

"""A rule is added to a file, and nothing else changes."""

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from reldossier.loading.yaml_edit import CannotEdit, with_item

PATH, RULE = ("prediction", "rules"), {"part": "X", "fitted": False}
LINE = "{part: X, fitted: false}"


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("", f"prediction:\n  rules:\n    - {LINE}\n"),
        ("# only\n", f"# only\nprediction:\n  rules:\n    - {LINE}\n"),
        ("name:   A  # a", f"name:   A  # a\nprediction:\n  rules:\n    - {LINE}\n"),
        ("---\na: 1\n...\n", f"---\na: 1\nprediction:\n  rules:\n    - {LINE}\n...\n"),
        ("prediction: ~ # p\nb: 1\n", f"prediction: # p\n  rules:\n    - {LINE}\nb: 1\n"),
        ("prediction:\n  rules:\n  # c\nb: 1\n", f"prediction:\n  rules:\n    - {LINE}\n  # c\nb: 1\n"),
        (
            "prediction:\n    a:\n\n# c\nb: 1\n",
            f"prediction:\n    a:\n    rules:\n      - {LINE}\n\n# c\nb: 1\n",
        ),
        ("prediction:\n  a: |\n    x\nb: 1\n", f"prediction:\n  a: |\n    x\n  rules:\n    - {LINE}\nb: 1\n"),
        (
            "prediction:\n  rules:\n  # - no\n  - part: 名  # c\n    b: 1.10\n  z: 1\n",
            f"prediction:\n  rules:\n  # - no\n  - part: 名  # c\n    b: 1.10\n  - {LINE}\n  z: 1\n",
        ),
        ("prediction: {a: 1}\n", f"prediction: {{a: 1, rules: [{LINE}]}}\n"),
        ("prediction: {rules: }\n", f"prediction: {{rules: [{LINE}] }}\n"),
        ("prediction:\n  rules: []\n", f"prediction:\n  rules: [{LINE}]\n"),
        ("prediction:\n  rules: [{a: 1}, # c\n  ]\n", f"prediction:\n  rules: [{{a: 1}}, {LINE}, # c\n  ]\n"),
    ],
)
@pytest.mark.parametrize(
    ("encoding", "line_end"), [("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("utf-16", "\r\n")]
)
def test_only_the_rule_is_added(before, after, encoding, line_end):
    line_end = line_end if "\n" in before else "\n"
    old, new = (text.replace("\n", line_end).encode(encoding) for text in (before, after))
    assert with_item(old, PATH, RULE) == new


@pytest.mark.parametrize(
    "text", ["a: &r []\nprediction:\n  rules: *r\n", "a: &p {}\nprediction: *p\n", "a: [\n"]
)
def test_what_cannot_be_edited_in_place_is_refused(text):
    with pytest.raises(CannotEdit):
        with_item(text.encode(), PATH, RULE)


@given(st.text(min_size=1) | st.sampled_from(["null", "1.10", "a: b # c", "*x", "{", "no", "true"]))
def test_users_text_stays_text(text):
    edited = with_item(b"name: A\n", PATH, {"part": text}, remark="two\nlines")
    assert yaml.safe_load(edited) == {"name": "A", "prediction": {"rules": [{"part": text}]}}

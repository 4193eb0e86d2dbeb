import pytest

from reldossier.models.mil_hdbk_217f.table import handbook
from reldossier.parts.vocabulary import part_type


def test_each_id_has_a_type_that_leads_back_to_a_row_of_that_type():
    types = handbook().types
    assert types.types.keys() == handbook().by_id.keys()
    for described in types.types.values():
        rate_id, guess = types.row_for(described)
        assert (types.types[rate_id], guess) == (described, "")


@pytest.mark.parametrize(
    ("phrase", "rate_id", "guess"),
    [
        ("mos logic 1000", "ic-mos-digital-1k", ""),
        ("mos transceiver 1001", "ic-mos-digital-3k", ""),
        ("mos flash 8388608", "ic-mos-prom-1m", "nearest"),
        ("mos processor", "ic-mos-cpu-32", ""),
        ("varistor", "diode-transient-suppressor", ""),
        ("gas-discharge-tube", "diode-transient-suppressor", "nearest"),
        ("radio-module", "ic-mos-cpu-32", "stand-in"),
        ("neon lamp", "", ""),
    ],
)
def test_the_row_for_a_type(phrase, rate_id, guess):
    assert handbook().types.row_for(part_type(phrase)) == (rate_id, guess)

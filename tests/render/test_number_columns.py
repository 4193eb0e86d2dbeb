import pytest

from reldossier.render.language.numbers import Numbers
from reldossier.render.language.wording import Wording

n = Numbers(Wording("en"))


@pytest.mark.parametrize(
    ("values", "printed"),
    [
        ([12.0, 4.8, 0.662, None], ["12.00", "4.80", "0.66", "–"]),
        ([1234.5, 0.042], ["1,234.500", "0.042"]),
        ([28139.4, 312.0], ["28,139", "312"]),
        ([5.0, 1e-9, 0.0], ["5.000000", "< 0.000001", "0.000000"]),
        ([2e-9, 3e-10], ["2 × 10⁻⁹", "3 × 10⁻¹⁰"]),
    ],
)
def test_a_column_has_even_decimals(values, printed):
    cell = n.column(values)
    assert [cell(value).replace("\u00a0", " ") for value in values] == printed


def test_shares_have_one_decimal_and_never_round_to_none_or_all():
    printed = [n.share(value).replace("\u00a0", " ") for value in (0.06, 0.00662, 0.0001, 0, 0.9999, 1)]
    assert printed == ["6.0 %", "0.7 %", "< 0.1 %", "0.0 %", "> 99.9 %", "100.0 %"]

"""The tables of makers' part numbers."""

from typing import get_args

from reldossier.parts.recognition import recognise
from reldossier.parts.recognition.families import all_habits, all_series, by_habit, numbers_in, starts_of
from reldossier.records.parts import Guess, RowText


def test_each_example_is_claimed_by_its_own_pattern_and_by_no_other():
    examples = [series.example for series in all_series()]
    claimed = {series.pattern: list(filter(series.compiled.match, examples)) for series in all_series()}
    assert len(claimed) == len(examples) > 1000
    assert {
        each.pattern: claimed[each.pattern]
        for each in all_series()
        if claimed[each.pattern] != [each.example]
    } == {}


def test_the_index_finds_each_example():
    missed = [
        each.example for each in all_series() if each not in [n.series for n in numbers_in(each.example)]
    ]
    assert missed == []


def test_each_example_alone_is_recognised_as_its_type():
    found = {each: recognise((), RowText(part_number=each.example)).type for each in all_series()}
    assert {each.example: seen for each, seen in found.items() if seen != each.type} == {}


def test_each_row_is_complete():
    assert all(each.maker and each.type.kind and each.guess in get_args(Guess) for each in all_series())


def test_the_starts_of_a_pattern():
    assert starts_of(r"(SN|M)?74HC") == {"SN7", "M74", "74H"}
    assert starts_of(r"B[A-C]\d{2}") == {f"B{letter}{digit}" for letter in "ABC" for digit in range(10)}
    assert starts_of(r"X[A-Z]{0,2}1") == {"X"}
    assert starts_of(r"(A(B|C)|D-?)1") == {"AB1", "AC1", "D-1", "D1"}
    assert starts_of(r"(?!A)B") == starts_of(r"(AB)+") == {""}


def test_a_way_of_numbering_gives_a_guess_where_no_series_knows_the_number():
    for habit in all_habits():
        assert [each.series for each in by_habit(habit.example)] == [habit]
        seen = recognise((), RowText(part_number=habit.example))
        assert (seen.type, seen.guess) == (habit.type, "cautious"), habit.example

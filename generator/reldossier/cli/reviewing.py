"""A product under review: where it stands, and an answer tried before it is written."""

from pathlib import Path
from typing import NamedTuple

from reldossier import models
from reldossier.compute.decisions import OpenDecision, open_decisions
from reldossier.compute.guess_range import GuessRange, guess_range
from reldossier.compute.prediction import Prediction, predict
from reldossier.compute.shifts import designs_in
from reldossier.loading import load_folder, load_product
from reldossier.loading.answers import Rule, Selection, edit_with, selection_of, write
from reldossier.loading.yaml_edit import CannotEdit
from reldossier.problems import Problems
from reldossier.read.catalogue import catalogue_around
from reldossier.read.files import Files
from reldossier.records.catalogue import Catalogue
from reldossier.records.design import Design
from reldossier.records.product import Product
from reldossier.results.product import compute_results


class State(NamedTuple):
    product: Product
    prediction: Prediction | None
    guesses: GuessRange | None
    decisions: list[OpenDecision]


def state_of(product: Product) -> State:
    prediction = predict(product.design, product.spec.mttr) if product.design else None
    if prediction is None or prediction.rated is None:
        return State(product, None, None, [])
    return State(product, prediction, guess_range(prediction.rated), open_decisions(prediction.rated))


def identity(decision: OpenDecision) -> set[tuple[object, ...]]:
    """By which its rows are known again after the product has been read anew."""
    return {
        (decision.question, decision.product, part.row.assembly, part.row.location, part.row.designators)
        for part in decision.parts
    }


class Review:
    """Raises InputError for a product that cannot be read."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.state = state_of(load_folder(folder))

    def selection(self, decision: OpenDecision, *, by_place: bool) -> Selection | None:
        rows = [part.row for assembly in self._design(decision).assemblies for part in assembly.parts]
        return selection_of([part.row for part in decision.parts], rows, by_place=by_place)

    def types(self, decision: OpenDecision) -> dict[str, str]:
        """Each id of the product's libraries, with its description."""
        rater = models.Rater(self._design(decision).settings, Files(self._catalogue().root, Problems()))
        entries = [entry for library in rater.lookup.libraries for entry in library.by_id.values()]
        return {entry.id: str(entry.description) for entry in reversed(entries)}

    def settle(self, decision: OpenDecision, rule: Rule, remark: str, *, for_all: bool) -> str:
        """Writes the rule, and returns the file's path. After CannotEdit or InputError nothing is written."""
        owner = None if for_all else decision.product or self.folder.name
        edit = edit_with(rule, remark, self._catalogue(), owner)
        state = state_of(load_product(edit.catalogue, self.folder.name))
        compute_results(state.product)  # some faults show only in the figures
        settled = identity(decision)
        if any(identity(each) & settled for each in state.decisions):
            raise CannotEdit(
                "it would not settle the part: that type has no rate, or the row or another rule decides"
            )
        write(edit)
        self.state = state
        return edit.path

    def _catalogue(self) -> Catalogue:
        problems = Problems()
        catalogue = catalogue_around(self.folder, problems, models.Settings)
        problems.raise_errors()
        return catalogue

    def _design(self, decision: OpenDecision) -> Design:
        prediction = self.state.prediction
        assert prediction and prediction.rated, "a decision comes from a prediction"
        return designs_in(prediction.rated)[decision.product].design

"""How one document speaks: its language, its numbers and the names of its assemblies."""

from pathlib import Path

from reldossier.records.catalogue import Catalogue, Settings
from reldossier.records.design import MAIN_ASSEMBLY
from reldossier.records.text import Text
from reldossier.render.language.numbers import Numbers
from reldossier.render.language.wording import Wording
from reldossier.results.product import Results


class Voice:
    def __init__(
        self, language: str, catalogue: Catalogue | None = None, results: Results | None = None
    ) -> None:
        self.language = language
        self.root: Path | None = catalogue.root if catalogue else None
        self.colour = (catalogue.settings if catalogue else Settings()).colour
        self.t = Wording(language, self.root, results.about.repairable if results else True)
        self.n = Numbers(self.t)
        assemblies = results.prediction.assemblies if results and results.prediction else {}
        self._names = {assembly_id: each.name for assembly_id, each in assemblies.items()}

    def text(self, text: Text | str) -> str:
        return text if isinstance(text, str) else text.get(self.language)

    def assembly(self, assembly_id: str) -> str:
        """The assembly's name, or its id where it has none."""
        if name := self._names.get(assembly_id):
            return name.get(self.language)
        return self.t("terms.main_assembly") if assembly_id == MAIN_ASSEMBLY else assembly_id

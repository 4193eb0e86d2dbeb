"""Field evidence, and the outlook that builds on it."""

from reldossier.results.field_evidence import FieldResults, field_results
from reldossier.results.outlook import Outlook, outlook_results

__all__ = ["FieldResults", "Outlook", "field_results", "outlook_results"]

"""Taking users' files into a workspace: recognise, check, store, and log."""

from fareindex.intake.loading.batch import load
from fareindex.intake.loading.options import LoadOptions
from fareindex.intake.loading.relations import LOADED_NAMES, loaded_relation
from fareindex.intake.loading.report import LoadReport

__all__ = ["LOADED_NAMES", "LoadOptions", "LoadReport", "load", "loaded_relation"]

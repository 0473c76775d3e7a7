"""Taking users' files into a workspace: recognise, check, store, and log."""

from fareindex.intake.store.batch import load
from fareindex.intake.store.options import LoadOptions
from fareindex.intake.store.relations import LOADED_NAMES, loaded_relation
from fareindex.intake.store.report import LoadReport

__all__ = ["LOADED_NAMES", "LoadOptions", "LoadReport", "load", "loaded_relation"]

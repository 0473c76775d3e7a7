"""Taking users' files into a workspace: recognise, check, store, and log."""

from fareindex.loading.batch import load
from fareindex.loading.options import LoadOptions, load_options
from fareindex.loading.relations import LOADED_NAMES, loaded_relation
from fareindex.loading.report import LoadReport

__all__ = ["LOADED_NAMES", "LoadOptions", "LoadReport", "load", "load_options", "loaded_relation"]

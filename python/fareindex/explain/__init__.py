"""The reasons behind a number, in words. It reads the last complete build and recomputes nothing."""

from fareindex.explain.day import explain_day
from fareindex.explain.ticket import explain_ticket

__all__ = ["explain_day", "explain_ticket"]

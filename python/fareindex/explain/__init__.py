"""The reasons behind a number, in words. It reads the last complete build, and holds no rule of its own."""

from fareindex.explain.day import explain_day
from fareindex.explain.movement import explain_change
from fareindex.explain.ticket import explain_ticket

__all__ = ["explain_change", "explain_day", "explain_ticket"]

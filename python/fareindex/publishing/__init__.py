"""Turning a build's results into a publication day's SIDF files, and correcting them (§5.5, §8.3)."""

from fareindex.publishing.publication import Publication, publish

__all__ = ["Publication", "publish"]

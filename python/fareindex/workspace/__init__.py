"""What a workspace stores: its layout, settings, input contract, deliveries, results and ledger."""

from fareindex.workspace.layout import LOCK, MARKER, Workspace

__all__ = ["LOCK", "MARKER", "Workspace"]

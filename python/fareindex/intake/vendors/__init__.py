"""Layouts that have a specification, read straight into the contract's columns."""

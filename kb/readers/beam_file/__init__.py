"""Beam files, in YAML or JSON."""

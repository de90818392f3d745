"""Beam schedules, in CSV or Excel."""

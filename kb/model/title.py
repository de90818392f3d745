"""The title block of a report."""

from beamcheck.kb.model.base import Name, Part


class TitleBlock(Part):
    name: Name | None = None
    number: Name | None = None
    engineer: Name | None = None
    checker: Name | None = None
    date: Name | None = None
    revision: Name | None = None

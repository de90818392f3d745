"""Report formats. Each module has `write(out, audit, parts)`, and `part(result)`, which runs where a beam is audited.

One whose parts depend on the size or the form of the report has `renderer(beams, long)`, which gives that function.
"""

MODULES = {"text": "text", "json": "json_report", "html": "html", "pdf": "pdf", "xlsx": "workbook"}

import pytest
from made_up_schedules import TYPICAL
from table_files import saved


@pytest.fixture
def files(tmp_path):
    """Writes a schedule with a row for each set of changes to the typical beam; None takes a column away."""

    def write(*changes, setup=None, rows=None, name="s.csv"):
        spans = [TYPICAL | change for change in changes or ({},)]
        header = [
            key for key in dict.fromkeys(key for span in spans for key in span) if spans[0].get(key, "") is not None
        ]
        path = saved(tmp_path / name, rows or [header, *([span.get(key) or "" for key in header] for span in spans)])
        if setup is None:
            return {"path": path}
        (tmp_path / "setup.yaml").write_text(f"format: 1\n{setup}\n", encoding="utf-8")
        return {"path": path, "setup": tmp_path / "setup.yaml"}

    return write

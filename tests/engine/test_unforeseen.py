from beltbook import catalog
from beltbook.cli import main


def test_an_unforeseen_error_gives_one_line_and_a_log(monkeypatch, tmp_path, capsys):
    monkeypatch.setenv("BELTBOOK_CACHE", str(tmp_path))
    monkeypatch.setattr(catalog, "load", lambda folder: 1 / 0)
    assert main(["lint", "--lang", "en"]) == 70
    [line] = capsys.readouterr().err.splitlines()
    [log] = (tmp_path / "logs").iterdir()
    assert str(log) in line
    assert "Traceback" not in line
    assert "ZeroDivisionError" in log.read_text(encoding="utf-8").splitlines()[-1]

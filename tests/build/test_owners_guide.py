"""Follows docs/your-catalogue.md from an empty folder. Its blocks and tables are the only input."""

import contextlib
import io
import re
import shlex
import shutil
from pathlib import Path

import openpyxl
import pytest
from PIL import Image

from beltbook.cli import main
from support.starter import Starter

GUIDE = (Path(__file__).parents[2] / "docs/your-catalogue.md").read_text(encoding="utf-8")
STEPS = re.findall(r"(?s)\n\n((?:(?!```|\n\|).)*?)\n*(?:```(\w+)\n(.*?)```|((?:\n\|[^\n]*)+))", GUIDE)
"""Each fenced block or table: the text before it, the block's language and text, and the table."""


def run(line):
    with contextlib.redirect_stdout(io.StringIO()) as said, contextlib.redirect_stderr(said):
        status = main([*shlex.split(line)[1:], "--lang", "en"])
    return status, " ".join(said.getvalue().split())


def edit_sheet(catalogue, instruction, table):
    rows = [line.strip("| ").replace("**", "") for line in table.strip().splitlines() if "---" not in line]
    title = re.findall(r"sheet `([^`]+)`", instruction)[-1]
    if "a new sheet" not in instruction:
        old = catalogue.rows(title)
        assert rows[0].split(" | ") == old[0]
        rows = [*old, *rows[1:]]
    catalogue.sheet(title, *rows)


def translate(path):
    book = openpyxl.load_workbook(path)
    for _, english, _, text in book.active.rows:
        text.value = {"V-belts": "Keilriemen", "Calculator": "Rechner"}.get(english.value, text.value)
    book.save(path)


@pytest.fixture(scope="module")
def walked(tmp_path_factory):
    """The owner's folder at the end, and what each command said."""
    home = tmp_path_factory.mktemp("owner")
    catalogue, said = Starter(home / "my-catalogue"), {}
    with contextlib.chdir(home):
        for instruction, language, block, table in STEPS:
            for picture in re.findall(r"`([\w/-]+\.(?:png|jpg))`", instruction):
                (catalogue.root / picture).parent.mkdir(exist_ok=True)
                Image.linear_gradient("L").resize((1800, 1200)).convert("RGB").save(catalogue.root / picture)
            if table and "sheet `" in instruction:
                edit_sheet(catalogue, instruction, table)
            elif language in ("toml", "markdown"):
                catalogue.write(re.findall(r"`([\w/-]+\.(?:toml|md))`", instruction)[-1], block)
            for line in re.findall(r"(?m)^beltbook (?!serve).*", block if language == "sh" else ""):
                command = line.split()[1]
                status, said[command] = run(line)
                assert status == 0, said[command]
                if command == "messages":
                    translate(catalogue.root / "messages/de.xlsx")
    return home, said


def page(home, address):
    return (home / "site" / address / "index.html").read_text(encoding="utf-8")


def test_one_workbook_and_forty_lines_are_enough(walked):
    catalogue = walked[0] / "my-catalogue"
    assert sum(len(path.read_bytes().splitlines()) for path in catalogue.rglob("*.toml")) <= 40
    assert [path.name for path in catalogue.glob("*.xlsx")] == ["tables.xlsx"]
    assert not list(catalogue.rglob("*.csv"))


def test_the_site_has_the_new_series_with_photos_prices_and_a_third_language(walked):
    home, said = walked
    assert "10.69 kW" in said["verify"]  # 3.24 kW at 16 mm × 3.30
    assert ">10.7<" in page(home, "en/timing/belts/t10-50")  # to as many digits as 3.24 has
    assert "41,50" in page(home, "it/timing/parts/1000-t10-50")
    assert "assets/photos/" in page(home, "en/timing/parts/p20-t10-50")
    assert "assets/photos/" in page(home, "en/vee")
    assert "reference/privacy/" in page(home, "en/vee/belts/v17")
    german = page(home, "de/vee")
    assert all(words in german for words in ('lang="de"', "Keilriemen", "Rechner", "For fans and pumps."))
    assert list((home / "site/de/pdf").glob("*.pdf"))


def test_the_site_mentions_no_shipped_product(walked):
    shipped = re.compile(
        r"HPPD|Eagle|Poly-V|HY-T|Goodyear|Mitsuboshi|SIT S\.p|\b8M-?30\b|CEW|5V1120|PJ1270", re.IGNORECASE
    )
    texts = (path for path in (walked[0] / "site").rglob("*") if path.suffix in (".html", ".json", ".csv"))
    assert {
        found[0] for path in texts if (found := shipped.search(path.read_text(encoding="utf-8")))
    } == set()


def test_lint_says_what_the_guide_quotes(walked, tmp_path):
    catalogue = Starter(shutil.copytree(walked[0] / "my-catalogue", tmp_path / "slip"))
    right, wrong = map(float, reversed(re.search(r"typed ([\d.]+) for ([\d.]+)", GUIDE).groups()))
    rows = [[wrong if cell == right else cell for cell in row] for row in catalogue.rows("vee rating V17")]
    catalogue.sheet("vee rating V17", *rows)
    status, said = run(f"beltbook lint --catalog {shlex.quote(str(catalogue.root))}")
    [quoted] = [block for _, language, block, _ in STEPS if language == "text"]
    assert (status, said.count("error:")) == (1, 1)
    assert quoted.strip() in said

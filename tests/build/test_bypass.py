"""Tables and drawings go round the Markdown parser, and no page shows it."""

from mkdocs.commands.build import build
from mkdocs.config import load_config

from beltbook import site
from support.folders import differing


def test_the_pages_are_those_that_mkdocs_makes_by_itself(book, tmp_path):
    config = site.write_sources(book, "it", tmp_path, site_url="", pdf=True)
    site.run_mkdocs(config, tmp_path / "ours")
    build(load_config(str(config), site_dir=str(tmp_path / "stock")))
    assert "<tbody><tr" in (tmp_path / "ours/hppd/belts/8m-30/index.html").read_text(encoding="utf-8")
    assert differing(tmp_path / "ours", tmp_path / "stock") == []

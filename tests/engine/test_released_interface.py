"""Every Python name, flag and JSON key of a release is still there."""

import json
from pathlib import Path

from support.interface import interface


def test_nothing_of_the_first_release_is_gone():
    released = json.loads(Path(__file__).with_name("interface-1.json").read_text(encoding="utf-8"))
    today = interface()
    gone = {what: set(names.split()) - set(today[what].split()) for what, names in released.items()}
    assert {what: names for what, names in gone.items() if names} == {}

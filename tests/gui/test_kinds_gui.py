"""Every layer has one record for each kind of check, and no other."""

from freecad_platecheck.document.catalogue import CHECK_TYPES
from freecad_platecheck.files.kinds import KINDS
from freecad_platecheck.gui.commands.examples import EXAMPLES, FOLDER
from freecad_platecheck.gui.commands.registry import _COMMANDS
from freecad_platecheck.gui.kinds import PRESENTATIONS
from freecad_platecheck.gui.resources import RESOURCES
from freecad_platecheck.report.kinds import REPORT_KINDS
from freecad_platecheck.sizing.kinds import SIZINGS


def test_every_layer_knows_the_same_kinds():
    commands = [one.arguments[0] for one in _COMMANDS.values() if one.action == "new_check"]
    for layer in (SIZINGS, REPORT_KINDS, CHECK_TYPES, PRESENTATIONS, EXAMPLES, commands):
        assert sorted(layer) == sorted(KINDS)


def test_every_kind_has_its_icon_and_its_example():
    for kind, (example, _) in EXAMPLES.items():
        assert (RESOURCES / "icons" / f"{kind}.svg").is_file()
        assert (FOLDER / f"{example}.toml").is_file()

import json

import driver
from host import box

from freecad_platecheck import scripting


def test_a_region_is_added_in_the_panel_reported_and_removed(document, tmp_path):
    check = driver.start("Laminate", box(document, 4000, 3000, 150))
    scripting.add_load(check, Kind="point_force", Force=40000, Start=(2000, 1500))
    driver.tab("Method")
    driver.press("Add")
    (region,) = check.AveragingRegions
    driver.type_in("Centre", "2 m", "1.5 m")
    driver.type_in("Length", "1 m")
    driver.type_in("Width", "800 mm")
    (entry,) = json.loads(check.Case)["averaging_regions"]
    assert (entry["centre"], entry["size"]) == ([2000, 1500], [1000, 800])
    assert region in check.ViewObject.Proxy.claimChildren()
    averaged = scripting.result(check)["values"]["utilisation_stress"]
    report, copy = tmp_path / "floor.html", tmp_path / "floor.toml"
    scripting.write_report(check, report)
    assert "1000 × 800 mm" in report.read_text()
    scripting.export_case(check, copy)
    driver.press("Remove")
    assert not check.AveragingRegions
    assert scripting.result(check)["values"]["utilisation_stress"] > 1.2 * averaged
    driver.close_panel()
    (imported,) = scripting.import_case(document, copy)
    assert scripting.case(imported)["averaging_regions"][0]["size"] == [1000, 800]

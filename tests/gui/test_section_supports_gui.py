"""Cleats and restraints of a section, as the engineer enters them."""

import driver

from freecad_platecheck import scripting


def test_a_purlin_on_cleats_under_uplift(document):
    check = driver.start("Section", scripting.add_profile(document, "Z"))
    driver.tab("Forces")
    driver.type_in("M_y", "-5")
    driver.type_in("LocalForce", "1")
    for flag in ("Restrained", "Member"):
        driver.press(flag)
    driver.type_in("Length", "6000")
    assert not driver.widget("WebHeld").isChecked()
    driver.press("OnCleats")
    assert scripting.result(check)["verdict"] == "out_of_scope"
    driver.choose("HeldFlange", "both")
    case = scripting.case(check)
    assert (case["on_cleats"], case["held_flange"]) == (True, "both")
    assert scripting.result(check)["verdict"] == "pass"
    assert driver.nothing_is_cut_off()
    driver.close_panel()
    imported = scripting.case(scripting.import_case(document, case)[0])
    assert (imported["on_cleats"], imported["held_flange"]) == (True, "both")

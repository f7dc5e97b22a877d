import driver
from host import box

from freecad_platecheck import scripting


def test_an_end_stiffener_is_entered_in_the_form(document):
    check = driver.start("Panel", box(document, 3000, 1200, 10))
    driver.press("EndStiffener")
    driver.type_in("EndWidth", "120")
    driver.type_in("EndSpacing", "300")
    assert scripting.case(check)["end_stiffener"] == {"width": 120, "thickness": 20, "spacing": 300}
    assert "end_post" in [one["id"] for one in scripting.result(check)["checks"]]
    assert driver.nothing_is_cut_off()

"""The figures of the report, as SVG that both browsers and Qt can draw."""

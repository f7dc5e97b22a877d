"""The figures of the report, as SVG that both browsers and Qt can draw.

The SVG is written directly, because the command line is installed without matplotlib.
"""

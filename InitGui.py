import FreeCAD
import FreeCADGui

from freecad_platecheck.dependencies import old_python_message

# A document can import this file, and FreeCAD 0.20 does not read <pythonmin>.
if "PlateCheckWorkbench" not in FreeCADGui.listWorkbenches():
    if old_python_message():
        FreeCAD.Console.PrintError(old_python_message() + "\n")
    else:
        from freecad_platecheck.gui import workbench

        workbench.register()

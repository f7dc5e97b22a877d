<?xml version="1.0" encoding="UTF-8" standalone="no" ?>
<package format="1" xmlns="https://wiki.freecad.org/Package_Metadata">
  <name>PlateCheck</name>
  <description>Select a plate or a profile, and see on the model whether it holds, where it is weakest, and why.</description>
  <version>0.2.0</version>
  <date>2026-12-21</date>
  <maintainer email="maintainers@users.noreply.platecheck.example">Platecheck maintainers</maintainer>
  <license file="LICENSE">LGPL-2.1-or-later</license>
  <url type="repository" branch="main">https://platecheck.example/PlateCheck</url>
  <url type="readme">https://platecheck.example/PlateCheck/raw/main/README.md</url>
  <icon>Resources/icons/workbench.svg</icon>
  <freecadmin>0.20.2</freecadmin>
  <pythonmin>3.11</pythonmin>
  <depend type="python">numpy</depend>
  <depend type="python">scipy</depend>
  <content>
    <workbench>
      <classname>PlateCheckWorkbench</classname>
      <subdirectory>./</subdirectory>
    </workbench>
  </content>
</package>

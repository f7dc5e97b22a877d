"""Run by freecadcmd: has the Addon Manager install $ADDON, a local git URL or a ZIP file.

Only its installer is driven. The rest of it fetches the list of addons from the internet.
"""

import os
import sys
import traceback

import FreeCAD as App


def install_with_0_20(source):
    from Addon import Addon
    from addonmanager_workers import InstallWorkbenchWorker, have_git

    assert have_git, "without python3-git it would try to download a ZIP"
    addon = Addon("PlateCheck", source, Addon.Status.NOT_INSTALLED, "main")
    worker = InstallWorkbenchWorker(addon)
    if source.endswith(".zip"):  # from the moment when its download has ended
        worker.zipdir, worker.bakdir = App.getUserAppDataDir() + "Mod/PlateCheck", None
        worker.finish_zip(0, 200, source)
    else:
        worker.run()
    return addon


def install_with_1_0(source):
    from Addon import Addon
    from addonmanager_installer import AddonInstaller, InstallationMethod

    addon = Addon("PlateCheck", source, branch="main")
    method = InstallationMethod.ZIP if source.endswith(".zip") else InstallationMethod.GIT
    # Without a list of allowed packages, it would fetch one.
    assert AddonInstaller(addon, allow_list=[]).run(method)
    return addon


def refuse_the_network(event, arguments):
    if event in ("socket.connect", "socket.getaddrinfo", "urllib.Request"):
        raise RuntimeError("The Addon Manager tried to go online.")


def main():
    status = 1
    try:
        sys.addaudithook(refuse_the_network)
        install = install_with_0_20 if App.Version()[:2] == ["0", "20"] else install_with_1_0
        addon = install(os.environ["ADDON"])
        assert addon.contains_workbench()
        print("Installed", addon.installed_version, file=sys.__stdout__, flush=True)
        status = 0
    except BaseException:
        traceback.print_exc(file=sys.__stderr__)
    os._exit(status)  # freecadcmd would exit with 0 after an exception


if not __package__:  # freecadcmd imports it by its bare name, a document by its whole path
    main()

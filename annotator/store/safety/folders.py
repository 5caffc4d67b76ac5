"""Folders in which a project is at risk: those that a sync client or a network serves."""

import ctypes
import os
import re
import subprocess
import sys
from contextlib import suppress
from pathlib import Path, PurePath
from typing import NamedTuple

from annotator.support.paths import data_dir

_SYNCED_NAMES = re.compile(
    r"(Dropbox|OneDrive|Google ?Drive|My Drive|Shared drives|iCloud ?Drive|Nextcloud|ownCloud"
    r"|Box Sync|pCloud ?Drive|Yandex\.?Disk|Seafile|MEGAsync|SynologyDrive|Proton Drive)"
    r"(\d*| \(.+\)| ?- ?.+)|Mobile Documents|CloudStorage",
    re.IGNORECASE,
)
# What Dropbox, Syncthing and Google Drive keep at the top of a folder that they serve.
_SYNCED_MARKERS = (".dropbox.cache", ".stfolder", ".tmp.drivedownload")
_SYNCED_VARIABLES = ("OneDrive", "OneDriveConsumer", "OneDriveCommercial")
_NETWORK_SYSTEMS = re.compile(
    r"nfs\d?|cifs|smb\w*|afpfs|afs|ceph|davfs|webdav|fuse\.(sshfs|rclone|gvfsd-fuse|glusterfs|s3fs)"
)
_DRIVE_REMOTE = 4


class Risk(NamedTuple):
    folder: PurePath
    network: bool


def _mounts() -> dict[PurePath, str]:
    """The type of the file system at each mount point."""
    with suppress(OSError, subprocess.SubprocessError):
        if sys.platform == "darwin":
            listed = subprocess.run(["/sbin/mount"], capture_output=True, timeout=2).stdout
            found = re.findall(r" on (.+) \((\w+)", os.fsdecode(listed))
        else:
            listed = Path("/proc/mounts").read_bytes().replace(rb"\040", b"\0")
            found = re.findall(r"^\S+ (\S+) (\S+)", os.fsdecode(listed), re.MULTILINE)
        return {PurePath(point.replace("\0", " ")): system for point, system in found}
    return {}


def _network_root(path: PurePath) -> PurePath | None:
    if path.drive:
        remote = path.drive.startswith("\\\\") and not path.drive.endswith(":")
        if sys.platform == "win32":
            remote = remote or ctypes.windll.kernel32.GetDriveTypeW(path.anchor) == _DRIVE_REMOTE
        return type(path)(path.anchor) if remote else None
    mounts = _mounts()
    point = next((folder for folder in path.parents if folder in mounts), None)
    return point if point and _NETWORK_SYSTEMS.fullmatch(mounts[point]) else None


def risk_of(path: PurePath) -> Risk | None:
    """The synced or network folder that a file is in."""
    named = {os.environ.get(variable) for variable in _SYNCED_VARIABLES}
    for folder in reversed(path.parents):
        marked = any(os.path.exists(folder / marker) for marker in _SYNCED_MARKERS)
        if marked or str(folder) in named or _SYNCED_NAMES.fullmatch(folder.name):
            return Risk(folder, network=False)
    root = _network_root(path)
    return Risk(root, network=True) if root else None


def first_warning(path: PurePath) -> str | None:
    """A warning about a project's folder, the first time that it is asked for."""
    if (risk := risk_of(path)) is None:
        return None
    warned, line = data_dir() / "warned-folders.txt", os.fsencode(risk.folder)
    with suppress(OSError):
        if warned.exists() and line in warned.read_bytes().splitlines():
            return None
        warned.parent.mkdir(parents=True, exist_ok=True)
        with warned.open("ab") as listing:
            listing.write(line + b"\n")
    if risk.network:
        return (
            f"{risk.folder} is a network folder, where a lost connection or a second computer can"
            " damage an open project. A local disk is safer; if harm is done, use Recover."
        )
    return (
        f"{risk.folder} is a synced folder. Close the project and let it sync before you open it on"
        " another computer. If its file is ever replaced, both versions are kept and can be merged."
    )

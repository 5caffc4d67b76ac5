import os
import sqlite3
from contextlib import closing
from pathlib import Path, PurePath, PureWindowsPath

import pytest

from annotator.cli import main
from annotator.store.connections import address
from annotator.store.safety import folders
from annotator.support.errors import AnnotatorError
from annotator.workflow.project import Project
from tests.workflow.helpers import add


@pytest.mark.parametrize(
    ("name", "folder"),
    [
        ("/u/Dropbox (Lab)/a/p.arproj", "/u/Dropbox (Lab)"),
        ("/u/OneDrive - Some University/p.arproj", "/u/OneDrive - Some University"),
        ("/u/Library/Mobile Documents/x/p.arproj", "/u/Library/Mobile Documents"),
        ("/net/lab/a/p.arproj", "/net/lab"),
        ("/net/lab/local/p.arproj", None),
        ("/u/dropboxes/Dropbox.arproj", None),
    ],
)
def test_synced_and_network_folders_are_known(name, folder, monkeypatch):
    mounts = {"/": "ext4", "/net/lab": "nfs4", "/net/lab/local": "xfs"}
    monkeypatch.setattr(folders, "_mounts", lambda: {PurePath(k): v for k, v in mounts.items()})
    risk = folders.risk_of(PurePath(name))
    assert (risk and risk.folder.as_posix()) == folder


def test_a_windows_share_is_a_network_folder():
    assert folders.risk_of(PureWindowsPath(r"\\server\share\a\p.arproj")).network


def test_a_synced_folder_is_warned_of_once(path, tmp_path, capsys):
    (tmp_path / "shared" / ".stfolder").mkdir(parents=True)
    for name in ("a", "a", "b"):
        assert main(["merge", str(tmp_path / "shared" / f"{name}.arproj"), str(path)]) == 0
    assert capsys.readouterr().err.count("is a synced folder") == 1


@pytest.mark.parametrize(
    ("name", "uri"),
    [
        (r"\\server\share\a b.arproj", "file:////server/share/a%20b.arproj"),
        (r"\\?\UNC\server\share\a.arproj", "file:////server/share/a.arproj"),
        (r"\\?\C:\a#.arproj", "file:///C:/a%23.arproj"),
        (r"C:\100%\ن.arproj", "file:///C:/100%25/%D9%86.arproj"),
    ],
)
def test_a_windows_path_has_no_host_in_its_address(name, uri):
    assert address(PureWindowsPath(name)) == uri


@pytest.mark.skipif(os.name != "posix", reason="names that only POSIX allows")
@pytest.mark.parametrize("name", ["a?mode=ro&x", "%41 [*] '\"", "line\nbreak", "\udcff"])
def test_any_name_can_be_a_projects(tmp_path, name):
    path = Path(f"/{tmp_path}", name, f"{name}.arproj")
    with Project.open(path, create=True) as project:
        add(project)
    path.unlink()
    assert main(["recover", str(path)]) == 0
    with Project.open(path, read_only=True) as project:
        assert len(project.documents()) == 1


def test_what_is_not_damage_is_not_called_damage(path, tmp_path):
    (tmp_path / "notes.txt").write_text("نص", encoding="utf-8")
    with closing(sqlite3.connect(tmp_path / "other.arproj")) as other:
        other.execute("CREATE TABLE theirs (x)")
    deep = tmp_path.joinpath(*["d" * 200] * 3)
    deep.mkdir(parents=True)
    causes = {
        tmp_path / "notes.txt": "is not a project",
        tmp_path / "other.arproj": "is not a project",
        path.rename(deep / "p.arproj"): "too long",
    }
    for file, cause in causes.items():
        for read_only in (False, True):
            with pytest.raises(AnnotatorError, match=cause) as refusal:
                Project.open(file, read_only=read_only)
            assert "damaged" not in str(refusal.value)

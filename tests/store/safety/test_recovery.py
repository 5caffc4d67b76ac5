import os
import random
import shutil
import time

import pytest

from annotator.cli import main
from annotator.store import learner, schema, writer
from annotator.store.safety import journal, journals
from annotator.store.safety.backups import list_backups
from annotator.support.errors import AnnotatorError
from annotator.workflow import recovery
from annotator.workflow.annotate.corrections import join_words, split_word
from annotator.workflow.annotate.notes import set_note
from annotator.workflow.documents import delete_documents
from annotator.workflow.project import Project
from tests.workflow.helpers import add, add_treebank, decide, decided, dump, place, tokens

TABLES = [name for name in schema.metadata.tables if name != "guesses"]


def know(project, key):
    with project.edit("Known") as edit:
        learner.put_entries(edit, [learner.Entry(key, learner.Status.KNOWN, key, "NOUN", "", "")])


@pytest.mark.parametrize("cost", [1, 1000], ids=["replaying", "copying"])
def test_random_work_is_rebuilt_row_for_row_without_the_projects_folder(path, monkeypatch, cost):
    monkeypatch.setattr(writer, "_REPLAY_COST", cost)
    monkeypatch.setattr(journal, "LOG_BYTES", 3000)
    monkeypatch.setattr(writer, "LOG_BYTES", 3000)
    chance = random.Random(3)
    for _ in range(2):
        with Project.open(path) as project:
            add_treebank(project, confirmed=True)
            for turn in range(40):
                word = chance.choice([w for w in tokens(project) if w.is_word and len(w.form) > 1])
                steps = [
                    (decide, project, word.form, f"lemma {turn}"),
                    (set_note, project, word.place, f"'; -- {turn}"),
                    (split_word, project, word.place, 1),
                    (know, project, word.form),
                    (project.undo,),
                    (project.redo,),
                    (project.store.checkpoint,),
                ]
                step, *arguments = chance.choice(steps)
                step(*arguments)
            delete_documents(project, [add(project, "نص يحذف")])
    before = dump(path, *TABLES)
    shutil.rmtree(path.parent)
    assert recovery.recover(path).file == path
    assert dump(path, *TABLES) == before


def test_an_edit_that_fails_is_not_in_the_journal(path, tmp_path):
    with Project.open(path) as project:
        with pytest.raises(ZeroDivisionError), project.edit("Broken") as edit:
            edit.delete(schema.decisions)
            raise ZeroDivisionError
        join_words(project, place(project, "الدرس"))
        journals.journals_of(path)[0].rebuild(rebuilt := touched(tmp_path / "rebuilt"))
        assert dump(rebuilt, *TABLES) == dump(path, *TABLES)


def touched(path):
    path.touch()
    return path


def test_a_record_that_was_cut_short_costs_only_itself(path, tmp_path):
    with Project.open(path) as project:
        decide(project, "الطالب", "طالِب")
        decide(project, "الدرس", "دَرس")
        copy = shutil.copytree(journals.journals_of(path)[0].folder, tmp_path / "journal")
    (log,) = copy.glob("*.log")
    os.truncate(log, log.stat().st_size - 5)
    journal.Journal(copy).rebuild(rebuilt := touched(tmp_path / "rebuilt"))
    assert len(dump(rebuilt, "decisions")[0]) == 2


def test_the_journal_stays_small_without_a_pause(path, home, monkeypatch):
    for name, size in (("LOG_BYTES", 2000), ("BACKLOG_BYTES", 6000), ("WAL_BYTES", 100_000)):
        monkeypatch.setattr(writer, name, size)
    with Project.open(path) as project:
        for turn in range(60):
            decide(project, "كتب", f"lemma {turn}")
            assert sum(log.stat().st_size for log in home.rglob("*.log")) < 8000
        assert os.path.getsize(f"{path}-wal") < 200_000
    assert len(list(home.rglob("*.arproj"))) == 1 and not list(home.rglob("*.log"))


def test_work_goes_on_without_a_journal_and_one_is_begun_when_it_can_be(path, home):
    shutil.rmtree(home / "journals")
    (home / "journals").touch()
    with Project.open(path) as project:
        decide(project, "الطالب", "طالِب")
        project.store.checkpoint()
        (warning,) = recovery.opening_warnings(project)
        assert "not in its recovery journal" in warning
        (home / "journals").unlink()
        project.store.checkpoint()
        decide(project, "الدرس", "دَرس")
    shutil.rmtree(path.parent)
    with Project.open(recovery.recover(path).file) as project:
        assert len(decided(project)) == 3


def test_an_unused_journal_is_dropped_late_if_it_is_the_only_copy(path, tmp_path, monkeypatch):
    lost, now = tmp_path / "lost.arproj", time.time()
    with Project.open(lost, create=True) as project:
        add(project)
    lost.unlink()
    for days, expected in ((80, [True, True]), (100, [False, True]), (400, [False, False])):
        monkeypatch.setattr(time, "time", lambda days=days: now + days * 24 * 3600)
        Project.open(tmp_path / f"{days}.arproj", create=True).close()
        assert [bool(journals.journals_of(each)) for each in (path, lost)] == expected


def test_old_journals_give_way_when_all_take_too_much_room(path, tmp_path, monkeypatch):
    now = time.time()
    monkeypatch.setattr(journals, "ROOM", 1000)
    for days, kept in ((20, True), (40, False)):
        monkeypatch.setattr(time, "time", lambda days=days: now + days * 24 * 3600)
        Project.open(tmp_path / f"{days}.arproj", create=True).close()
        assert bool(journals.journals_of(path)) == kept


def test_the_command_puts_back_a_damaged_project_and_keeps_the_damaged_file(path, capsys):
    with Project.open(path) as project:
        decide(project, "الطالب", "طالِب")
    path.write_bytes(b"ruined")
    assert main(["export", str(path), "-o", str(path.with_name("out"))]) == 1
    assert "Recover restores it" in capsys.readouterr().err
    assert main(["recover", str(path)]) == main(["recover", str(path)]) == main(["recover"]) == 0
    said = capsys.readouterr()
    assert "is sound" in said.err and said.out.endswith(f"\tpresent\t{path}\n")
    assert [file.read_bytes() for file in path.parent.glob("*.damaged")] == [b"ruined"]
    assert len(dump(path, "decisions")[0]) == 2


def test_the_command_merges_what_a_restored_backup_lacks(path, capsys):
    with Project.open(path) as project:
        decide(project, "الطالب", "طالِب")
        know(project, "كتاب")
    shutil.copyfile(list_backups(path)[0], path)
    assert main(["recover", str(path)]) == 0
    assert "lacked 2 edits" in capsys.readouterr().err
    assert list(map(len, dump(path, "decisions", "learner_words"))) == [2, 1]


def test_without_a_journal_the_latest_sound_backup_serves(path, home, tmp_path):
    shutil.rmtree(home / "journals")
    (backup,) = list_backups(path)
    backup.with_name("backup-9999.arproj").write_text("ruined")
    path.unlink()
    found = recovery.recover(path, tmp_path / "out.arproj")
    assert found.backup == backup and len(dump(found.file, "decisions")[0]) == 1
    assert not path.exists()
    with pytest.raises(AnnotatorError, match="already exists"):
        recovery.recover(path, found.file)
    with pytest.raises(AnnotatorError, match="no journal or backup"):
        recovery.recover(tmp_path / "never.arproj")

import conllu
from PySide6.QtCore import Qt

from annotator.store.records import How

TEXT = "كتب الولد رسالة طويلة. قرأت البنت الرسالة في المدرسة."


def test_the_whole_job_by_key_presses(user, tmp_path):
    user.launch().paste(TEXT)
    assert user.cursor.word.form == "كتب"
    second = user.page.choices.readings.rows[1].analysis

    user.press("2", "Return", "Tab")
    ending = user.page.choices.analysis
    assert ending != user.cursor.choices.analysis
    user.press("Return", "Return", "Return")
    assert "5 of 9 confirmed" in user.page.status()

    user.launch()
    assert user.cursor.word.form == "البنت"
    decided = [word.decision.analysis for word in user.words() if word.decision]
    assert (len(decided), decided[0], decided[2]) == (5, second, ending)

    user.press("Ctrl+E")
    user.type("gold.conllu")
    user.press("Return")
    assert "not fully decided: 1" in user.dialog.text.text()
    [sentence] = conllu.parse((tmp_path / "gold.conllu").read_text("utf-8"))
    assert sentence.metadata["text"] == "كتب الولد رسالة طويلة."
    assert sentence[0]["misc"]["Vform"] == second.vocalized


def test_a_correction_is_learned_at_once_and_undo_takes_it_back(user):
    user.launch().paste("ثم كتب الدرس. ثم كتب الدرس.")

    def share_in_the_second_sentence():
        ranking = user.project.learning.rank(user.project.passages(1)[1:])[0][1]
        return next(r.probability for r in ranking if picked in r.reading.analyses)

    user.press("Left")
    picked = user.page.choices.readings.rows[1].analysis
    before = share_in_the_second_sentence()
    user.press("2")
    assert share_in_the_second_sentence() > before
    user.press("Ctrl+Z")
    assert (user.cursor.word.form, user.cursor.word.decision) == ("كتب", None)
    assert abs(share_in_the_second_sentence() - before) < 1e-6
    user.press("Ctrl+Y")
    assert user.words()[1].decision.analysis == picked


def test_arrows_follow_the_text_and_decide_nothing(user):
    user.launch().paste("كتب الولد رسالة.\nثم ذهبت.")
    visited = []
    for key in ("Left", "Left", "Right", "End", "Home", "Ctrl+Down"):
        user.press(key)
        visited.append(user.cursor.word.form)
    assert visited == ["الولد", "رسالة", "الولد", "ذهبت", "كتب", "ثم"]
    assert not any(word.decision for word in user.words())


def test_keys_work_under_an_arabic_layout(user):
    user.launch().paste(TEXT)
    second = user.page.choices.readings.rows[1].analysis
    user.type("٢")
    assert user.words()[0].decision.analysis == second
    user.send(Qt.Key(ord("ئ")), Qt.KeyboardModifier.ControlModifier, "")
    assert user.words()[0].decision is None


def test_typing_filters_and_a_digit_counts_the_rows_shown(user):
    user.launch().paste(TEXT)
    everything = len(user.page.choices.readings.rows)
    user.type("zzz")
    user.press("Return")
    assert not user.page.choices.readings.rows and user.words()[0].decision is None
    user.press("Esc")
    assert len(user.page.choices.readings.rows) == everything
    user.type("book noun")
    user.press("1")
    assert "book" in user.words()[0].decision.analysis.gloss
    assert user.page.choices.filter.text() == ""


def test_bulk_acceptance_is_recorded_as_such_and_can_be_reviewed(user):
    user.launch().paste(TEXT)
    user.press("Ctrl+Return")
    assert [word.decision.how for word in user.words() if word.decision] == [How.BULK] * 4
    user.run("threshold")
    user.type("1")
    user.press("Return", "Space")
    assert all(word.decision for word in user.words())
    user.press("Ctrl+Shift+R", "Return", "Esc")
    assert [word.decision.how for word in user.words()[:2]] == [How.CHOSEN, How.BULK]
    assert user.page.route.isHidden()


def test_the_list_under_the_hand_keeps_its_order_through_a_background_refit(user, qtbot):
    user.launch().run("sample-news")
    user.press(*["Return"] * 24, "Down")
    rows, selected = user.page.choices.readings.rows, user.page.choices.analysis
    changes = []
    user.project.subscribe(changes.append)
    qtbot.waitUntil(lambda: any(change.ranking for change in changes), timeout=60_000)
    assert (user.page.choices.readings.rows, user.page.choices.analysis) == (rows, selected)


def test_the_text_marks_doubtful_words_by_the_users_threshold(user, qtbot):
    user.launch().paste(TEXT)
    for threshold, state in ((1.0, "doubtful"), (0.01, "proposed")):
        user.project.threshold = threshold
        qtbot.waitUntil(lambda: user.page.text.settled)
        assert user.page.text.source.state(0) == state
    user.press("Ctrl+G")
    [gloss] = user.page.text.source.words(0, 1)[0].beneath
    assert gloss and user.page.choices.analysis.gloss.startswith(gloss)


def test_the_window_reopens_in_the_mode_and_document_last_used(user):
    user.launch().paste(TEXT).paste("ذهب الرجل إلى السوق.")
    user.press("Left", "Ctrl+2")
    user.launch()
    assert (user.window.workspace.mode, user.window.workspace.shell.document) == ("read", 2)
    user.press("Ctrl+1")
    assert user.cursor.word.form == "الرجل"


def test_another_ranker_reranks_and_the_possibilistic_one_explains_itself(user, qtbot):
    user.launch().paste(TEXT)
    assert user.page.choices.readings.rows[0].reading.possibility is None
    user.run("ranker-possibilistic")
    assert "Possibilistic" in user.window.workspace.header.ranker.text()
    assert 0 < user.page.choices.readings.rows[0].reading.possibility <= 1
    user.press("F3")
    qtbot.waitUntil(lambda: bool(user.page.choices.why.evidence))


def test_learning_from_vocalized_text_can_be_taken_back(user, tmp_path):
    (tmp_path / "vowels.txt").write_text("ثُمَّ كُتِبَ الدَّرْسُ\n" * 30, "utf-8")
    user.launch().paste("ثم كتب الدرس")
    user.choose_files(tmp_path / "vowels.txt")
    user.run("learn")
    user.press("Return", "Left")
    assert user.project.learning.name == "possibilistic"
    assert user.page.choices.analysis.vocalized == "كُتِبَ"
    user.run("model-starter")
    assert not user.project.learning.ranker_settings.model

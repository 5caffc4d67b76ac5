"""The card's conjugations against libqutrub's, for the 1,000 commonest verbs.

The verbs are those of news-train and quran-train. libqutrub is given each one's past and the vowel
of its present, so that vowel is not checked. `--differences` lists the verbs that differ.
"""

import re
import sys
import unicodedata
from collections import Counter
from collections.abc import Iterator

from annotator.morphology.analyzers import built_in_analyzer
from annotator.morphology.matching import lemma_key
from annotator.morphology.paradigms.inflector import Inflector
from annotator.morphology.paradigms.verbs import PAST, PRESENT, Conjugation, VerbCell, conjugation
from annotator.text.letters import DAMMA, FATHA, KASRA, SUKUN
from benchmarks.common import corpus, report

VERBS = 1000
_VERB_LEMMA = re.compile(r"^\d+\t[^\t]+\t([^\t]+)\tVERB\t", re.MULTILINE)
_TENSES = {
    ("Act", "Perf"): "الماضي المعلوم",
    ("Act", "Ind"): "المضارع المعلوم",
    ("Act", "Sub"): "المضارع المنصوب",
    ("Act", "Jus"): "المضارع المجزوم",
    ("Act", "Imp"): "الأمر",
    ("Pass", "Perf"): "الماضي المجهول",
    ("Pass", "Ind"): "المضارع المجهول",
    ("Pass", "Sub"): "المضارع المجهول المنصوب",
    ("Pass", "Jus"): "المضارع المجهول المجزوم",
}
_SUBJECTS = {
    "1S": "أنا", "1P": "نحن", "2MS": "أنت", "2FS": "أنتِ", "2D": "أنتما", "2MP": "أنتم",
    "2FP": "أنتن", "3MS": "هو", "3FS": "هي", "3MD": "هما", "3FD": "هما مؤ", "3MP": "هم",
    "3FP": "هن",
}  # fmt: skip
_VOWEL_NAMES = {FATHA: "فتحة", DAMMA: "ضمة", KASRA: "كسرة"}


def common_verbs(inflector: Inflector) -> Iterator[Conjugation]:
    counts: Counter[str] = Counter()
    for name in ("news-train.conllu", "quran-train.conllu"):
        verbs = _VERB_LEMMA.findall(corpus(name).read_text("utf-8"))
        counts.update(map(lemma_key, verbs))
    for lemma, _ in counts.most_common():
        table = conjugation(inflector.forms(lemma, "VERB"))
        if PAST in table and PRESENT in table:
            yield table


def _spelling(form: str) -> str:
    """Neither a sukun nor the fatha before an alif tells two forms apart."""
    return unicodedata.normalize("NFC", form).replace(SUKUN, "").replace(FATHA + "ا", "ا")


def _stem_vowel(present: str) -> str:
    vowels = re.findall(f"[{FATHA}{DAMMA}{KASRA}]", re.sub(f"{DAMMA}.?$(?<!و)", "", present))
    return _VOWEL_NAMES[vowels[-1]] if vowels else _VOWEL_NAMES[FATHA]


def reference(table: Conjugation) -> dict[VerbCell, str]:
    from libqutrub.conjugator import conjugate

    vowel = _stem_vowel(table[PRESENT][0])
    tenses = conjugate(table[PAST][0], vowel, transitive=True, display_format="DICT") or {}
    return {
        VerbCell(*tense, subject): form
        for tense, name in _TENSES.items()
        for subject, pronoun in _SUBJECTS.items()
        if (form := tenses.get(name, {}).get(pronoun))
    }


def main() -> None:
    outcomes: Counter[str] = Counter()
    verbs = alike = 0
    for table in common_verbs(Inflector(built_in_analyzer())):
        if verbs == VERBS:
            break
        # The lexicon gives an intransitive verb no passive, and libqutrub gives every verb one.
        voices = {cell.voice for cell in table}
        if not (wanted := {c: form for c, form in reference(table).items() if c.voice in voices}):
            continue
        differences = []
        for cell, form in wanted.items():
            ours = table.get(cell, ())
            same = _spelling(form) in map(_spelling, ours)
            outcomes["same" if same else "different" if ours else "missing"] += 1
            outcomes["with a variant"] += same and len(ours) > 1
            if not same or len(ours) > 1:
                differences.append(f"{'.'.join(cell)} {'/'.join(ours) or '-'} : {form}")
        verbs, alike = verbs + 1, alike + (not differences)
        if differences and "--differences" in sys.argv:
            print(table[PAST][0], len(differences), *differences, sep="\t")
    cells = outcomes["same"] + outcomes["different"] + outcomes["missing"]
    report("Verbs compared", verbs)
    report("Verbs alike in every form", alike)
    report("Forms compared", cells)
    for outcome in ("same", "with a variant", "different", "missing"):
        report(f"Forms {outcome}, %", 100 * outcomes[outcome] / cells)


if __name__ == "__main__":
    main()

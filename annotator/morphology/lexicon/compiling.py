"""Compiling Buckwalter tables, once, into a file in the user's cache folder."""

import json
import zlib
from pathlib import Path
from typing import Any

import numpy as np

from annotator.morphology import clitic_table
from annotator.morphology.grammar.added_suffixes import with_command_suffixes
from annotator.morphology.lexicon import tables
from annotator.morphology.lexicon.stem_list import StemList, pack_stems
from annotator.support.cache import cached, code_checksum
from annotator.support.errors import AnnotatorError
from annotator.support.paths import resource
from annotator.support.runtime import collector_paused


@collector_paused()
def _compile(files: dict[str, Path], extras: list[Path]) -> dict[str, np.ndarray]:
    from annotator.morphology.backoff.name_guesses import learn_names
    from annotator.morphology.backoff.vowel_guesses import common_patterns, learn_vowels
    from annotator.morphology.grammar.function_table import (
        other_function_words,
        read_function_words,
    )
    from annotator.morphology.lexicon.added_words import with_added_words
    from annotator.morphology.lexicon.stem_table import build_stems
    from annotator.morphology.lexicon.verbs import with_command_stems, with_shortened_stems

    entries = list(tables.read_entries(files["dictStems"]))
    if not entries:
        raise AnnotatorError(f"{files['dictStems']} holds no stems.")
    closed_classes, dialects, *additions = extras
    for path in additions:
        entries = with_added_words(entries, path.read_text(encoding="utf-8"))
    stems = build_stems(entries)
    listed = (path.read_text(encoding="utf-8") for path in (closed_classes, dialects))
    closed = [word for table in listed for word in read_function_words(table)]
    nouns = {stem.lemma for stem in stems if stem.adverb}
    before, around, after = (tables.read_pairs(files[f"table{n}"]) for n in ("AB", "AC", "BC"))
    rest = {
        "function_words": [*closed, *dict.fromkeys(other_function_words(entries, closed, nouns))],
        "vowels": learn_vowels(stems),
        "names": learn_names(stems),
        "patterns": common_patterns(stems),
        "prefixes": list(tables.read_entries(files["dictPrefixes"])),
        "suffixes": list(tables.read_entries(files["dictSuffixes"])),
        "pairs": [
            with_command_stems(with_shortened_stems(before)),
            around,
            with_command_suffixes(after),
        ],
    }
    return pack_stems(stems) | {"rest": np.frombuffer(json.dumps(rest).encode(), np.uint8)}


def _checksum(paths: list[Path]) -> str:
    total = code_checksum(__name__)
    for path in paths:
        try:
            total = zlib.crc32(path.read_bytes(), total)
        except OSError as error:
            raise AnnotatorError(f"Cannot read {path}: {error.strerror}.") from error
    return f"{total:08x}"


def load_lexicon(folder: Path | None) -> tuple[dict[str, Any], StemList]:
    """A folder's tables, or the built-in ones, compiled: the stems, and all the rest."""
    files = tables.find_tables(folder or tables.built_in_folder())
    names = ["function_words.tsv", "dialect_words.tsv"] + ([] if folder else ["added_words.tsv"])
    extras = [resource("lexicon", name) for name in names]
    key = _checksum([*files.values(), *extras, clitic_table.TABLE])
    arrays = cached("lexicon", key, lambda: _compile(files, extras))
    return json.loads(arrays["rest"].tobytes()), StemList(arrays)

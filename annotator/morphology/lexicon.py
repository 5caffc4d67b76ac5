"""Compiling Buckwalter tables, once, into a file in the user's cache folder."""

import json
import zlib
from contextlib import suppress
from pathlib import Path
from typing import Any

from annotator.atomic import replacing
from annotator.collector import collector_paused
from annotator.errors import AnnotatorError
from annotator.morphology import tables
from annotator.paths import cache_dir, resource

COMPILER = 2
"""Raise this with any change to what compiling produces, so that old caches are passed over."""

FIELD, ROW = "\t", "\n"


def _compile(files: dict[str, Path], extras: list[Path]) -> dict[str, Any]:
    from annotator.morphology.added_words import with_added_words
    from annotator.morphology.function_words import other_function_words, read_function_words
    from annotator.morphology.stem import index_stems
    from annotator.morphology.stem_table import build_stems
    from annotator.morphology.vowel_guesses import learn_vowels

    entries = list(tables.read_entries(files["dictStems"]))
    if not entries:
        raise AnnotatorError(f"{files['dictStems']} holds no stems.")
    closed_classes, *additions = extras
    for path in additions:
        entries = with_added_words(entries, path.read_text(encoding="utf-8"))
    stems = build_stems(entries)
    closed = list(read_function_words(closed_classes.read_text(encoding="utf-8")))
    nouns = {stem.lemma for stem in stems if stem.adverb}
    return {
        "stems": {
            key: ROW.join(map(FIELD.join, group)) for key, group in index_stems(stems).items()
        },
        "function_words": [*closed, *dict.fromkeys(other_function_words(entries, closed, nouns))],
        "vowels": learn_vowels(stems),
        "prefixes": list(tables.read_entries(files["dictPrefixes"])),
        "suffixes": list(tables.read_entries(files["dictSuffixes"])),
        "pairs": [tables.read_pairs(files[name]) for name in ("tableAB", "tableAC", "tableBC")],
    }


def _checksum(paths: list[Path]) -> str:
    total = COMPILER
    for path in paths:
        try:
            total = zlib.crc32(path.read_bytes(), total)
        except OSError as error:
            raise AnnotatorError(f"Cannot read {path}: {error.strerror}.") from error
    return f"{total:08x}"


def _read_cache(path: Path) -> dict[str, Any] | None:
    with suppress(OSError, ValueError):
        stated, _, body = path.read_bytes().partition(b"\n")
        if int(stated) == zlib.crc32(body):
            return json.loads(body)
    return None


def load_lexicon(folder: Path | None) -> dict[str, Any]:
    """A folder's tables, or the built-in ones, compiled. A damaged cache is made again."""
    files = tables.find_tables(folder or tables.built_in_folder())
    extras = [resource("function_words.tsv")] + ([] if folder else [resource("added_words.tsv")])
    path = cache_dir() / f"lexicon-{_checksum([*files.values(), *extras])}.cache"
    if (cached := _read_cache(path)) is not None:
        return cached
    with collector_paused():
        compiled = _compile(files, extras)
    body = json.dumps(compiled, ensure_ascii=False, separators=(",", ":")).encode()
    # Without a writable cache the lexicon still works; it is only compiled at every start.
    with suppress(OSError, AnnotatorError):
        path.parent.mkdir(parents=True, exist_ok=True)
        with replacing(path) as scratch:
            scratch.write_bytes(b"%d\n" % zlib.crc32(body) + body)
    return json.loads(body)

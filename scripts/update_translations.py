"""Bring the Arabic catalogues up to date with the code, and compile them.

Run it, translate what it lists (in Qt Linguist or any editor), and run it again.
"""

import ast
import json
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from itertools import count
from pathlib import Path
from xml.etree import ElementTree

import PySide6

ROOT = Path(__file__).resolve().parents[1]
PACKAGE, CATALOGUES = ROOT / "annotator", ROOT / "resources" / "translations"
_CORE = ("text", "morphology", "ranking", "senses", "syntax", "corpus", "store", "workflow")
_SPEAKERS = re.compile(
    r"AnnotatorError|progress|step|writing|Route|\.edit|\._accept|warnings\.append|explained"
)
_SENTENCE = re.compile(r" ?[A-Z{].* [a-z]{2,}.*\.")
_TABLES = ("_CAUSES", "_PLAIN_NAMES")
# What fills the blanks of messages, where no rule finds it in the code.
_FILLERS = (
    " Its latest backup is {0}.",
    "No such file or directory",
    "No space left on device",
    "Permission denied",
    "Read-only file system",
    "page {0}",
    "pages {0}",
)


def fixed_terms() -> list[str]:
    """The core's closed vocabulary: grammatical terms, kinds of evidence, and export formats."""
    from annotator.corpus.export import FORMATS, OPTIONS
    from annotator.gui.reader.export.formats import LEARNER_FORMATS
    from annotator.morphology.describe import TERMS
    from annotator.ranking.base import EVIDENCE

    titled = (*FORMATS.values(), *LEARNER_FORMATS.values(), *OPTIONS)
    choices = (title for option in OPTIONS for title in dict(option.choices).values())
    return [*TERMS, *EVIDENCE.values(), *(one.title for one in titled), *choices]


def _templates(node: ast.expr) -> Iterator[str]:
    """The texts that an argument can be, with {0}, {1}… for its blanks."""
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield node.value
    elif isinstance(node, ast.IfExp):
        yield from _templates(node.body)
        yield from _templates(node.orelse)
    elif isinstance(node, ast.JoinedStr):
        blanks = count()
        yield "".join(
            str(part.value) if isinstance(part, ast.Constant) else f"{{{next(blanks)}}}"
            for part in node.values
        )


def _sentences(tree: ast.AST) -> Iterator[str]:
    """The texts that are whole sentences, docstrings aside: the core says nothing else in them."""
    for child in ast.iter_child_nodes(tree):
        if isinstance(child, ast.Constant | ast.JoinedStr):
            if not isinstance(tree, ast.Expr):
                yield from filter(_SENTENCE.fullmatch, _templates(child))
        else:
            yield from _sentences(child)


def core_messages() -> Iterator[str]:
    """The core's failures, steps of progress, names of edits and lists, and their blanks."""
    yield from _FILLERS
    for file in sorted(path for name in _CORE for path in (PACKAGE / name).rglob("*.py")):
        tree = ast.parse(file.read_text("utf-8"))
        yield from _sentences(tree)
        for node in ast.walk(tree):
            if isinstance(node, ast.Call) and _speaks(ast.unparse(node.func)):
                texts = (text for argument in node.args for text in _templates(argument))
                yield from (text for text in texts if re.search("[a-z]{3}", text))
            elif isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) in _TABLES:
                for value in getattr(node.value, "values", ()):
                    yield from _templates(value)


def _speaks(function: str) -> bool:
    return any(match.end() == len(function) for match in _SPEAKERS.finditer(function))


def sources(catalogue: str) -> list[Path]:
    reader = PACKAGE / "gui" / "reader"
    files = sorted((PACKAGE / "gui").rglob("*.py"))
    return [file for file in files if (reader in file.parents) == (catalogue == "reader")]


def _qt_tool(name: str, *arguments: object) -> None:
    program = Path(PySide6.__path__[0], name)
    subprocess.run([program, "-silent", *map(str, arguments)], check=True)


def extract(catalogue: str, target: Path, core: list[str]) -> None:
    """Merge the code's strings into a .ts file. Qt's lupdate reads `core` from a scratch file."""
    with tempfile.TemporaryDirectory() as folder:
        marked = Path(folder, "core.py")
        quoted = (json.dumps(text, ensure_ascii=False) for text in dict.fromkeys(core))
        marked.write_text("".join(f'QT_TRANSLATE_NOOP("Core", {q})\n' for q in quoted), "utf-8")
        options = ("-no-obsolete", "-locations", "none", "-target-language", "ar")
        _qt_tool("lupdate", *options, *sources(catalogue), marked, "-ts", target)


def untranslated(file: Path) -> list[str]:
    messages = ElementTree.parse(file).iterfind("context/message")
    unfinished = (m for m in messages if m.find("translation[@type='unfinished']") is not None)
    return [message.findtext("source", "") for message in unfinished]


def main() -> int:
    missing = []
    for name in sys.argv[1:] or ("annotator", "reader"):
        file = CATALOGUES / f"{name}_ar.ts"
        extract(name, file, [*fixed_terms(), *core_messages()] if name == "annotator" else [])
        _qt_tool("lrelease", file)
        missing += [f"{file.name}: {text}" for text in untranslated(file)]
    print("\n".join(missing) or "Everything is translated.")
    return bool(missing)


if __name__ == "__main__":
    sys.exit(main())

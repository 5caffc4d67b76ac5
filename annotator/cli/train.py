"""`annotator train`."""

import os
from collections.abc import Sequence
from itertools import count
from pathlib import Path
from typing import Annotated

import typer

from annotator.cli.console import counted, progress_bar, say
from annotator.cli.flags import AnalyzerPath, Encoding
from annotator.cli.options import RankerOptions, deal_options, parse_options
from annotator.support.errors import AnnotatorError


def _free_name(corpus: Path) -> Path:
    """A name in the current folder, after the corpus, that replaces nothing."""
    stem = corpus.stem if corpus.stem not in ("", "-", "..") else "model"
    names = (Path(f"{stem}.npz" if number == 1 else f"{stem}-{number}.npz") for number in count(1))
    return next(name for name in names if not os.path.lexists(name))


def _check_output(output: Path, corpora: Sequence[Path]) -> None:
    """Refuse before the training what would fail, or destroy something, after it."""
    import zipfile

    folder = output.resolve().parent
    if not folder.is_dir():
        raise AnnotatorError(f"Cannot write {output}: its folder does not exist.")
    if not os.access(folder, os.W_OK):
        raise AnnotatorError(f"Cannot write {output}: its folder is read-only.")
    if not output.exists():
        return
    if not output.is_file():
        raise AnnotatorError(f"Cannot write {output}: it is not a regular file.")
    if any(corpus.exists() and output.samefile(corpus) for corpus in corpora):
        raise AnnotatorError(f"Cannot write {output}: it is one of the corpora.")
    if output.suffix != ".npz" and output.stat().st_size and not zipfile.is_zipfile(output):
        raise AnnotatorError(f"Will not replace {output}: it is not a model.")


def train(
    corpora: Annotated[
        list[Path],
        typer.Argument(
            metavar="CORPUS...",
            help="CoNLL-U files or vocalized texts. The first treebank sets the conventions.",
        ),
    ],
    output: Annotated[
        Path | None,
        typer.Option(
            "-o", "--output", metavar="MODEL", help="By default, a new file named after the corpus."
        ),
    ] = None,
    ranker: Annotated[
        list[str] | None,
        typer.Option("--ranker", metavar="NAME", help="Train only this ranker. May be repeated."),
    ] = None,
    option: RankerOptions = None,
    encoding: Encoding = None,
    analyzer: AnalyzerPath = None,
) -> None:
    """Train a model for --model from labelled or vocalized corpora."""
    from annotator.corpus.training import read_corpus
    from annotator.morphology.analyzers import open_analyzer
    from annotator.ranking.classical.corpora import require_treebank
    from annotator.ranking.registry import NAMES, train_model

    names = list(dict.fromkeys(ranker or NAMES))
    options = parse_options(option)
    deal_options(names, options)
    output = output or _free_name(corpora[0])
    _check_output(output, corpora)
    read = [read_corpus(path, encoding) for path in corpora]
    words = 0
    for corpus in read:
        labels = [one for document in corpus.documents for s in document for one in s.labels if one]
        if not labels:
            raise AnnotatorError(f"{corpus.name} has no word with an analysis or vowels.")
        words += len(labels)
    require_treebank(ranker or (), read)
    with progress_bar() as progress:
        model = train_model(read, names, open_analyzer(analyzer), options, progress)
    model.save(output)
    trained = [name for name in names if name in model.names]
    say(f"Wrote {output.resolve()}: {', '.join(trained)}, from {counted(words, 'word')}.")
    if left_out := [name for name in names if name not in trained]:
        say(f"Left out for want of a treebank: {', '.join(left_out)}.")

"""`annotator train`."""

import os
from collections.abc import Sequence
from itertools import count
from pathlib import Path
from typing import Annotated

import typer

from annotator.cli.console import counted, progress_bar, say, warn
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
        list[Path] | None,
        typer.Argument(
            metavar="CORPUS...",
            help="CoNLL-U files or vocalized texts. The first treebank sets the conventions.",
        ),
    ] = None,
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
    trees: Annotated[
        list[Path] | None,
        typer.Option(
            "--trees", metavar="FILE", help="A treebank for the parser alone. May be repeated."
        ),
    ] = None,
    plain: Annotated[
        list[Path] | None,
        typer.Option(
            "--plain",
            metavar="FILE",
            help="Unlabelled text, for word classes and counts. May be repeated.",
        ),
    ] = None,
    option: RankerOptions = None,
    encoding: Encoding = None,
    analyzer: AnalyzerPath = None,
) -> None:
    """Train a model for --model from labelled or vocalized corpora, and a parser from trees."""
    from annotator.corpus.training import read_plain, read_with_trees
    from annotator.morphology.analyzers import open_analyzer
    from annotator.ranking.classical.corpora import require_treebank
    from annotator.ranking.model import Model
    from annotator.ranking.registry import NAMES, train_model
    from annotator.syntax.parts import train_parts

    corpora, trees = corpora or [], trees or []
    if not corpora and not trees:
        raise typer.BadParameter("give at least one corpus.", param_hint="CORPUS...")
    names = list(dict.fromkeys(ranker or NAMES))
    options = parse_options(option)
    deal_options(names, options)
    output = output or _free_name([*corpora, *trees][0])
    _check_output(output, [*corpora, *trees, *(plain or ())])
    read, treebanks, words = [], [], 0
    for path in trees:  # the first treebank sets the parser's conventions
        treebanks.append(read_with_trees(path, encoding, warn)[1])
        if not treebanks[-1]:
            raise AnnotatorError(f"{path.name} has no trees.")
    for path in corpora:
        corpus, treebank = read_with_trees(path, encoding, warn)
        labels = [one for document in corpus.documents for s in document for one in s.labels if one]
        if path not in trees:
            treebanks.append(treebank)
        if labels:
            read.append(corpus)
        elif not treebank:
            raise AnnotatorError(f"{corpus.name} has no word with an analysis or vowels.")
        words += len(labels)
    require_treebank(ranker or (), read)
    if read:
        read += [read_plain(path, encoding) for path in plain or ()]
    with progress_bar() as progress:
        model = Model({}, [])
        if read:
            model = train_model(read, names, open_analyzer(analyzer), options, progress)
        parsers = train_parts(treebanks, progress)
    parts = {name: model.part(name) for name in model.names} | parsers
    Model(parts, list(dict.fromkeys([*model.corpora, *(path.name for path in trees)]))).save(output)
    trained = [name for name in names if name in model.names]
    arcs = sum(bool(arc) for treebank in treebanks for one in treebank for arc in one.arcs)
    sources = [counted(count, noun) for count, noun in ((words, "word"), (arcs, "arc")) if count]
    made = ", ".join([*trained, *parsers])
    say(f"Wrote {output.resolve()}: {made}, from {' and '.join(sources)}.")
    if read and (left_out := [name for name in names if name not in trained]):
        say(f"Left out for want of a treebank: {', '.join(left_out)}.")

"""`annotator evaluate`."""

import json
from pathlib import Path
from typing import Annotated

import typer

from annotator.cli.console import progress_bar, warn
from annotator.cli.flags import AnalyzerPath, Encoding, ModelPath
from annotator.cli.options import RankerOptions, deal_options, parse_options
from annotator.support.errors import AnnotatorError


def evaluate(
    gold: Annotated[
        Path, typer.Argument(metavar="GOLD", help="A CoNLL-U file or a fully vocalized text.")
    ],
    ranker: Annotated[
        list[str] | None,
        typer.Option(
            "--ranker",
            metavar="NAME",
            help="two-stage (the default), possibilistic, hmm or mada. Repeat it to compare them.",
        ),
    ] = None,
    model: ModelPath = None,
    format: Annotated[
        str, typer.Option("--format", metavar="table|json", help="How to print the figures.")
    ] = "table",
    folds: Annotated[
        int | None,
        typer.Option("--folds", metavar="N", help="Cross-validate by document: train on GOLD too."),
    ] = None,
    segments: Annotated[
        bool, typer.Option("--segments", help="Run the hmm tagger on GOLD's own segments.")
    ] = False,
    trees: Annotated[
        bool, typer.Option("--trees", help="Measure only the parser, on GOLD's segments and tags.")
    ] = False,
    option: RankerOptions = None,
    encoding: Encoding = None,
    analyzer: AnalyzerPath = None,
) -> None:
    """Measure rankers against a gold corpus, and the parser if it has trees."""
    if format not in ("table", "json"):
        raise AnnotatorError(f"There is no format '{format}'; choose table or json.")
    if folds is not None and (model or segments):
        other = "--model" if model else "--segments"
        raise AnnotatorError(f"--folds trains its own models, and cannot be used with {other}.")
    if segments and set(ranker or ()) - {"hmm"}:
        raise AnnotatorError("Only the hmm ranker can be run on gold segments.")
    if trees and (folds is not None or segments or ranker):
        raise AnnotatorError("--trees cannot be used with --folds, --segments or --ranker.")
    from annotator.corpus.training import read_with_trees
    from annotator.evaluation import measure, report
    from annotator.evaluation.trees import evaluate_model
    from annotator.morphology.analyzers import open_analyzer
    from annotator.ranking.model import Model
    from annotator.ranking.registry import DEFAULT, open_ranker
    from annotator.support.progress import part_of

    rankers = deal_options(ranker or ["hmm" if segments else DEFAULT], parse_options(option))
    corpus, treebank = read_with_trees(gold, encoding, warn)
    if trees and not treebank:
        raise AnnotatorError(f"{gold.name} has no trees.")
    parsed = None
    if treebank and folds is None and not segments:
        trees = trees or not any(any(s.labels) for each in corpus.documents for s in each)
        with progress_bar() as progress:
            parsed = evaluate_model(Model.load(model), treebank, progress, required=trees)
    of_trees = {"trees": parsed._asdict()} if parsed else {}
    if parsed and trees:
        print(json.dumps(of_trees) if format == "json" else parsed.text())
        return
    lexicon = open_analyzer(analyzer)
    with progress_bar() as progress:
        if segments:
            from annotator.evaluation.segments import evaluate_segments, open_tagger

            tagger = open_tagger(Model.load(model), lexicon, rankers["hmm"])
            results = evaluate_segments(tagger, corpus, progress)
        elif folds is not None:
            results = report.report(
                measure.cross_validate(corpus, folds, rankers, lexicon, progress)
            )
        else:
            loaded = Model.load(model)
            opened = [open_ranker(name, loaded, lexicon, own) for name, own in rankers.items()]
            scores = {}
            for place, one in enumerate(opened):
                step = part_of(progress, place / len(opened), (place + 1) / len(opened))
                scores[one.name] = measure.evaluate(one, corpus, step)
            results = report.report(scores)
    if format == "json":
        print(json.dumps(results | of_trees, ensure_ascii=False))
    else:
        print(report.segments_text(results) if segments else report.as_text(results))
        if parsed:
            print(f"\n{parsed.text()}")

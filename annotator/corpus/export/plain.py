"""Plain text, a sentence a line: with its vowels, or with its clitics split off."""

from collections.abc import Callable, Iterable, Iterator

from annotator.corpus.conllu.write import latin
from annotator.corpus.document import Document, Token
from annotator.corpus.export.options import ExportOptions
from annotator.corpus.export.selection import Selection
from annotator.morphology.analysis import Analysis, Segment, main_index
from annotator.text.letters import bare, is_arabic_word, lookup_key
from annotator.text.normalize import clean

_ARTICLE = "ال"


def write_vocalized(selections: Iterable[Selection], options: ExportOptions) -> Iterator[str]:
    script = latin if options.buckwalter else str

    def line(document: Document, tokens: list[Token]) -> str:
        pieces, end = [], tokens[0].start
        for token in tokens:
            form = document.form(token)
            vocalized = token.analysis.vocalized if token.analysis and is_arabic_word(form) else ""
            pieces.append(" " * (token.start > end) + script(vocalized or form))
            end = token.end
        return "".join(pieces)

    return _lines(selections, line)


def write_tokenized(selections: Iterable[Selection], options: ExportOptions) -> Iterator[str]:
    script = latin if options.buckwalter else str

    def pieces(form: str, analysis: Analysis | None) -> list[str]:
        if analysis is None or not is_arabic_word(form):
            return [script(form)]
        before, stem, after = clitics(analysis, options.scheme == "d3")
        return [*(f"{script(c)}+" for c in before), script(stem), *(f"+{script(c)}" for c in after)]

    def line(document: Document, tokens: list[Token]) -> str:
        return " ".join(p for token in tokens for p in pieces(document.form(token), token.analysis))

    return _lines(selections, line)


def clitics(analysis: Analysis, split_article: bool) -> tuple[list[str], str, list[str]]:
    """Proclitics, stem and enclitics, without vowels."""
    forms = [bare(clean(segment.form)) for segment in analysis.segments]
    main = main_index(analysis.segments)
    before, stem, segment = forms[:main], forms[main], analysis.segments[main]
    # Some treebanks leave the article as it is written after ل, without its alif.
    if before[-1:] == ["ل"] and stem[:1] == "ل" and segment.features.get("Definite") == "Def":
        stem = "ا" + stem
    if split_article and _has_article(stem, segment):
        before, stem = [*before, _ARTICLE], stem[2:]
    return before, stem, forms[main + 1 :]


def _has_article(stem: str, segment: Segment) -> bool:
    if not stem.startswith(_ARTICLE) or len(stem) < 4:
        return False
    if segment.upos not in ("NOUN", "PROPN", "ADJ", "NUM", "ADV"):
        return False
    if lookup_key(segment.lemma).startswith(_ARTICLE):
        return lookup_key(stem[2:]).startswith(_ARTICLE)
    return segment.features.get("Definite") not in ("Ind", "Cons")


def _lines(
    selections: Iterable[Selection], line: Callable[[Document, list[Token]], str]
) -> Iterator[str]:
    """An empty line parts documents."""
    gap = ""
    for selection in selections:
        if selection.sentences:
            lines = (line(selection.document, tokens) for tokens in selection.sentences.values())
            yield gap + "\n".join(lines) + "\n"
            gap = "\n"

"""A treebank as documents."""

import re

from annotator.corpus.conllu.parse import parse
from annotator.corpus.conllu.rows import Block, is_range, space_after
from annotator.corpus.conllu.words import words_of
from annotator.corpus.document import Document, TextSentence, Token
from annotator.corpus.tagsets.recognition import Recognizer
from annotator.morphology.analysis import Origin
from annotator.support.progress import Progress, silent
from annotator.text.decode import Decoded

_MARKED_CLITIC = re.compile(r"(?<![^\r\n])[0-9]+\t(?:\+[\u0621-\u064a]|[\u0621-\u0652]+\+\t)")
_ROW_WITH_FEATURES = re.compile(r"(?:^|[\r\n])[0-9]+\t(?:[^\t\r\n]*+\t){4}[^_]")


def read_treebank(
    decoded: Decoded, name: str, title: str, progress: Progress = silent
) -> list[Document]:
    """A document for each `# newdoc`, its text a sentence a line.

    Its analyses are in the file's own tags, and `meta["tagset"]` says which tagset that is.
    """
    marked, recognizer = _MARKED_CLITIC.search(decoded.text) is not None, Recognizer()
    origin = Origin.CORPUS if _ROW_WITH_FEATURES.search(decoded.text) else Origin.LEMMA_ONLY
    documents: list[Document] = []
    texts: list[list[str]] = []
    offset = done = 0
    has_ranges = has_joins = False
    for count, block in enumerate(parse(decoded.text, name)):
        if count % 200 == 0:
            progress(done / len(decoded.text), "Reading")
        done += len(block.source)
        new_title = _new_title(block, f"{title} {len(documents) + 1}")
        if not documents or new_title not in (None, documents[-1].title):
            documents.append(Document(new_title or title, "", []))
            texts.append([])
            offset = 0
        recognizer.count(block)
        words = words_of(block, offset, marked)
        tokens = [Token(w.start, w.end, w.analysis(origin), corrected=w.corrected) for w in words]
        documents[-1].sentences.append(TextSentence(tokens, block.source))
        spaced = (word.form + " " * space_after(word.surface[-1]) for word in words[:-1])
        texts[-1].append("".join(spaced) + words[-1].form)
        offset = words[-1].end + 1
        has_ranges = has_ranges or any(map(is_range, block.rows))
        has_joins = has_joins or any(len(word.surface) > 1 for word in words)
    clitics = "marked" if marked else "joined" if has_joins and not has_ranges else "ranges"
    tagset = recognizer.tagset(clitics).json
    for document, lines in zip(documents, texts, strict=True):
        document.text = "\n".join(lines)
        document.meta = {
            "format": "conllu",
            "encoding": decoded.encoding,
            "byte_order_mark": "yes" if decoded.marked else "no",
            "clitics": clitics,
            "tagset": tagset,
        }
    return documents


def _new_title(block: Block, unnamed: str) -> str | None:
    """The title of the document that a sentence opens; None if it opens none."""
    for key in ("newdoc id", "newdoc_id", "newdoc"):
        if (value := block.comment(key)) is not None:
            return value or unnamed
    return None

"""A handout as one HTML file that needs nothing else: no script, no network, no font."""

import base64
import html
import re
from collections.abc import Iterator
from importlib.util import find_spec
from pathlib import Path

from annotator.morphology.describe import describe
from annotator.support.atomic import replacing
from annotator.support.errors import AnnotatorError
from annotator.support.paths import resource
from annotator.workflow.project import Project
from annotator.workflow.reader.export.format import LearnerFormat, LearnerOptions, Unit
from annotator.workflow.reader.export.handout import LEGEND, Handout, handouts
from annotator.workflow.reader.text.display import FORMULA, Display, Glosses, Shown

_BREAK = re.compile(r"\s*[\n\r\v\f\x85\u2028\u2029]\s*")
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f]")
# Punctuation goes into its word's box, so that it stays beside the word however wide the gloss.
_CLOSING = re.compile(r"""[.,!?:;،؛؟…»”"')\]]*""")
_OPENING = re.compile(r"""[«“"'(\[]{0,4}\Z""")


def escaped(text: str) -> str:
    """Arabic text as HTML, with its formulas in their own direction."""
    text, pieces, done = _CONTROL.sub(" ", text), [], 0
    for found in FORMULA.finditer(text):
        pieces += [html.escape(text[done : found.start()])]
        pieces += [f'<bdi dir="ltr">{html.escape(found[0])}</bdi>']
        done = found.end()
    return "".join(pieces) + html.escape(text[done:])


def arabic_font_file() -> bytes:
    """Amiri, which draws the marks of the Quran too."""
    spec = find_spec("fontpkg_amiri")
    for folder in (spec.submodule_search_locations if spec else None) or ():
        return Path(folder, "files", "Amiri-Regular.ttf").read_bytes()
    raise AnnotatorError("The font package fontpkg-amiri is missing; install the program again.")


def _font_face() -> str:
    data = base64.b64encode(arabic_font_file()).decode()
    return (
        "/* Amiri, copyright The Amiri Project Authors, SIL Open Font License 1.1 */\n"
        f"@font-face {{ font-family: Amiri; src: url(data:font/ttf;base64,{data}); }}\n"
    )


def _line(kind: str, text: str) -> str:
    return f'<span class="{kind}" lang="en">{html.escape(text)}</span>'


def _word(shown: Shown, opening: str, closing: str, display: Display) -> str:
    """A word's box. The words of a phrase stand together in another, over their one gloss."""
    assert shown.meaning is not None
    meaning, lemma = shown.meaning, shown.meaning.lemma
    senses = meaning.gloss.own.sense if meaning.gloss.own else lemma.gloss
    note = f"\u200e{lemma.lemma}\u200e: {senses}\n{', '.join(describe(meaning.analysis))}"
    text = html.escape(shown.text)
    text = html.escape(opening) + (f"<u>{text}</u>" if meaning.doubtful else text)
    said = _line("said", shown.beneath[0]) if display.transliteration else ""
    gloss = ""
    if display.glosses is not Glosses.NONE:
        gloss = _line("gloss doubtful" if shown.doubtful_gloss else "gloss", shown.beneath[-1])
    word = f'<span class="word" title="{html.escape(note)}">{text}{html.escape(closing)}{said}'
    # A box has no direction of its own, so a mark keeps it from joining a run of Latin words.
    if shown.phrase is None or meaning.phrase is None:
        return f"&rlm;{word}{gloss}</span>&rlm;"
    before = '&rlm;<span class="phrase">' * (shown.start == meaning.phrase.start)
    after = f"{gloss}</span>" * (shown.end == meaning.phrase.end)
    return f"{before}&rlm;{word}</span>{after}&rlm;"


def _between(text: str) -> str:
    return "</p>\n<p>".join(map(escaped, _BREAK.split(text)))


def _article(handout: Handout, display: Display) -> Iterator[str]:
    text, done = handout.text, len(handout.text) - len(handout.text.lstrip())
    heading = handout.heading and f'<h1 dir="auto">{escaped(handout.heading)}</h1>\n'
    notice = handout.notice and f'<aside lang="en" dir="ltr">{handout.notice}</aside>\n'
    yield f"<article>\n{heading}{notice}<p>"
    for shown in handout.tokens:
        if shown.meaning is not None:
            opening = _OPENING.search(text, max(done, shown.start - 4), shown.start)
            closing = _CLOSING.match(text, shown.end)
            assert opening and closing
            yield _between(text[done : opening.start()])
            yield _word(shown, opening[0], closing[0], display)
            done = closing.end()
    yield _between(text[done:].rstrip()) + "</p>\n</article>\n"


def write(project: Project, path: Path, options: LearnerOptions) -> int:
    style = _font_face() + resource("style", "handout.css").read_text("utf-8")
    with replacing(path) as scratch, scratch.open("w", encoding="utf-8", newline="\n") as file:
        for number, handout in enumerate(handouts(project, options), 1):
            if number == 1:
                file.write(
                    '<!DOCTYPE html>\n<html lang="ar" dir="rtl">\n<head>\n<meta charset="utf-8">\n'
                    '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
                    f"<title>{html.escape(handout.title)}</title>\n"
                    f"<style>\n{style}</style>\n</head>\n<body>\n"
                )
            file.writelines(_article(handout, options.display))
        file.write(f'<footer lang="en" dir="ltr">{LEGEND}</footer>\n</body>\n</html>\n')
    return number


FORMAT = LearnerFormat("html", ".html", "Web page", Unit.DOCUMENT, ("documents", "display"), write)

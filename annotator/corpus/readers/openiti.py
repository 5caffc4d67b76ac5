"""The text of an OpenITI mARkdown file, a paragraph, heading or half-verse a line."""

import re

from annotator.corpus.readers.source import Source

_HEADER_END = "#META#Header#End#"
_WHOLE_LINE_TAGS = re.compile(r"^[ \t]*(#{6}OpenITI#|#META#|#NewRec#|#~:|#\$#).*\n?", re.MULTILINE)
_PAGE = r"(?:Page|Folio)(?:Beg|End)?V\w+?[PF]\d+[A-Ba-b]?"
# A page may end in the middle of a paragraph, on a line of its own.
_PAGE_LINE = re.compile(rf"^(?:# )?[ \t]*(?:{_PAGE}[ \t]*)+\n", re.MULTILINE)
_CONTINUATION = re.compile(r"\s*\n[ \t]*~~")
_LINE_OPENING = re.compile(r"^[ \t]*#+[ \t]*(?:[|$@]+[A-Z_]*[|$]*[ \t]*)*", re.MULTILINE)
_INLINE_TAGS = re.compile(
    "|".join(
        (
            _PAGE,
            r"(?<![A-Za-z])(?:ms[A-Z]?|Milestone)\d+",
            r"!\[[^\]\n]*\]\([^)\n]*\)",  # a picture
            r"@[A-Za-z0-9_]+(?:@[A-Za-z0-9_-]*)*",  # quotations, names, years, and open tags
            r"\$[A-Z_]+\$",
            "~~",
        )
    )
)
_HALF_VERSE = re.compile(r"%~%|(?<!\S)%+(?!\S)")


def read(source: Source) -> str:
    text = _WHOLE_LINE_TAGS.sub("", source.text.rpartition(_HEADER_END)[2])
    text = _CONTINUATION.sub(" ", _PAGE_LINE.sub("", text))
    text = _HALF_VERSE.sub("\n", _INLINE_TAGS.sub(" ", _LINE_OPENING.sub("", text)))
    return "\n".join(filter(None, (" ".join(line.split()) for line in text.split("\n"))))

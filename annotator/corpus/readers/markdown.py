"""The text of a Markdown file, as it is shown once rendered."""

import re

from markdown_it import MarkdownIt

from annotator.corpus.readers.html import visible_text
from annotator.corpus.readers.source import Source

# Common additions that CommonMark lacks, and would show as text.
_FRONT_MATTER = re.compile(r"\A\s*(---|\+\+\+) *\n(?=[\w-]+ *[:=]).*?\n(\1|\.\.\.) *$", re.S | re.M)
_NOTE_NUMBER = re.compile(r"\[\^[^\]\s]+\]:?")
_TASK_BOX = re.compile(r"^([ \t]*[-*+] )\[[ xX]\] ", re.MULTILINE)
_HEADING_ID = re.compile(r"^(#.*?) *\{#[^}\n]*\} *$", re.MULTILINE)


def read(source: Source) -> str:
    text = _NOTE_NUMBER.sub("", _FRONT_MATTER.sub("", source.text.replace("\xa0", " ")))
    text = _HEADING_ID.sub(r"\1", _TASK_BOX.sub(r"\1", text))
    return visible_text(MarkdownIt("commonmark").enable(["table", "strikethrough"]).render(text))

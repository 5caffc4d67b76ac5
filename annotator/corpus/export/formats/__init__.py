"""The corpus formats, a module each. The first is the default."""

from annotator.corpus.export.formats import conllu, jsonl, tokenized, tsv, vocalized
from annotator.corpus.export.options import COMMON

FORMATS = {
    module.FORMAT.name: module.FORMAT for module in (conllu, tsv, jsonl, vocalized, tokenized)
}

OPTIONS = tuple(
    dict.fromkeys([*(option for one in FORMATS.values() for option in one.options), *COMMON])
)
"""Every option that some format offers."""

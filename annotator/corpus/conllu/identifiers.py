"""The ids of documents in CoNLL-U."""

from annotator.corpus.conllu.rows import cell


class Identifiers:
    """Document ids made from titles: without spaces or slashes, and never the same twice."""

    def __init__(self) -> None:
        self._copies: dict[str, int] = {}

    def new(self, title: str) -> str:
        identifier = stem = cell(title.replace("/", " ")).replace(" ", "_")
        while identifier in self._copies:
            self._copies[stem] += 1
            identifier = f"{stem}-{self._copies[stem]}"
        self._copies[identifier] = 1
        return identifier

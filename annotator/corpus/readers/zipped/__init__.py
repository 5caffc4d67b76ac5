"""Documents that are ZIP archives: DOCX, ODT and EPUB. What is inside tells them apart."""

from annotator.corpus.readers.source import Source
from annotator.corpus.readers.zipped import docx, epub, odt
from annotator.corpus.readers.zipped.archive import DAMAGE, Archive
from annotator.support.errors import AnnotatorError

_KINDS = {".docx": docx, ".odt": odt, ".epub": epub}


def read(source: Source) -> str:
    try:
        archive = Archive(source)
        for kind in _KINDS.values():
            if kind.holds(archive):
                return kind.read(archive)
    except DAMAGE as error:
        name = source.suffix[1:].upper() if source.suffix in _KINDS else "DOCX, ODT or EPUB"
        raise AnnotatorError(f"{source.name} is damaged or is not a {name} document.") from error
    raise AnnotatorError(f"{source.name} is an archive but not a DOCX, ODT or EPUB document.")

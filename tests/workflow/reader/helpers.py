import csv
import gzip
import struct

from lxml.html import fromstring

from annotator.store.learner import Status
from annotator.workflow.reader.export import anki, spreadsheet, webpage
from annotator.workflow.reader.export.format import LearnerOptions
from tests.workflow.helpers import place


def export_html(project, path, documents=None, **options):
    return webpage.write(project, path, LearnerOptions(documents, **options))


def export_deck(project, path):
    return anki.write(project, path, LearnerOptions())


def export_sheet(project, path):
    return spreadsheet.write(project, path, LearnerOptions())


def write_stardict(folder, articles, synonyms=None, types="h", bits=32):
    folder.mkdir(exist_ok=True)
    index = data = b""
    for word, article in articles.items():
        content = article if isinstance(article, bytes) else article.encode()
        place = struct.pack(">QI" if bits == 64 else ">II", len(data), len(content))
        index, data = index + word.encode() + b"\0" + place, data + content
    (folder / "mine.idx").write_bytes(index)
    (folder / "mine.dict.dz").write_bytes(gzip.compress(data))
    if synonyms:
        rows = (word.encode() + b"\0" + struct.pack(">I", n) for word, n in synonyms.items())
        (folder / "mine.syn").write_bytes(b"".join(rows))
    info = f"bookname=Mine\nidxoffsetbits={bits}\nsametypesequence={types}\n"
    (folder / "mine.ifo").write_text("StarDict's dict ifo file\nversion=3.0.0\n" + info)
    return folder / "mine.ifo"


def learn(learner, form, status=Status.LEARNING):
    learner.mark([learner.met(learner.meaning(place(learner.project, form)))], status)


def word(learner, form, number=0):
    return learner.meaning(place(learner.project, form, number))


def sheet_rows(project, folder):
    export_sheet(project, path := folder / "words.csv")
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def web_page(project, folder, **options):
    export_html(project, path := folder / "text.html", **options)
    return fromstring(path.read_text("utf-8"))


def glosses(project, folder):
    return [each.text_content() for each in web_page(project, folder).find_class("gloss")]

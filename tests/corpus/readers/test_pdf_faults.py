"""PDFs are put together here by hand, so that each has exactly one fault."""

import io
from functools import cache
from importlib.util import find_spec
from pathlib import Path

import pytest
from fontTools import subset
from fontTools.ttLib import TTFont

from annotator.cli import main
from annotator.corpus.readers import read_documents
from annotator.text.letters import STANDARD_LETTERS

PROSE = [
    "ذهبت الطالبات إلى المدرسة الجديدة في الصباح الباكر",
    "وقد شاهدن في طريقهن المهندسين وهم يجهزون الجسر",
    "قالت المعلمة إن الجمهورية تهتم بتعليم الأطفال ومهاراتهم",
    "وبعد الظهيرة اجتمعت الأمهات لمناقشة المناهج والشهادات",
    "واتفقن على مواجهة الصعوبات بالتفاهم والجهود المشتركة",
]
NAMES = [
    "فاز ليفاندوفسكي وشتشيسني وبلاشتشيكوفسكي على غريزمان وتشواميني",
    "وحضر كفاراتسخيليا وغفارديول وبروزوفيتش وكوفاتشيتش وليفاكوفيتش",
    "مع فهد الدوسري وناصر الشمراني وسعود الرويلي وبندر العنزي",
    "وخالد السبيعي وتركي البقمي وماجد الشهراني ونواف المطيري",
]
CHARACTERS = STANDARD_LETTERS + " -0123456789"
SCAN = "scan"


@cache
def font(with_tables):
    folder = Path(find_spec("fontpkg_ibm_plex_sans_arabic").origin).parent
    program = TTFont(next(folder.glob("files/*-Regular.ttf")))
    cutter = subset.Subsetter(subset.Options(layout_features=[]))
    cutter.populate(text=CHARACTERS)
    cutter.subset(program)
    codes = {c: program.getGlyphID(program.getBestCmap()[ord(c)]) for c in CHARACTERS}
    if not with_tables:
        del program["cmap"]
    data = io.BytesIO()
    program.save(data)
    return codes, data.getvalue()


def stream(data, more=b""):
    return b"<</Length %d%b>>\nstream\n%b\nendstream" % (len(data), more, data)


def pdf(pages, wrong=None, with_tables=False):
    """A page is SCAN or lines, each a text or a height and a text. `wrong` falsifies the map."""
    codes, program = font(with_tables)
    claims = {code: (wrong or {}).get(c, c) for c, code in codes.items()}
    pairs = " ".join(f"<{code:04x}> <{ord(c):04x}>" for code, c in claims.items() if c)
    objects = [
        b"<</Type/Catalog/Pages 2 0 R>>",
        b"<</Type/Pages/MediaBox[0 0 595 842]/Count %d/Kids[%b]>>"
        % (len(pages), b" ".join(b"%d 0 R" % (7 + 2 * n) for n in range(len(pages)))),
        b"<</Type/Font/Subtype/Type0/BaseFont/F/Encoding/Identity-H/ToUnicode 4 0 R/DescendantFonts"
        b"[<</Type/Font/Subtype/CIDFontType2/BaseFont/F/DW 500/CIDSystemInfo<</Registry(Adobe)"
        b"/Ordering(Identity)>>/FontDescriptor<</FontBBox[0 0 1 1]/FontFile2 5 0 R>>>>]>>",
        stream(f"begincmap 1 beginbfchar {pairs} endbfchar endcmap".encode()),
        stream(program),
        stream(b"\0", b"/Subtype/Image/Width 1/Height 1/BitsPerComponent 8/ColorSpace/DeviceGray"),
    ]
    for page in pages:
        drawing = "/I Do" * (page == SCAN)
        for place, line in enumerate(() if page == SCAN else page):
            height, text = (700 - 16 * place, line) if isinstance(line, str) else line
            glyphs = "".join(f"{codes[c]:04x}" for c in reversed(text))
            drawing += f"BT /F 12 Tf {540 - 6 * len(text)} {height} Td <{glyphs}> Tj ET\n"
        resources = b"/Resources<</Font<</F 3 0 R>>/XObject<</I 6 0 R>>>>"
        contents = b"/Contents %d 0 R" % (len(objects) + 2)
        objects += [b"<</Type/Page/Parent 2 0 R%b%b>>" % (resources, contents)]
        objects += [stream(drawing.encode())]
    body = b"".join(b"%d 0 obj\n%b\nendobj\n" % pair for pair in enumerate(objects, 1))
    return b"%PDF-1.4\n" + body + b"trailer\n<</Root 1 0 R>>\n%%EOF\n"


@pytest.fixture
def read(tmp_path):
    def outcome(*arguments, **options):
        warnings = []
        (tmp_path / "a.pdf").write_bytes(pdf(*arguments, **options))
        (document,) = read_documents(tmp_path / "a.pdf", warn=warnings.append)
        return " ".join(document.text.split()), warnings

    return outcome


@pytest.mark.parametrize("lines", [PROSE, NAMES])
def test_sound_text_and_names_stay_quiet(read, lines):
    assert read([lines]) == (" ".join(lines), [])


@pytest.mark.parametrize("wrong", [{"ه": "ا"}, {"ا": "خ"}, {"م": ""}, {"ت": "ة"}, {"ل": "ث"}])
def test_a_faulty_font_map_is_reported_with_its_pages(read, wrong):
    sound = ["في بيروت ودبي"] if "م" in wrong else ["من دمشق"]
    _, (warning,) = read([PROSE, PROSE, sound, PROSE], wrong)
    assert "a.pdf, pages 1-2, 4:" in warning and "font map" in warning


@pytest.mark.parametrize("wrong", [{"ه": "ا"}, {"م": "", "ا": "", "ل": ""}])
def test_the_fonts_own_tables_repair_it(read, wrong):
    assert read([PROSE], wrong, with_tables=True) == (" ".join(PROSE), [])


def test_running_headers_and_page_numbers_are_dropped(read):
    pages = [[(800, f"مجلة العلوم {n}"), *PROSE[n:], (40, f"- {n} -")] for n in range(3)]
    assert read(pages) == (" ".join(PROSE + PROSE[1:] + PROSE[2:]), [])


def test_text_that_only_starts_high_or_is_a_title_stays(read):
    high = [(790 - 16 * place, line) for place, line in enumerate(PROSE)]
    assert read([high] * 3)[0] == " ".join(PROSE * 3)
    assert read([[(800, "العنوان"), *PROSE], PROSE])[0].startswith("العنوان")


def test_scanned_pages_are_named_and_blank_ones_are_not(read):
    text, (warning,) = read([SCAN, PROSE, [], SCAN])
    assert text == " ".join(PROSE) and "pages 1, 4: skipped as scanned" in warning


@pytest.mark.parametrize(("name", "warnings"), [("sound.pdf", 0), ("garbled.pdf", 1)])
def test_real_files(shared, name, warnings):
    said = []
    read_documents(shared / "cases" / name, warn=said.append)
    assert len(said) == warnings


@pytest.mark.parametrize("command", ["analyze", "parse", "train", "evaluate", "simulate"])
def test_every_command_that_reads_a_faulty_file_warns(command, tmp_path, monkeypatch, capfd):
    monkeypatch.chdir(tmp_path)
    Path("a.pdf").write_bytes(pdf([PROSE], {"ه": "ا"}))
    main([command, "a.pdf"])
    assert "warning: a.pdf, page 1:" in capfd.readouterr().err

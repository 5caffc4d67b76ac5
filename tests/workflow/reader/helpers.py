from annotator.workflow.reader.export import anki, spreadsheet, webpage
from annotator.workflow.reader.export.format import LearnerOptions


def export_html(project, path, documents=None, **options):
    return webpage.write(project, path, LearnerOptions(documents, **options))


def export_deck(project, path):
    return anki.write(project, path, LearnerOptions())


def export_sheet(project, path):
    return spreadsheet.write(project, path, LearnerOptions())

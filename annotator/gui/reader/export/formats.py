"""Every format for learners, by name. Importing this loads no Qt."""

from annotator.gui.reader.export import pdf
from annotator.workflow.reader.export import anki, spreadsheet, webpage

LEARNER_FORMATS = {
    module.FORMAT.name: module.FORMAT for module in (webpage, pdf, anki, spreadsheet)
}

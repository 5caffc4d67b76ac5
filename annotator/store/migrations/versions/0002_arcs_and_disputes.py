"""Arcs, disputed boundaries, sentence comments and a learner's senses."""

import sqlalchemy as sa
from alembic import op

from annotator.store.migrations.tables import columns, placed, table

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    placed(
        "arcs",
        "segment:int* layer:text* author:text head_start:int? head_segment:int? relation:text"
        " segments:int basis:text how:text time:float first_right:bool?",
    )
    placed(
        "arc_history",
        "segment:int* layer:text* time:float* author:text head_start:int? head_segment:int?"
        " relation:text? how:text?",
    )
    placed("boundaries", "unit:text* time:float* author:text divided:bool")
    placed("divisions", "unit:text* division:text* end:int authors:text rows:text settled:float?")
    placed("comments", "author:text text:text time:float")
    table("openings", "id:int* edits:int")
    table(
        "learner_senses",
        "key:text*",
        sa.Column("document_id", sa.Integer, primary_key=True),
        *columns("start:int* sense:text typed:bool context:text time:float"),
    )
    for name, kind in (("changed_at", sa.Float), ("assumed", sa.Boolean)):
        op.add_column("learner_words", sa.Column(name, kind, nullable=False, server_default="0"))
    # Projects of the first format were annotated without a check of their endings.
    op.execute("INSERT OR IGNORE INTO settings VALUES ('endings', 'false')")
    # Their decisions go on being exported with the glosses that they had.
    op.execute(
        "INSERT OR IGNORE INTO settings"
        " SELECT 'glosses_kept_until', coalesce(max(time) + 0.001, 0) FROM decisions"
    )

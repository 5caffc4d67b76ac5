"""Alembic migrations. Revisions are numbered 0001, 0002, and so on."""

from pathlib import Path

from alembic import command
from alembic.config import Config
from sqlalchemy import NullPool

from annotator.store import schema
from annotator.store.connections import connect, engine_of

FOLDER = Path(__file__).parent


def upgrade(path: Path) -> None:
    """Bring a project to the current format in one transaction: wholly, or not at all."""
    engine = engine_of(lambda: connect(path, "rw"), NullPool)
    with engine.begin() as connection:
        connection.exec_driver_sql("BEGIN IMMEDIATE")
        config = Config(attributes={"connection": connection})
        config.set_main_option("script_location", str(FOLDER).replace("%", "%%"))
        command.upgrade(config, schema.REVISION)

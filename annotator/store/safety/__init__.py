"""What keeps work from being lost: the lock, backups, the journal, and recovery."""

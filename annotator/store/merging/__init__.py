"""What one copy of a document gains from a colleague's copy."""

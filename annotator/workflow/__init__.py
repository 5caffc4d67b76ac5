"""What a person does, with the store and the ranker kept in step."""

"""What a person does with a project. It keeps the store and the ranker in step."""

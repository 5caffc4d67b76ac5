"""Working with colleagues: who annotates, merging, agreement and adjudication."""

"""Several annotators: merging, agreement and adjudication."""

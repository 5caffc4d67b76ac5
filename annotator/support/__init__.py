"""What every layer may use: arrays, files, errors, progress, and tuning of the process."""

"""What the ranker's network and the parser's share: an LSTM layer, dropout and an optimizer."""

"""UDPipe 1, the tagger that bulk speed is measured against. It runs as a process of its own.

python -m benchmarks.udpipe train TREEBANK MODEL
python -m benchmarks.udpipe tag MODEL TEXT
"""

import sys
from pathlib import Path

from ufal import udpipe


def train(treebank: str, model: str) -> None:
    """A short training of the tokenizer and the tagger, otherwise with UDPipe's defaults."""
    reader, sentences = udpipe.InputFormat.newConlluInputFormat(), udpipe.Sentences()
    reader.setText(Path(treebank).read_text(encoding="utf-8"))
    while reader.nextSentence(sentence := udpipe.Sentence()):
        sentences.append(sentence)
    error = udpipe.ProcessingError()
    options = ("epochs=3", "iterations=3", udpipe.Trainer.NONE)
    data = udpipe.Trainer.train(
        "morphodita_parsito", sentences, udpipe.Sentences(), *options, error
    )
    if error.occurred():
        raise SystemExit(error.message)
    Path(model).write_bytes(data)


def tag(model: str, text: str) -> None:
    loaded = udpipe.Model.load(model)
    stages = ("tokenizer=presegmented", udpipe.Pipeline.DEFAULT, udpipe.Pipeline.NONE)
    output = udpipe.Pipeline(loaded, *stages, "conllu").process(Path(text).read_text("utf-8"))
    sys.stdout.buffer.write(output.encode())


if __name__ == "__main__":
    {"train": train, "tag": tag}[sys.argv[1]](*sys.argv[2:])

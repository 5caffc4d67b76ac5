"""The blocks around a scroll position. Nothing outside them is ever measured."""

from collections.abc import Iterator

from annotator.gui.textview.block import Block
from annotator.gui.textview.source import TextSource
from annotator.gui.textview.spans import span_at
from annotator.gui.textview.typeface import Typeface

MARGIN = 10
_KEPT_BLOCKS = 256


class Flow:
    """The position is an anchor: a block's start, and how far above the view its top is."""

    def __init__(self, source: TextSource, face: Typeface, width: float, height: float) -> None:
        self.source, self.face, self.width, self.height = source, face, width, height
        self.anchor, self.shift = 0, float(-MARGIN)
        self._blocks: dict[int, Block] = {}

    def forget(self) -> None:
        self._blocks.clear()

    def block(self, offset: int) -> Block:
        text = self.source.text
        start, end = (offset, 0) if offset in self._blocks else span_at(text, offset)
        block = self._blocks.pop(start, None)
        if block is None:
            words = self.source.words(start, end)
            block = Block(text, start, end, words, self.width, self.face)
            if len(self._blocks) >= _KEPT_BLOCKS:
                del self._blocks[next(iter(self._blocks))]
        self._blocks[start] = block
        return block

    def beside(self, block: Block, step: int) -> Block | None:
        offset = block.end if step > 0 else block.start - 1
        return self.block(offset) if 0 <= offset < len(self.source.text) else None

    def missing_beyond(self, step: int) -> tuple[int, int] | None:
        """The nearest block that is not laid out, within a screenful under the view (+1) or over
        it (-1)."""
        block, top = list(self.visible())[-1 if step > 0 else 0]
        room = 2 * self.height - top - block.height if step > 0 else self.height + top
        text = self.source.text
        while room > 0 and 0 <= (offset := block.end if step > 0 else block.start - 1) < len(text):
            if (
                offset not in self._blocks
                and (span := span_at(text, offset))[0] not in self._blocks
            ):
                return span
            block = self.block(offset)
            room -= block.height
        return None

    def visible(self) -> Iterator[tuple[Block, float]]:
        """Each block in view, with the height of its top."""
        block, top = self.block(self.anchor), -self.shift
        while True:
            yield block, top
            top += block.height
            if top >= self.height or (following := self.beside(block, 1)) is None:
                return
            block = following

    def scroll(self, pixels: float) -> None:
        """Move down the text, or up, but past neither end."""
        self._move(round(pixels))
        if (spare := self._spare()) > 0:
            self._move(-spare)

    def _move(self, pixels: float) -> None:
        block, shift = self.block(self.anchor), self.shift + pixels
        while shift < 0 and (before := self.beside(block, -1)):
            block, shift = before, shift + before.height
        while shift >= block.height and (after := self.beside(block, 1)):
            block, shift = after, shift - block.height
        self.anchor, self.shift = block.start, max(shift, -MARGIN)

    def _spare(self) -> float:
        """The empty room under the text's last line; negative while there is more to see."""
        *_, (last, top) = self.visible()
        if last.end < len(self.source.text):
            return -1.0
        return self.height - MARGIN - top - last.height

    def at_end(self) -> bool:
        return self._spare() > -0.5

    def put(self, offset: int, y: float) -> None:
        """Scroll so that the line of an offset begins at a height in the view."""
        block = self.block(offset)
        self.anchor, self.shift = block.start, block.line_of(offset) * self.face.pitch
        self.scroll(-y)

    def offset_at(self, y: float) -> int:
        """The first word of the first line that lies mostly under a height in the view."""
        for block, top in self.visible():
            for number, line in enumerate(block.lines):
                if line and top + (number + 0.5) * self.face.pitch >= y:
                    return line[0].word.start
        return block.end

"""The lines of a large text file, decoded when they are asked for, so that the text is never held twice."""

from __future__ import annotations

import numpy as np

from keelrule.files.text import decode, is_utf8, plain_text

_PIECE_BYTES = 1 << 22


class Lines:
    """As `decode(data, name).split("\\n")` would give them. Raises KeelruleError."""

    def __init__(self, data: bytes, name: str) -> None:
        if not is_utf8(data) or data.count(b"\r") != data.count(b"\r\n"):
            data = decode(data, name).encode()
        self._data = data
        ends = (
            np.flatnonzero(np.frombuffer(data, np.uint8)[start : start + _PIECE_BYTES] == ord("\n")) + start + 1
            for start in range(0, len(data), _PIECE_BYTES)
        )
        self._starts = np.concatenate([[0], *ends, [len(data) + 1]], dtype=np.int32)

    def __len__(self) -> int:
        return len(self._starts) - 1

    def __getitem__(self, line: int) -> str:
        return self.between(line, line + 1)[0]

    def between(self, first: int, stop: int) -> list[str]:
        piece = self._data[self._starts[first] : self._starts[min(stop, len(self))] - 1]
        return plain_text(piece.removesuffix(b"\r").decode()).split("\n")

    def stop_within(self, first: int, most_lines: int, most_bytes: int) -> int:
        """The end of a run that starts at `first`, and has at least that line."""
        starts = self._starts[first : first + most_lines + 1]
        return first + max(1, int(np.searchsorted(starts, starts[0] + most_bytes, "right")) - 1)

    @property
    def longest(self) -> int:
        """In bytes."""
        return int(np.diff(self._starts).max()) - 1

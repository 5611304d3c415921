"""Reads the token ids that the TypeScript tokenizer wrote. No text reaches Python."""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor

Indices = NDArray[np.int64]


@dataclass(frozen=True)
class Reviews:
    """Review `i` is `tokens[offsets[i]:offsets[i + 1]]`."""

    tokens: Indices
    offsets: Indices
    stars: Tensor
    """From 0 to 4."""
    sources: Tensor
    """In training, the skewed collection it came from, or 0. In tuning, its group."""
    synthetic: Tensor

    def __len__(self) -> int:
        return len(self.offsets) - 1

    @property
    def labels(self) -> Tensor:
        return torch.tensor([0, 0, 1, 2, 2])[self.stars]

    def groups(self, order: Indices, size: int) -> Iterator[Indices]:
        """Splits reviews into groups of one length, which need no padding."""
        lengths = np.diff(self.offsets)[order]
        for length in np.unique(lengths):
            members = order[lengths == length]
            yield from np.split(members, range(size, len(members), size))

    def grid(self, members: Indices) -> Indices:
        """The tokens of reviews of one length, as steps by reviews."""
        starts = self.offsets[members]
        length = self.offsets[members[0] + 1] - starts[0]
        grid: Indices = self.tokens[np.arange(length)[:, None] + starts]
        return grid


@dataclass(frozen=True)
class Dataset:
    rows: int
    """How many piece vectors there are. Row 0 stands for no piece."""
    pieces: Tensor
    """The rows that make up each token."""
    group_names: list[str]
    training: Reviews
    tuning: Reviews
    probes: Reviews
    """Fixed inputs on which the exported model is held to this program's output."""


def load(folder: Path) -> Dataset:
    def integers(name: str) -> Indices:
        return np.fromfile(folder / f"{name}.i32", dtype="<i4").astype(np.int64)

    def reviews(part: str) -> Reviews:
        stars, sources, made = (torch.from_numpy(integers(f"{part}.{n}")) for n in ("stars", "sources", "synthetic"))
        return Reviews(integers(f"{part}.tokens"), integers(f"{part}.offsets"), stars - 1, sources, made.bool())

    shape = json.loads((folder / "dataset.json").read_text())
    pieces = torch.from_numpy(integers("pieces")).view(-1, shape["pieces"])
    return Dataset(shape["rows"], pieces, shape["groups"], reviews("training"), reviews("tuning"), reviews("probes"))

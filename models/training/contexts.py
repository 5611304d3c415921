"""The first piece vectors, learnt from the company that words keep. Stars alone say too little about a rare word."""

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

from dataset import Dataset, Indices, Reviews

NEIGHBOURS = 4000
LEAST_COUNT = 4
ROUNDS = 12


def vectors_from_contexts(data: Dataset, width: int) -> Tensor:
    """A table in which the pieces of a common token add up to a vector of about length 1."""
    counts = np.bincount(data.training.tokens, minlength=len(data.pieces))
    left, strengths, _ = torch.svd_lowrank(associations(data.training, counts), width + 16, niter=3)
    common = torch.from_numpy(counts >= LEAST_COUNT)
    words = functional.normalize(left[common, :width] * strengths[:width].sqrt())
    return shared_out(words - words.mean(0), data.pieces[common], torch.from_numpy(counts)[common].log(), data.rows)


def associations(reviews: Reviews, counts: Indices) -> Tensor:
    """The positive mutual information of each token with the commonest ones, up to two places after and before it."""
    ranks = np.argsort(np.argsort(-counts, kind="stable"))
    owners = np.repeat(np.arange(len(reviews)), np.diff(reviews.offsets))
    cells = []
    for gap in (1, 2):
        together = owners[gap:] == owners[:-gap]
        before, after = reviews.tokens[:-gap][together], reviews.tokens[gap:][together]
        for side, (token, neighbour) in enumerate(((before, after), (after, before))):
            kept = (ranks[neighbour] < NEIGHBOURS) & (counts[token] >= LEAST_COUNT)
            cells.append((token[kept] * 2 + side) * NEIGHBOURS + ranks[neighbour[kept]])
    distinct, times = np.unique(np.concatenate(cells), return_counts=True)
    rows, columns = np.divmod(distinct, 2 * NEIGHBOURS)
    # The power keeps rare neighbours from seeming the most telling.
    expected = np.bincount(columns, times) ** 0.75
    information = np.log(times / np.bincount(rows, times)[rows] / (expected / expected.sum())[columns])
    kept = information > 0
    places = torch.from_numpy(np.stack([rows[kept], columns[kept]]))
    values = torch.from_numpy(information[kept]).float()
    return torch.sparse_coo_tensor(places, values, (len(counts), 2 * NEIGHBOURS), check_invariants=True)


def shared_out(words: Tensor, pieces: Tensor, weights: Tensor, rows: int) -> Tensor:
    """Each round hands the pieces a share of what their tokens' sums still lack."""
    table = torch.zeros(rows, words.shape[1])
    uses = torch.ones(rows).index_add_(0, pieces.ravel(), weights.repeat_interleave(pieces.shape[1]))
    parts = weights / pieces.count_nonzero(1).clamp(min=1)
    for _ in range(ROUNDS):
        lacking = (words - functional.embedding_bag(pieces, table, mode="sum")) * parts[:, None]
        shares = torch.zeros_like(table)
        for column in pieces.T:
            shares.index_add_(0, column, lacking)
        table += shares / uses[:, None]
        table[0] = 0
    return table

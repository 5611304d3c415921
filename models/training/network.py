"""The network. `src/sentiment/training/lstm-graph.ts` writes the same computation as ONNX, for one layer."""

import torch
from torch import Tensor, nn
from torch.nn import functional


class PieceVectors:
    """A token's vector is the sum of its pieces' vectors.

    A batch touches a sliver of the table, so the table stays out of autograd and has its own row-wise AdaGrad.
    """

    def __init__(self, start: Tensor) -> None:
        self.table = start + torch.randn_like(start) * 0.01
        self.table[0] = 0
        self.squares = torch.full((len(start),), 1e-8)

    def __call__(self, pieces: Tensor) -> Tensor:
        return functional.embedding_bag(pieces, self.table, mode="sum")

    def learn(self, pieces: Tensor, gradients: Tensor, rate: float) -> None:
        tokens, places = pieces.nonzero(as_tuple=True)
        rows, positions = pieces[tokens, places].unique(return_inverse=True)
        summed = torch.zeros(len(rows), gradients.shape[1]).index_add_(0, positions, gradients[tokens])
        self.squares[rows] += summed.square().mean(1)
        self.table.index_add_(0, rows, summed * (-rate * self.squares[rows].rsqrt())[:, None])


class Network(nn.Module):
    """A bidirectional LSTM, pooled over time. It gives 3 logits for the sentiment and 5 for the stars."""

    def __init__(self, vectors: Tensor, units: int, layers: int, dropout: float) -> None:
        super().__init__()
        self.vectors = PieceVectors(vectors)
        self.lstm = nn.LSTM(vectors.shape[1], units, layers, bidirectional=True)
        self.dropout = nn.Dropout(dropout)
        self.hidden = nn.Linear(4 * units, units)
        self.output = nn.Linear(units, 3 + 5)
        for name, bias in self.lstm.named_parameters():
            if name.startswith("bias_ih"):
                # Forget gates start open, so that a negation is still remembered some words later.
                bias.data[units : 2 * units] = 1

    def forward(self, steps: Tensor) -> Tensor:
        states, (ends, _) = self.lstm(steps)
        # The maxima catch a strong phrase anywhere; the final states tell how the review ends and begins.
        pooled = torch.cat([states.max(0).values, ends[-2], ends[-1]], 1)
        logits: Tensor = self.output(self.hidden(self.dropout(pooled)).relu())
        return logits

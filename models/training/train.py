"""Trains the LSTM on a folder of token ids and writes its weights there. Run it with `npm run train:lstm`."""

import argparse
import time
from dataclasses import dataclass, fields
from pathlib import Path

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

from contexts import vectors_from_contexts
from dataset import Dataset, Indices, Reviews, load
from network import Network

GROUP_SIZE = 96
# Length says much about sentiment, so a step of a single length would pull the network to one side.
GROUPS_PER_STEP = 3
STAR_WEIGHT = 0.5
# How much of a student's target is its teachers' opinion. A synthetic review's stars are surer than a real one's.
TEACHERS_SHARE = 0.9
TEACHERS_SHARE_OF_SYNTHETIC = 0.5


@dataclass(frozen=True)
class Settings:
    """The defaults are the student's. Teachers' probabilities are less noisy than stars, so it learns for longer."""

    width: int = 48
    units: int = 40
    epochs: int = 7
    rate: float = 0.006
    vector_rate: float = 0.09
    vector_length: float = 4.0
    """Of a word's first vector."""
    dropout: float = 0.0
    piece_dropout: float = 0.15
    seed: int = 1


# Each with its number of layers. They differ so that they err differently, and stop before they learn stars by heart.
TEACHERS = [
    (1, Settings(64, 64, 2, rate=0.004, vector_rate=0.06, vector_length=4, dropout=0.2, piece_dropout=0.2, seed=2)),
    (
        1,
        Settings(128, 128, 2, rate=0.003, vector_rate=0.05, vector_length=3.5, dropout=0.3, piece_dropout=0.25, seed=3),
    ),
    (1, Settings(128, 96, 3, rate=0.003, vector_rate=0.04, vector_length=5, dropout=0.25, piece_dropout=0.3, seed=4)),
    (2, Settings(96, 96, 2, rate=0.003, vector_rate=0.07, vector_length=3, dropout=0.2, piece_dropout=0.3, seed=5)),
]


def look_up(
    network: Network, data: Dataset, grids: list[Indices], dropout: float
) -> tuple[Tensor, Tensor, list[Tensor]]:
    """The pieces and the vector of each distinct token, and the grids with vectors in place of tokens."""
    distinct, places = np.unique(np.concatenate([grid.ravel() for grid in grids]), return_inverse=True)
    pieces = data.pieces[distinct]
    kept = pieces * (torch.rand(pieces.shape) >= dropout)
    # A token that lost every piece, such as an emoji, keeps them all instead; the others are scaled back up.
    kept = torch.where(kept.any(1, keepdim=True), kept, pieces)
    vectors = network.vectors(kept).requires_grad_()
    scaled = vectors * (pieces.count_nonzero(1) / kept.count_nonzero(1).clamp(min=1))[:, None]
    parts = scaled.index_select(0, torch.from_numpy(places)).split([grid.size for grid in grids])
    return kept, vectors, [part.view(*grid.shape, -1) for part, grid in zip(parts, grids, strict=True)]


@torch.no_grad()
def predict(network: Network, data: Dataset, reviews: Reviews) -> Tensor:
    network.eval()
    logits = torch.zeros(len(reviews), 8)
    for members in reviews.groups(np.arange(len(reviews)), 256):
        logits[members] = network(look_up(network, data, [reviews.grid(members)], 0)[2][0])
    return logits


def loss_of(logits: Tensor, targets: Tensor) -> Tensor:
    sentiment = functional.cross_entropy(logits[:, :3], targets[:, :3], reduction="none")
    return sentiment + STAR_WEIGHT * functional.cross_entropy(logits[:, 3:], targets[:, 3:], reduction="none")


def fit(data: Dataset, settings: Settings, layers: int = 1, taught: Tensor | None = None) -> Network:
    torch.manual_seed(settings.seed)
    random = np.random.default_rng(settings.seed)
    reviews = data.training
    start = vectors_from_contexts(data, settings.width) * settings.vector_length
    network = Network(start, settings.units, layers, settings.dropout)
    truth = torch.cat([functional.one_hot(reviews.labels, 3), functional.one_hot(reviews.stars, 5)], 1).float()
    # Each skewed collection gets logits of its own to absorb its balance of stars. They are left behind afterwards.
    skews = torch.nn.Embedding(int(reviews.sources.max()) + 1, 8, padding_idx=0)
    counts = torch.ones_like(skews.weight).index_add_(0, reviews.sources, truth)
    shares = (counts / counts.sum(1, keepdim=True)).log()
    skews.weight.data = shares - shares[0]
    optimizer = torch.optim.AdamW(network.parameters(), weight_decay=0.02, fused=True)
    optimizer.add_param_group({"params": skews.parameters(), "weight_decay": 0})

    groups: list[Indices] = []
    for _ in range(settings.epochs):
        fresh = list(reviews.groups(random.permutation(len(reviews)), GROUP_SIZE))
        groups += [fresh[at] for at in random.permutation(len(fresh))]

    for first in range(0, len(groups), GROUPS_PER_STEP):
        done = first / len(groups)
        if first % (500 * GROUPS_PER_STEP) == 0:
            print(f"{done:.0%} ({time.process_time():.0f} s)", flush=True)
        pace = min(done / 0.02 + 0.01, 1 - done)
        optimizer.param_groups[0]["lr"] = settings.rate * pace
        optimizer.param_groups[1]["lr"] = 0.01 * pace
        step = groups[first : first + GROUPS_PER_STEP]
        pieces, vectors, inputs = look_up(network, data, [reviews.grid(each) for each in step], settings.piece_dropout)
        members = torch.from_numpy(np.concatenate(step))
        logits = torch.cat([network(each) for each in inputs])
        loss = loss_of(logits + skews(reviews.sources[members]), truth[members])
        if taught is not None:
            share = torch.where(reviews.synthetic[members], TEACHERS_SHARE_OF_SYNTHETIC, TEACHERS_SHARE)
            loss = (1 - share) * loss + share * loss_of(logits, taught[members])
        optimizer.zero_grad()
        torch.autograd.backward(loss.sum() / (GROUP_SIZE * GROUPS_PER_STEP))
        torch.nn.utils.clip_grad_norm_(network.parameters(), 1.0)
        optimizer.step()
        assert vectors.grad is not None
        network.vectors.learn(pieces, vectors.grad, settings.vector_rate * pace)
    return network


def report(name: str, logits: Tensor, data: Dataset) -> None:
    losses = functional.cross_entropy(logits[:, :3], data.tuning.labels, reduction="none")
    by_group = [f"{group} {losses[data.tuning.sources == at].mean():.4f}" for at, group in enumerate(data.group_names)]
    print(f"{name}: tuning loss {', '.join(by_group)} ({time.process_time():.0f} s)", flush=True)


def teach(data: Dataset, layers: int, settings: Settings) -> Tensor:
    """Trains a teacher, and returns its probabilities for every training review."""
    network = fit(data, settings, layers)
    report("Teacher", predict(network, data, data.tuning), data)
    logits = predict(network, data, data.training)
    return torch.cat([logits[:, :3].softmax(1), logits[:, 3:].softmax(1)], 1)


def save(network: Network, data: Dataset, folder: Path) -> None:
    tensors = {
        **network.state_dict(),
        "vectors": network.vectors.table,
        "tuning.logits": predict(network, data, data.tuning)[:, :3],
        "probes.logits": predict(network, data, data.probes)[:, :3],
    }
    for name, tensor in tensors.items():
        tensor.numpy().astype("<f4").tofile(folder / f"{name}.f32")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--teachers", type=int, choices=range(len(TEACHERS) + 1), default=len(TEACHERS))
    for field in fields(Settings):
        parser.add_argument(f"--{field.name.replace('_', '-')}", type=type(field.default), default=field.default)
    arguments = vars(parser.parse_args())
    folder, teachers = arguments.pop("folder"), arguments.pop("teachers")
    settings = Settings(**arguments)
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    data = load(folder)
    opinions = [teach(data, *teacher) for teacher in TEACHERS[:teachers]]
    network = fit(data, settings, taught=torch.stack(opinions).mean(0) if opinions else None)
    report("Model", predict(network, data, data.tuning), data)
    save(network, data, folder)


if __name__ == "__main__":
    main()

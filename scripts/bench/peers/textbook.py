"""What the peers share: their command line, the corpus and the way a rate is timed."""

import argparse
import json
import time
from collections.abc import Callable, Sequence
from pathlib import Path

SENTIMENTS = ["negative", "neutral", "positive"]
WORD = "[a-z]+"


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser()
    parser.add_argument("action", choices=["train", "run"])
    parser.add_argument("reviews", type=Path, help="a JSON Lines file")
    parser.add_argument("model", type=Path, help="the folder of the trained model")
    parser.add_argument("output", type=Path, nargs="?", help="a folder for what Spark writes")
    return parser.parse_args()


def read_texts(path: Path) -> list[str]:
    with path.open(encoding="utf-8") as lines:
        return [json.loads(line)["text"] for line in lines]


def read_rated(path: Path) -> tuple[list[str], list[int]]:
    """The texts that have stars, and the place of each one's label in SENTIMENTS."""
    with path.open(encoding="utf-8") as lines:
        rated = [row for row in map(json.loads, lines) if row.get("rating")]
    return [row["text"] for row in rated], [(row["rating"] > 2) + (row["rating"] > 3) for row in rated]


def rate(label: Callable[[Sequence[str]], list[str]], texts: Sequence[str]) -> float:
    """Texts labelled in a second of this process's CPU time, after a quarter of them as a warm-up."""
    label(texts[: len(texts) // 4 + 1])
    start = time.process_time()
    labels = label(texts)
    seconds = time.process_time() - start
    if len(labels) != len(texts):
        raise RuntimeError(f"{len(texts)} texts got {len(labels)} labels")
    return len(texts) / seconds


def spread(texts: Sequence[str], count: int) -> Sequence[str]:
    """About `count` of the texts, at even steps."""
    return texts[:: max(1, len(texts) // count)]

"""The textbook LSTM: 10,000 words, 64 units, reviews padded to 100 tokens."""

import json
import re
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

import keras
import numpy as np
import tensorflow as tf
from numpy.typing import NDArray
from sklearn.feature_extraction.text import ENGLISH_STOP_WORDS

from textbook import SENTIMENTS, WORD, arguments, rate, read_rated, read_texts, spread

WORDS = 10_000
UNITS = 64
LENGTH = 100
BATCH = 256
# Padding makes every review cost the same, so a part of them gives the rate of all.
TIMED_SINGLY = 500
TIMED_IN_BATCHES = 10_000

find_words = re.compile(WORD).findall


def encode(texts: Sequence[str], vocabulary: dict[str, int]) -> NDArray[np.int32]:
    tokens = np.zeros((len(texts), LENGTH), dtype=np.int32)
    for row, text in enumerate(texts):
        known = [vocabulary[word] for word in find_words(text.lower()) if word in vocabulary][:LENGTH]
        tokens[row, LENGTH - len(known) :] = known
    return tokens


def train(reviews: Path, folder: Path) -> None:
    texts, labels = read_rated(reviews)
    counts = Counter(word for text in texts for word in find_words(text.lower()) if word not in ENGLISH_STOP_WORDS)
    vocabulary = {word: index for index, (word, _) in enumerate(counts.most_common(WORDS - 1), start=1)}
    model = keras.Sequential(
        [
            keras.Input((LENGTH,), dtype="int32"),
            keras.layers.Embedding(WORDS, UNITS),
            keras.layers.LSTM(UNITS),
            keras.layers.Dense(len(SENTIMENTS), activation="softmax"),
        ]
    )
    model.compile(optimizer="adam", loss="sparse_categorical_crossentropy")
    model.fit(encode(texts, vocabulary), np.array(labels), batch_size=128, verbose=0)
    model.save(folder / "model.keras")
    (folder / "vocabulary.json").write_text(json.dumps(vocabulary))


def run(reviews: Path, folder: Path) -> None:
    model = keras.saving.load_model(folder / "model.keras")
    vocabulary = json.loads((folder / "vocabulary.json").read_text())

    # `predict` builds a data pipeline on every call and `model(x)` runs the 100 steps eagerly.
    # `predict_on_batch` runs the traced graph, and is by far the fastest of the three for one row.
    def singly(texts: Sequence[str]) -> list[str]:
        return [SENTIMENTS[model.predict_on_batch(encode([text], vocabulary)).argmax()] for text in texts]

    def in_batches(texts: Sequence[str]) -> list[str]:
        probabilities = model.predict(encode(texts, vocabulary), batch_size=BATCH, verbose=0)
        return [SENTIMENTS[index] for index in probabilities.argmax(axis=1).tolist()]

    texts = read_texts(reviews)
    rates = {
        "rowRate": rate(singly, spread(texts, TIMED_SINGLY)),
        "batchRate": rate(in_batches, spread(texts, TIMED_IN_BATCHES)),
    }
    print(json.dumps(rates))


if __name__ == "__main__":
    tf.config.threading.set_intra_op_parallelism_threads(1)
    tf.config.threading.set_inter_op_parallelism_threads(1)
    args = arguments()
    (train if args.action == "train" else run)(args.reviews, args.model)

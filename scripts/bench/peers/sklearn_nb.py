"""The textbook Naive Bayes: TF-IDF of 5,000 words."""

import json
import pickle
from collections.abc import Sequence
from pathlib import Path

from sklearn.feature_extraction.text import TfidfVectorizer
from sklearn.naive_bayes import MultinomialNB
from sklearn.pipeline import make_pipeline

from textbook import SENTIMENTS, WORD, arguments, rate, read_rated, read_texts


def train(reviews: Path, folder: Path) -> None:
    words = TfidfVectorizer(max_features=5000, token_pattern=WORD, stop_words="english")
    model = make_pipeline(words, MultinomialNB()).fit(*read_rated(reviews))
    (folder / "model.pickle").write_bytes(pickle.dumps(model))


def run(reviews: Path, folder: Path) -> None:
    model = pickle.loads((folder / "model.pickle").read_bytes())

    def label(texts: Sequence[str]) -> list[str]:
        return [SENTIMENTS[index] for index in model.predict(texts).tolist()]

    print(json.dumps({"rate": rate(label, read_texts(reviews))}))


if __name__ == "__main__":
    args = arguments()
    (train if args.action == "train" else run)(args.reviews, args.model)

"""The textbook logistic regression in PySpark: 5,000 hashed words with IDF, from a file to Parquet and daily totals."""

import json
import resource
import sys
from pathlib import Path

from pyspark import SparkContext
from pyspark.ml import Pipeline, PipelineModel
from pyspark.ml.classification import LogisticRegression
from pyspark.ml.feature import IDF, HashingTF, RegexTokenizer, StopWordsRemover
from pyspark.ml.functions import vector_to_array
from pyspark.sql import DataFrame, SparkSession
from pyspark.sql import functions as sql

from textbook import SENTIMENTS, WORD, arguments

CORES = 2
# With a schema, Spark does not read the file an extra time to infer one.
SCHEMA = """id string, source string, subject string, text string, title string, rating double, date string,
    lang string, version string, brand string, category string, recommend boolean, helpful int"""


def start() -> SparkSession:
    settings: dict[str, bool | float | int | str | None] = {
        "spark.driver.bindAddress": "127.0.0.1",
        "spark.driver.host": "127.0.0.1",
        "spark.ui.enabled": False,
        "spark.ui.showConsoleProgress": False,
        "spark.log.level": "ERROR",
        "spark.sql.session.timeZone": "UTC",
        # The default of 200 is meant for a cluster.
        "spark.sql.shuffle.partitions": CORES,
    }
    return SparkSession.builder.master(f"local[{CORES}]").config(map=settings).getOrCreate()


def train(reviews: DataFrame, folder: Path) -> None:
    stars = sql.col("rating")
    rated = reviews.where(stars.isNotNull()).withColumn("label", (stars > 2).cast("int") + (stars > 3).cast("int"))
    pipeline = Pipeline(
        stages=[
            RegexTokenizer(inputCol="text", outputCol="tokens", pattern=WORD, gaps=False),
            # The tokens are in lower case already.
            StopWordsRemover(inputCol="tokens", outputCol="words", caseSensitive=True, locale="en_US"),
            HashingTF(inputCol="words", outputCol="counts", numFeatures=5000),
            IDF(inputCol="counts", outputCol="features"),
            LogisticRegression(family="multinomial", maxIter=20, regParam=0.01),
        ]
    )
    pipeline.fit(rated).save(str(folder / "pipeline"))


def run(reviews: DataFrame, folder: Path, output: Path) -> None:
    scored = PipelineModel.load(str(folder / "pipeline")).transform(reviews)
    labelled = scored.select(
        *reviews.columns,
        sql.lit(SENTIMENTS)[sql.col("prediction").cast("int")].alias("sentiment"),
        sql.array_max(vector_to_array(sql.col("probability"))).alias("confidence"),
    ).withColumn("date", sql.try_to_timestamp("date"))
    labelled.write.parquet(str(output / "reviews"))

    # Reading three columns back is cheaper than caching every row or classifying twice.
    written = reviews.sparkSession.read.schema(labelled.schema).parquet(str(output / "reviews"))
    totals = written.groupBy("subject", sql.to_date("date").alias("day"), "sentiment").count()
    totals.write.parquet(str(output / "totals"))


def stop(spark: SparkSession) -> dict[str, float]:
    """Ends the JVM and waits for it, since only then does the system tell what it used."""
    jvm = SparkContext._gateway.proc  # type: ignore[union-attr]
    spark.stop()
    jvm.stdin.close()
    jvm.wait()
    own, java = resource.getrusage(resource.RUSAGE_SELF), resource.getrusage(resource.RUSAGE_CHILDREN)
    return {
        "cpuSeconds": own.ru_utime + own.ru_stime + java.ru_utime + java.ru_stime,
        "megabytes": java.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6,
    }


if __name__ == "__main__":
    args = arguments()
    session = start()
    rows = session.read.schema(SCHEMA).json(str(args.reviews))
    if args.action == "train":
        train(rows, args.model)
    else:
        run(rows, args.model, args.output)
    print(json.dumps(stop(session)))

"""Sorts, groups and joins Parquet tables in Spark, with the answers of MySQL and of PostgreSQL.

Usage: job.py FOLDER. It reads `people` and `visits` there, and writes to `mysql` and `glibc`.
"""

import os
import socket
import sys
from dataclasses import dataclass

import pyarrow as pa
from pyspark.sql import Column, DataFrame, SparkSession
from pyspark.sql import functions as F
from pyspark.sql.types import BinaryType

from precollate import Collation


@dataclass
class Order:
    """How a database orders text, and which texts it holds equal."""

    collation: Collation
    # PostgreSQL does: under its usual collations, texts are equal only if their bytes are.
    breaks_ties: bool

    def keyed(self, table: DataFrame) -> DataFrame:
        """Adds the column `key`, which Spark compares as the database compares `name`."""
        collation = self.collation

        # Spark pickles the collation with this function, and hands it a batch of rows at a time.
        def keys(names: pa.Array) -> pa.Array:
            return pa.array(collation.keys(names)).cast(pa.binary())

        key: Column = F.arrow_udf(keys, BinaryType())("name")  # type: ignore[attr-defined]
        if self.breaks_ties:
            key = F.when(F.col("name").isNotNull(), F.struct(key.alias("key"), "name"))
        return table.withColumn("key", key)


def check_executors(spark: SparkSession, orders: dict[str, Order]) -> None:
    """Fails before any work if an executor compiles another order, as from another glibc."""
    collations = [order.collation for order in orders.values()]

    def report(_: int) -> tuple[tuple[str, str], list[int]]:
        # Each executor has a folder of its own.
        return (socket.gethostname(), os.getcwd()), [it.fingerprint for it in collations]

    tasks = 2 * spark.sparkContext.defaultParallelism
    reports = spark.sparkContext.parallelize(range(tasks), tasks).map(report).collect()
    for executor, fingerprints in reports:
        if fingerprints != [it.fingerprint for it in collations]:
            sys.exit(f"error: {executor} has other orders than the driver")
    print(f"{len(dict(reports))} executors have the driver's fingerprints")


def answers(order: Order, people: DataFrame, visits: DataFrame) -> dict[str, DataFrame]:
    people, visits = order.keyed(people).cache(), order.keyed(visits)
    return {
        # SELECT id, name FROM people ORDER BY name, id
        "sorted": people.orderBy("key", "id").select("id", "name"),
        # SELECT MIN(id), COUNT(*) FROM people GROUP BY name
        "grouped": people.groupBy("key").agg(F.min("id"), F.count("*")).toDF("key", "id", "count"),
        # SELECT people.id, visits.id FROM people JOIN visits USING (name)
        "joined": people.join(visits, "key").select(people.id, visits.id).toDF("person", "visit"),
    }


def main(folder: str) -> None:
    orders = {
        "mysql": Order(Collation(mysql="utf8mb4_0900_ai_ci"), breaks_ties=False),
        "glibc": Order(Collation(glibc="en_US"), breaks_ties=True),
    }
    spark = SparkSession.builder.appName("precollate").getOrCreate()
    check_executors(spark, orders)
    people, visits = (spark.read.parquet(f"{folder}/{name}") for name in ("people", "visits"))
    for name, order in orders.items():
        for question, answer in answers(order, people, visits).items():
            answer.drop("key").write.parquet(f"{folder}/{name}/{question}")
            print(f"wrote {name}/{question}")
    spark.stop()


if __name__ == "__main__":
    main(sys.argv[1])

"""Servers of the tests' own, which listen only on a socket in a temporary folder."""

import getpass
import os
import shutil
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import pytest

# Runs statements, and returns the rows that they print, which must be numbers.
Query = Callable[[str], list[tuple[int, ...]]]

MYSQL = Path(__file__).parents[1] / "target/releases/mysql-8.4.2"
POSTGRESQL = Path("/usr/lib/postgresql/15/bin")


@contextmanager
def serving(server: list[str | Path], client: list[str | Path], **how: Any) -> Iterator[Query]:  # noqa: ANN401
    def query(statements: str) -> list[tuple[int, ...]]:
        printed = subprocess.check_output(client, input=statements, encoding="utf-8")
        return [tuple(map(int, line.split("\t"))) for line in printed.splitlines()]

    with subprocess.Popen(server, **how) as process:
        try:
            deadline = time.monotonic() + 300
            while subprocess.run(client, input=b"SELECT 1", capture_output=True).returncode:
                assert process.poll() is None, "the server has stopped"
                assert time.monotonic() < deadline, "the server did not start"
                time.sleep(0.5)
            yield query
        finally:
            process.terminate()


@pytest.fixture
def mysql() -> Iterator[Query]:
    with tempfile.TemporaryDirectory() as folder:
        socket = f"--socket={folder}/socket"
        server: list[str | Path] = [MYSQL / "bin/mysqld", "--no-defaults", f"--basedir={MYSQL}"]
        server += [f"--datadir={folder}/data", f"--user={getpass.getuser()}", socket]
        server += ["--skip-networking", "--mysqlx=OFF", "--secure-file-priv=NULL", "--skip-log-bin"]
        server += ["--auto-generate-certs=OFF", "--performance-schema=0"]
        subprocess.run([*server, "--initialize-insecure"], check=True)
        client: list[str | Path] = [MYSQL / "bin/mysql", "--no-defaults", socket, "--user=root"]
        with serving(server, [*client, "-BN", "--default-character-set=utf8mb4"]) as query:
            query("CREATE DATABASE scratch")
            yield lambda statements: query(f"USE scratch; {statements}")


@pytest.fixture
def postgresql() -> Iterator[Query]:
    """A database whose locale is glibc's en_US.UTF-8."""
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(
            ["localedef", "-i", "en_US", "-f", "UTF-8", f"{folder}/en_US.UTF-8"], check=True
        )
        how: dict[str, Any] = {"cwd": folder, "env": {"LOCPATH": folder}}
        # PostgreSQL does not run as root.
        if os.geteuid() == 0:
            shutil.chown(folder, "nobody")
            how["user"] = "nobody"
        settings = ["--no-sync", "--auth=trust", "--username=suite", "--locale=en_US.UTF-8"]
        subprocess.run([POSTGRESQL / "initdb", *settings, "data"], check=True, **how)
        server: list[str | Path] = [POSTGRESQL / "postgres", "-D", "data", "-k", folder, "-h", ""]
        database = f"host={folder} port=5432 user=suite dbname=postgres client_encoding=UTF8"
        client: list[str | Path] = [POSTGRESQL / "psql", "-XAqtF\t", "-vON_ERROR_STOP=1", database]
        with serving(server, client, **how) as query:
            yield query

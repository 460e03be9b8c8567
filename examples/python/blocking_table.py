"""Runs a study with the eonlab command, native or from npm, and reads it into pandas."""

from __future__ import annotations

import io
import json
import subprocess

import pandas as pd


def run(experiment: dict[str, object]) -> pd.DataFrame:
    """Gives a row for each point. The command's notes and errors go to standard error."""
    finished = subprocess.run(
        ["eonlab", "run", "-", "--format", "csv"],
        input=json.dumps(experiment, allow_nan=False),
        stdout=subprocess.PIPE,
        encoding="utf-8",
        check=True,
    )
    # By default pandas may round the last digit.
    return pd.read_csv(io.StringIO(finished.stdout), float_precision="round_trip")


if __name__ == "__main__":
    points = run(
        {
            "topology": "nsfnet",
            "algorithms": ["two-step", "ksp"],
            "loads": [350, 400, 450],
            "requests": 20_000,
            "warmup": "auto",
            "runs": 4,
        }
    )
    print(points.pivot(index="load", columns="label", values="bandwidth_blocking").round(4))

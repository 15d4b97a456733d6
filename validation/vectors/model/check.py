"""Fails unless the model still writes the single drops and levels that are stored in the folder above."""

import json
import pathlib
import tempfile

import numpy as np

import cases

# Rates are stored to ten decimals, and the last may differ between builds of LAPACK.
RATE_TOLERANCE = 1e-9


def compare(fresh: pathlib.Path, stored: pathlib.Path) -> None:
    if fresh.suffix == ".npy":
        np.testing.assert_allclose(np.load(fresh), np.load(stored), rtol=1e-12, err_msg=stored.name)
        return
    for new, old in zip(fresh.read_text().splitlines(), stored.read_text().splitlines(), strict=True):
        if fresh.suffix == ".jsonl":
            ours, theirs = json.loads(new), json.loads(old)
            np.testing.assert_allclose(ours.pop("rates"), theirs.pop("rates"), 0, RATE_TOLERANCE, err_msg=str(theirs))
            np.testing.assert_equal(ours, theirs)
        else:
            np.testing.assert_equal(new, old, err_msg=stored.name)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        folder = pathlib.Path(name)
        cases.write(folder)
        files = sorted(folder.iterdir())
        for file in files:
            compare(file, cases.VECTORS / file.name)
    print(f"The model still gives all {len(files)} files.")

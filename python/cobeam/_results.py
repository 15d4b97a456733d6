"""A result folder as DataFrames."""

import html
import json
import re
import shutil
import weakref
from pathlib import Path
from typing import Any

import pandas as pd

from cobeam._errors import CobeamError, InputError
from cobeam._scenario import FilePath, path_text

_TEXT_COLUMNS = ("scheme", "baseline", "metric", "quantity")
# The apostrophe that keeps a spreadsheet from taking a label for a formula.
_GUARD = re.compile(r"^'(?='*\s*[-+=@\t\r])")


class Results:
    """The tables of a campaign, with the values of its CSV files. A notebook displays its report."""

    summary: pd.DataFrame
    """summary.csv: each metric of each scheme at each sweep point, with its 95 % interval."""
    differences: pd.DataFrame
    """differences.csv: each scheme less the baseline, paired by drop."""
    users: pd.DataFrame
    """users.csv: each user of each drop."""
    distributions: pd.DataFrame
    """distributions.csv: pooled quantiles."""
    timeline: pd.DataFrame
    """timeline.csv: who was served in the first measured slots; empty for `rates`."""
    manifest: dict[str, Any]
    """run.json: what was run, with the resolved `scenario` and the `warnings`."""
    folder: Path | None
    """Where the files are kept; None if the call had no `out`."""

    def __init__(self, files: Path, table: str, kept: bool) -> None:
        """Reads everything at once, since a later campaign may go on in the same folder."""
        self.folder = files if kept else None
        self._files = files
        self._table = table
        self.summary = _read(files / "summary.csv")
        self.differences = _read(files / "differences.csv")
        self.users = _read(files / "users.csv")
        self.distributions = _read(files / "distributions.csv")
        self.timeline = _read(files / "timeline.csv")
        self.manifest = json.loads((files / "run.json").read_text(encoding="utf-8"))
        report = files / "report.html"
        self._report = report.read_text(encoding="utf-8", errors="replace") if report.is_file() else None
        if not kept:
            weakref.finalize(self, shutil.rmtree, files, ignore_errors=True)

    def save(self, folder: FilePath) -> Path:
        """Copies the files to a new folder, which `load` and `cobeam report` can open."""
        target = Path(path_text(folder, "a folder is a path"))
        if target.exists() and (not target.is_dir() or any(target.iterdir())):
            raise InputError(f"{target} exists. Nothing was changed; choose another folder")
        try:
            shutil.copytree(self._files, target, dirs_exist_ok=True)
        except OSError as error:
            raise CobeamError(f"cannot save the results in {target}: {error}") from None
        return target

    def __repr__(self) -> str:
        return self._table

    def _repr_html_(self) -> str | None:
        if self._report is None:
            return None
        # The sandbox keeps the page's styles and scripts apart from the notebook's.
        return (
            '<iframe title="Cobeam report" sandbox="allow-scripts allow-downloads" '
            f'style="width: 100%; height: 720px; border: 0" srcdoc="{html.escape(self._report)}"></iframe>'
        )


def _read(file: Path) -> pd.DataFrame:
    if not file.is_file():
        return pd.DataFrame()
    try:
        # Labels such as "1" and "NA" stay text.
        table = pd.read_csv(
            file,
            dtype=dict.fromkeys(_TEXT_COLUMNS, str),
            keep_default_na=False,
            na_values=[""],
            low_memory=False,
        )
    except ValueError as error:
        raise InputError(f"{file} is damaged: {error}") from None
    for name, column in table.items():
        if pd.api.types.is_string_dtype(column.dtype):
            guarded = [text for text in column.unique() if isinstance(text, str) and _GUARD.match(text)]
            if guarded:
                table[name] = column.replace({text: text[1:] for text in guarded})
    return table

"""The notebook and the Python in the manual run."""

import os
import re
from pathlib import Path

import nbformat
import pytest
from nbclient import NotebookClient
from traitlets.config import Config

ROOT = Path(__file__).parents[2]


def test_the_notebook_shows_progress_a_report_and_a_plot(tmp_path: Path) -> None:
    notebook = nbformat.read(ROOT / "examples" / "python" / "study.ipynb", as_version=4)
    config = Config({"KernelManager": {"transport": "ipc", "ip": str(tmp_path / "k")}} if os.name == "posix" else {})
    NotebookClient(notebook, timeout=600, config=config, resources={"metadata": {"path": tmp_path}}).execute()
    nbformat.write(notebook, tmp_path / "executed.ipynb")

    study, plot, contest = (cell.outputs for cell in notebook.cells if cell.cell_type == "code")
    assert "cobeam:" in str(study[:-1])
    assert study[-1].data["text/html"].startswith("<iframe")
    assert "active-set" in study[-1].data["text/plain"]
    assert "image/png" in plot[-1].data
    assert "fairer" in contest[-1].data["text/plain"]


def test_the_manual_runs_from_top_to_bottom(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    blocks = re.findall(r"```python\n(.*?)```", (ROOT / "docs" / "python.md").read_text(encoding="utf-8"), re.DOTALL)
    assert len(blocks) >= 3
    monkeypatch.chdir(tmp_path)
    exec("\n".join(blocks), {})

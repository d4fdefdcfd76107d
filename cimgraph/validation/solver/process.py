"""Handing documents to pypowsybl in a child process, which may crash or hang without harm."""

import json
import subprocess
import sys
import zipfile
from collections.abc import Sequence
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from cimgraph.cimxml.saving import file_names
from cimgraph.errors import InputError
from cimgraph.model.document import Document
from cimgraph.validation.solver.handover import content

_SCRIPT = Path(__file__).with_name("child.py")


class NoAnswerError(Exception):
    """The solver ended without a result, so nothing is known about the case."""


def require_solver() -> None:
    if find_spec("pypowsybl") is None:
        raise InputError("solving needs the extra powsybl; install cimgraph[powsybl], or run: pip install pypowsybl")


def solver_answer(documents: Sequence[Document], time_limit: float) -> dict[str, Any]:
    with TemporaryDirectory(prefix="cimgraph-") as folder:
        model, answer = Path(folder, "model.zip"), Path(folder, "answer.json")
        with zipfile.ZipFile(model, "w") as archive:
            for name, document in zip(file_names(each.file for each in documents), documents, strict=True):
                archive.writestr(f"{Path(name).stem}.xml", content(document))
        command = [sys.executable, "-P", str(_SCRIPT), str(model), str(answer)]
        try:
            ended = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, timeout=time_limit)
        except subprocess.TimeoutExpired:
            raise NoAnswerError(f"pypowsybl was stopped after {time_limit:g} s; raise --solve-time-limit") from None
        if ended.returncode or not answer.exists():
            last_words = ended.stderr.decode(errors="replace").strip().rpartition("\n")[2]
            raise NoAnswerError(f"pypowsybl ended with status {ended.returncode}: {last_words or 'no message'}")
        result: dict[str, Any] = json.loads(answer.read_bytes())
        return result

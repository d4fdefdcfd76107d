"""Folders of several cases, made from the example grids."""

import re
import shutil
import uuid
from pathlib import Path

from benchmarks.batch_cases import write_cases

DATA = Path(__file__).parents[2] / "data"
CLEAN = DATA / "cgmes3" / "clean"
COUNT = "SELECT (COUNT(*) AS ?n) { ?s ?p ?o }"


def day(folder, hours, model=CLEAN):
    """From 10:30 on; each hour's files begin with 00_, 01_ and so on."""
    write_cases(model, hours, folder)
    return folder


def gathered(folder, *files):
    folder.mkdir(parents=True, exist_ok=True)
    for file in files:
        shutil.copy(file, folder)
    return folder


def edit(path, pattern, replacement, *, to=None):
    text, count = re.subn(pattern, replacement, path.read_text(encoding="utf-8"), count=1)
    assert count, f"{path.name} has no {pattern}"
    target = to or path
    target.parent.mkdir(parents=True, exist_ok=True)
    target.write_text(text, encoding="utf-8")
    return target


def resent(path, to):
    """The next version of a document, under a new identifier."""
    edit(path, r'(?<=FullModel rdf:about=")[^"]+', uuid.uuid5(uuid.NAMESPACE_OID, to.name).urn, to=to)
    return edit(to, r"(?<=Model.version>)\d+", "2")


def retimed(path, time):
    return edit(path, r"(?<=Model.scenarioTime>)[^<]+", time)


def set_first_load(path, megawatts):
    return edit(path, r"(?<=<cim:EnergyConsumer.p>)[^<]+", str(megawatts))


def has_load(model, megawatts):
    return bool(model.query(f"ASK {{ ?load cim:EnergyConsumer.p ?p FILTER (?p = {megawatts}) }}"))

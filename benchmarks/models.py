"""The models that are measured. Made ones are kept in build/benchmarks."""

import re
import subprocess
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).parent.parent
SHARED = ROOT.parent / "shared"
SCRATCH = ROOT / "build" / "benchmarks"

EXAMPLE = ROOT / "data" / "cgmes3" / "clean"
SVEDALA = SHARED / "models" / "cgmes3" / "svedala"
REALGRID = SHARED / "models" / "cgmes2" / "realgrid.zip"
OFFICIAL_SHAPES = SHARED / "entsoe" / "cgmes-3.0"
RELEASE = "75ef523"  # 0.2.0


def made(name, make):
    folder = SCRATCH / name
    if not folder.exists():
        draft = folder.with_suffix(".draft")
        draft.mkdir(parents=True, exist_ok=True)
        make(draft)
        draft.rename(folder)
    return folder


def tiled(copies):
    command = [sys.executable, SHARED / "tools" / "tile-model", SVEDALA, str(copies)]
    return made(f"svedala-{copies}", lambda folder: subprocess.run([*command, folder], check=True))


def faulty():
    """The tiled model without its names, and with a wrong boolean on each switch: over 100,000 faults."""

    def make(folder):
        for path in tiled(12).iterdir():
            text = re.sub(rb"<cim:IdentifiedObject\.name>.*", b"", path.read_bytes())
            (folder / path.name).write_bytes(text.replace(b"<cim:Switch.locked>false", b"<cim:Switch.locked>no"))

    return made("faulty", make)


def unpacked_realgrid():
    """For a peer that reads no zip."""
    return made("realgrid", lambda folder: zipfile.ZipFile(REALGRID).extractall(folder))


def last_release():
    """Its source, from this repository's history."""
    archive = subprocess.run(["git", "archive", RELEASE], cwd=ROOT, capture_output=True, check=True).stdout
    return made("release", lambda folder: subprocess.run(["tar", "x"], input=archive, cwd=folder, check=True))

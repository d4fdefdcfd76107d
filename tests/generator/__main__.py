"""`python -m tests.generator` rewrites the example files."""

from pathlib import Path

from . import exchange, faults, grid, iec, ltds, powerflow, submission
from .document import CGMES2, CGMES3


def example_files() -> dict[str, str]:
    """The text of each file, by its path below data/."""
    network = grid.build()
    solution = powerflow.solve(network)
    versions = {"cgmes3/clean": CGMES3, "cgmes3/faulty": CGMES3, "cgmes2/clean": CGMES2}
    models = {folder: exchange.documents(network, solution, version) for folder, version in versions.items()}
    models["iec61970/clean"] = iec.documents(network, solution)
    models["ltds/fenwick"] = ltds.documents()
    faults.introduce(models["cgmes3/faulty"])
    return {f"{folder}/{document.file_name}": document.text() for folder, model in models.items() for document in model}


def example_zips() -> dict[str, bytes]:
    return {
        f"qocdc/{kind}/{Path(document.file_name).stem}.zip": submission.zipped(document.file_name, document.text())
        for kind, model in submission.models(CGMES2).items()
        for document in model
    }


def main() -> None:
    for name, content in ({name: text.encode() for name, text in example_files().items()} | example_zips()).items():
        path = Path(__file__).parents[2] / "data" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)


if __name__ == "__main__":
    main()

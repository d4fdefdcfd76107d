"""A day's intake made from one model: hourly SSH, TP and SV sets on the same equipment and boundary.

python -m benchmarks.batch_cases MODEL_FOLDER HOURS OUT_FOLDER
"""

import re
import sys
import uuid
from datetime import datetime, timedelta
from os import PathLike
from pathlib import Path

_HEADER = re.compile(rb"<md:FullModel\b.*?</md:FullModel>", re.DOTALL)
_IDENTIFIER = re.compile(rb'rdf:about="([^"]+)"')
_TIME = re.compile(rb"(?<=<md:Model.scenarioTime>)[^<]+")
_STATE_VALUE = re.compile(rb"(\.(?:p|q|v|angle)>-?\d+\.\d{2,})\d(?=<)")
_STATE_PROFILE = re.compile(rb"<md:Model.profile>[^<]*/(SteadyStateHypothesis|Topology|StateVariables)(?!Boundary)")


def write_cases(
    model_folder: str | PathLike[str], hours: int, out_folder: str | PathLike[str], *, vary: bool = False
) -> None:
    """Each hour's documents begin with its number. With `vary`, their powers and voltages differ in the last digit."""
    out = Path(out_folder)
    out.mkdir(parents=True, exist_ok=True)
    states: dict[str, tuple[bytes, bytes]] = {}
    for path in sorted(Path(model_folder).glob("*.xml")):
        content = path.read_bytes()
        header = _HEADER.search(content)
        if header and _STATE_PROFILE.search(header[0]):
            states[path.name] = content, header[0]
        else:
            (out / path.name).write_bytes(content)
    if not states:
        raise ValueError(f"{model_folder} has no SSH, TP or SV document")
    models = [_IDENTIFIER.findall(header)[0] for _, header in states.values()]
    for hour in range(hours):
        for name, (content, header) in states.items():
            content = _STATE_VALUE.sub(rb"\g<1>%d" % (hour % 10), content) if vary else content
            (out / f"{hour:02}_{name}").write_bytes(content.replace(header, _later(header, hour, models), 1))


def _later(header: bytes, hours: int, models: list[bytes]) -> bytes:
    for model in models:
        header = header.replace(model, uuid.uuid5(uuid.NAMESPACE_URL, f"{model.decode()} {hours}").urn.encode())
    time = datetime.fromisoformat(_TIME.findall(header)[0].decode().strip()) + timedelta(hours=hours)
    return _TIME.sub(time.isoformat().replace("+00:00", "Z").encode(), header)


if __name__ == "__main__":
    write_cases(sys.argv[1], int(sys.argv[2]), sys.argv[3], vary=True)

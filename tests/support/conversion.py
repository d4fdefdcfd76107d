"""Running a conversion, and reading its result without cimgraph."""

import json
import xml.etree.ElementTree as ET

from cimgraph.cli.main import main
from tests.support.exchange import RDF, statements


class Converted:
    def __init__(self, source, folder, *options):
        self.source, self.path, report = source, folder / "out", folder / "report.json"
        arguments = source, *(options or ("--to", "cgmes3")), "-o", self.path, "--report", report
        assert main(["convert", *map(str, arguments)]) == 0
        self.report = json.loads(report.read_text("utf-8"))

    def counts(self, action):
        """By class and property."""
        found = {}
        for each in self.report[action]:
            key = each["class"], each["property"]
            found[key] = found.get(key, 0) + each["count"]
        return found

    def values(self, property_, file=""):
        return values(self.path, property_, file)


def values(folder, property_, file=""):
    """By identifier, from the files that have `file` in their name. The property `class` gives the classes."""
    said = (each for path in sorted(folder.iterdir()) if file in path.name for each in statements(path.read_bytes()))
    return {subject: value for subject, name, value in said if name == property_}


def dependencies(folder):
    """The files, or else the identifiers, that each file depends on."""
    headers = {path.stem: ET.parse(path).getroot()[0] for path in folder.iterdir()}
    files = {header.get(RDF + "about"): name for name, header in headers.items()}
    named = {
        name: [each.get(RDF + "resource") for each in header if each.tag.endswith("DependentOn")]
        for name, header in headers.items()
    }
    return {name: {files.get(each, each) for each in models} for name, models in named.items()}


def buses(model):
    return sorted(sorted(bus.terminals) for bus in model.topology().buses)

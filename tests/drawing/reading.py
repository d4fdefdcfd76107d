"""Reading a drawing back from its SVG."""

import json
import re
import xml.etree.ElementTree as ET

from cimgraph.drawing import draw
from cimgraph.network.buses import network_of

SVG = "{http://www.w3.org/2000/svg}"


def drawn(copy, substation=None, **options):
    network = network_of(copy.dataset().merged_models[0])
    return ET.fromstring(draw(network, substation and copy.iri(f"Substation:{substation}"), **options))


def symbols(root):
    return {group.get("data-object"): group for group in root.findall(".//*[@data-object]")}


def position(group):
    return tuple(map(float, re.search(r"translate\((\S+) (\S+?)\)", group.find(SVG + "g").get("transform")).groups()))


def words(root):
    return [each.text for each in root.iter(SVG + "text")]


def data_of(root):
    return json.loads(root.findtext(SVG + "metadata"))

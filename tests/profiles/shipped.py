"""Makes the CGMES vocabulary files from ENTSO-E's RDFS. To renew them: python tests/profiles/shipped.py ../shared"""

import sys
from dataclasses import replace
from pathlib import Path

from cimgraph.cimxml.namespaces import DM, MD
from cimgraph.profiles.rdfs import import_rdfs
from cimgraph.profiles.vocabulary import Vocabulary, additions
from cimgraph.profiles.vocabulary_file import vocabulary_text
from cimgraph.resources import SHAPES

CGMES2 = {
    "EQ": "EquipmentProfileCoreRDFS",
    "OP": "EquipmentProfileCoreOperationRDFS",
    "SC": "EquipmentProfileCoreShortCircuitRDFS",
    "SSH": "SteadyStateHypothesis",
    "TP": "TopologyProfile",
    "SV": "StateVariable",
    "DL": "DiagramLayout",
    "GL": "GeographicalLocation",
    "DY": "Dynamics",
    "EQBD": "EquipmentBoundary",
    "TPBD": "TopologyBoundary",
}
CGMES3 = {
    "EQ": "Equipment",
    "OP": "Operation",
    "SC": "ShortCircuit",
    "SSH": "SteadyStateHypothesis",
    "TP": "Topology",
    "SV": "StateVariables",
    "DL": "DiagramLayout",
    "GL": "GeographicalLocation",
    "DY": "Dynamics",
    "EQBD": "EquipmentBoundary",
}


def shipped_texts(shared):
    """The text of each vocabulary file, by its path under shapes/."""
    old, new = shared / "entsoe/cgmes-2.4.15/RDFS", shared / "entsoe/cgmes-3.0/RDFS"
    cgmes2 = {keyword: import_rdfs(old.glob(f"{name}*.rdf")) for keyword, name in CGMES2.items()}
    for keyword in ("OP", "SC"):  # published only together with the core
        cgmes2[keyword] = additions(cgmes2[keyword], cgmes2["EQ"])
    cgmes3 = {keyword: import_rdfs(new.glob(f"*_{name}-AP-*.rdf")) for keyword, name in CGMES3.items()}
    header = import_rdfs(new.glob("*Header*2020.rdf"))
    header = Vocabulary(  # the statements of a difference model are no part of its header
        {iri: each for iri, each in header.classes.items() if iri.startswith((MD, DM))},
        {iri: each for iri, each in header.properties.items() if iri.startswith(MD)},
    )
    texts = {"header/header.vocab": _text("The CGMES file header", header)}
    # In CGMES 2.4.15 a document that spans several authorities names none, as all its conformity models show.
    authority = header.properties[MD + "Model.modelingAuthoritySet"]._replace(min=0)
    relaxed = replace(header, properties=header.properties | {authority.iri: authority})
    texts["cgmes2/header.vocab"] = _text("The CGMES 2.4.15 file header, with the authority optional", relaxed)
    for folder, title, profiles in (("cgmes2", "CGMES 2.4.15", cgmes2), ("cgmes3", "CGMES 3.0", cgmes3)):
        texts |= {f"{folder}/{keyword}.vocab": _text(f"{title} {keyword}", each) for keyword, each in profiles.items()}
    return texts


def _text(title, vocabulary):
    facts = vocabulary_text(replace(vocabulary, keyword="", uris=()))  # the manifest names the profile
    return f"# {title}: facts imported from ENTSO-E's RDFS by tests/profiles/shipped.py.\n{facts}"


if __name__ == "__main__":
    for path, text in shipped_texts(Path(sys.argv[1])).items():
        (SHAPES / path).write_bytes(text.encode())

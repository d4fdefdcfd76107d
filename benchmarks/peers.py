"""The other tools, each as a process of its own: `python -m benchmarks.peers NAME FOLDER [ARGUMENT]`."""

import json
import sys
from pathlib import Path


def files(folder):
    return sorted(map(str, Path(folder).glob("*.xml")))


def cimoxide_validate(folder):
    import cimoxide

    print(len(cimoxide.validate_files(files(folder))))


def cimoxide_query(folder, query):
    import cimoxide

    print(cimoxide.decode_files(files(folder)).query(query))


def write_plan(folder, shapes, target):
    """The peers cannot read a release, so they are told which shapes cimgraph runs on which files, and the types."""
    from cimgraph.loading import load_dataset
    from cimgraph.validation.releases.layout import recognise
    from cimgraph.validation.rules.user_shapes import shape_sources

    documents = load_dataset([folder]).documents
    (release,), _ = recognise(shape_sources(shapes))
    groups = {}
    for file in release.files:
        concerned = [
            document.file for document in documents if release.keywords[file.profile] in ("", *document.keywords)
        ]
        scopes = [tuple(files(folder))] if file.scope == "merged" else [(each,) for each in concerned]
        for scope in scopes if concerned and file.scope != "none" else ():
            groups.setdefault(scope, []).append(file.source.name)
    datatypes = documents[0].family.vocabulary.datatypes | documents[0].family.header_vocabulary.datatypes
    Path(target).write_text(json.dumps({"groups": list(groups.items()), "datatypes": datatypes}))


def plain_pyshacl(plan_file):
    """A file with a query that pySHACL rejects ends early, which is in its favour."""
    import pyshacl
    import rdflib

    plan = json.loads(Path(plan_file).read_text())
    for data_files, shapes_files in plan["groups"]:
        graph = rdflib.Graph()
        for file in data_files:
            for subject, property_, value in rdflib.Graph().parse(file, publicID="urn:base"):
                datatype = plan["datatypes"].get(str(property_))
                is_typed = datatype and datatype != str(rdflib.XSD.string)
                graph.add((subject, property_, rdflib.Literal(str(value), datatype=datatype) if is_typed else value))
        for file in shapes_files:
            try:
                print(pyshacl.validate(graph, shacl_graph=rdflib.Graph().parse(file), advanced=True, inplace=True)[0])
            except Exception as error:
                print(type(error).__name__)


def triplets_validate(plan_file):
    import pandas
    import triplets.validation
    from triplets.export_schema import schemas

    for data_files, shapes_files in json.loads(Path(plan_file).read_text())["groups"]:
        data = pandas.read_RDF(data_files)
        print(len(triplets.validation.validate(data, shapes_files, rdf_map=schemas.ENTSOE_CGMES_3_0_0_552_ED1)))


if __name__ == "__main__":
    globals()[sys.argv[1]](*sys.argv[2:])

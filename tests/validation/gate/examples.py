"""The gate's example models in memory, with edits."""

import copy
import re
from functools import cache, lru_cache

from cimgraph.cases.preparing import prepared
from cimgraph.cimxml.reader import read_document
from cimgraph.cimxml.sources import Source
from cimgraph.model.dataset import Dataset
from cimgraph.model.family_choice import documents_of
from tests.generator import submission
from tests.generator.document import CGMES2, CGMES3
from tests.validation.gate.sketch import Sketch

VERSIONS = {"cgmes2": CGMES2, "cgmes3": CGMES3}
_models = cache(lambda family: submission.models(VERSIONS[family]))
_read = lru_cache(maxsize=64)(lambda name, text: read_document(Source.from_bytes(name, text.encode())))


def documents(family, kind="igm"):
    return copy.deepcopy(_models(family)[kind], {id(VERSIONS[family]): VERSIONS[family]})


def texts(models):
    """By the path that each file has in its zip."""
    return {f"{each.file_name[:-3]}zip/{each.file_name}": each.text() for each in models}


@cache
def _unedited(family, kind):
    return texts(_models(family)[kind])


def edited(family, kind, edit=()):
    """`edit` is a sketch, an edit of the files, or a list of the latter."""
    if isinstance(edit, str):
        models = documents(family, kind)
        Sketch(models).add(edit, "new")
        return texts(models)
    files = dict(_unedited(family, kind))
    for each in edit if isinstance(edit, list | tuple) else [edit]:
        each(files)
    return files


def dataset(files):
    return Dataset(prepared(documents_of(_read(name, text) for name, text in files.items()))[0])


def write(files, folder):
    folder.mkdir(parents=True, exist_ok=True)
    for name, text in files.items():
        archive, _, member = name.rpartition("/")
        (folder / (archive or member)).write_bytes(submission.zipped(member, text) if archive else text.encode())
    return folder


def name_of(files, part):
    return next(name for name in files if f"_{part}_" in name)


def model_of(files, part):
    return re.search(r'rdf:about="(urn:uuid:[^"]+)"', files[name_of(files, part)])[1]


def rename(part, old, new, count=0):
    """With `count=1` the zip alone."""

    def edit(files):
        name = name_of(files, part)
        assert re.search(old, name)
        files[re.sub(old, new, name, count=count)] = files.pop(name)

    return edit


def rewrite(part, old, new):
    """The first match of a regular expression in one file."""

    def edit(files):
        name = name_of(files, part)
        files[name], count = re.subn(old, new, files[name], count=1, flags=re.S)
        assert count, old

    return edit


def header(part, name, value):
    return rewrite(part, f"(<md:Model.{name}>)[^<]*", rf"\g<1>{value}")


def depends(part, *parts):
    def edit(files):
        name = name_of(files, part)
        links = "".join(f'<md:Model.DependentOn rdf:resource="{model_of(files, each)}"/>' for each in parts)
        bare = re.sub("<md:Model.DependentOn [^>]*>", "", files[name])
        files[name] = bare.replace("</md:FullModel>", links + "</md:FullModel>")

    return edit


def without(*parts):
    def edit(files):
        for part in parts:
            del files[name_of(files, part)]

    return edit


def further(part, profiles):
    """A document without objects. `profiles` are its URI in CGMES 2.4.15 and in 3.0."""

    def edit(files):
        name = name_of(files, "SSH")
        head = (
            files[name]
            .partition("</md:FullModel>")[0]
            .replace(model_of(files, "SSH"), f"urn:uuid:{0:08}-0000-4000-8000-{0:012}")
        )
        head = re.sub("(<md:Model.profile>)[^<]*", rf"\g<1>{profiles['CIM100' in head]}", head)
        files[name.replace("_SSH_", f"_{part}_")] = head + "</md:FullModel></rdf:RDF>"

    return edit


def difference(name):
    """A difference to EQ that adds 1 to the first value of this property."""

    def edit(files):
        file = name_of(files, "EQ")
        text = files[file]
        match = re.search(rf'rdf:ID="([^"]+)">(?:(?!rdf:ID).)*?<cim:({name})>([^<]+)', text, re.S)
        subject, property_, value = match.groups()

        def section(title, number):
            statement = (
                f'<rdf:Description rdf:about="#{subject}"><cim:{property_}>{number}</cim:{property_}></rdf:Description>'
            )
            return f'<dm:{title}Differences rdf:parseType="Statements">{statement}</dm:{title}Differences>'

        head = text.partition("</md:FullModel>")[0].replace(
            model_of(files, "EQ"), f"urn:uuid:{1:08}-0000-4000-8000-{0:012}"
        )
        head = head.replace(
            "md:FullModel", 'dm:DifferenceModel xmlns:dm="http://iec.ch/TC57/61970-552/DifferenceModel/1#"'
        )
        body = f'<md:Model.Supersedes rdf:resource="{model_of(files, "EQ")}"/>'
        body += section("reverse", value) + section("forward", float(value) + 1)
        files[file.replace("_EQ_", "_EQDIFF_")] = f"{head}{body}</dm:DifferenceModel></rdf:RDF>"

    return edit

"""What the identifiers and mRIDs of objects look like, as `net:` facts.

`net:objectsWithoutUuid`: how many objects of a document have an identifier that does not end in a UUID. It is stated on
the first, so that a rule reports it once.
`net:unmatchedMrid`: an mRID that the object's identifier does not end in.
`net:repeatsMridOf`: another object that has the same mRID, and the better or earlier claim to it.
"""

from collections.abc import Iterator
from itertools import chain
from operator import ne
from urllib.parse import unquote

import numpy as np

from cimgraph.cimxml.identifiers import UUID_PREFIX, iri_of, is_uuid
from cimgraph.cimxml.namespaces import ID, NET
from cimgraph.model.merged import MergedModel
from cimgraph.network.reading.selection import selection_of
from cimgraph.rdf.arrays import distinct, group, joined, only
from cimgraph.rdf.literals import literal_of
from cimgraph.rdf.table import Table
from cimgraph.rdf.terms import TYPE, Triple, text_of

TERMS = frozenset({"objectsWithoutUuid", "unmatchedMrid", "repeatsMridOf"})

_UUID_LENGTH = 36
_LAST_DASH = slice(-13, -12)  # far cheaper to test than the whole pattern


def facts(merged: MergedModel) -> Table:
    return Table.from_triples(chain(_without_uuid(merged), _mrids(merged)), on_request=True)


def _without_uuid(merged: MergedModel) -> Iterator[Triple]:
    usual_length = len(UUID_PREFIX) + _UUID_LENGTH
    for document in merged.documents:
        typed = distinct(only(document.table.codes(TYPE)[0], document.defined_codes))
        others = [
            iri
            for iri in merged.graph.dictionary.texts(typed)
            if not (len(iri) == usual_length and iri.startswith(UUID_PREFIX))
            and not (iri[_LAST_DASH] == "-" and is_uuid(iri[-_UUID_LENGTH:].lower()))
            and not iri.startswith("_:")
        ]
        if others:
            yield others[0], NET + "objectsWithoutUuid", literal_of(len(others))


def _mrids(merged: MergedModel) -> Iterator[Triple]:
    dictionary = merged.graph.dictionary
    # Document by document, or the mRID that SSH repeats would hide a wrong one in EQ.
    written = list(selection_of(merged).written("IdentifiedObject.mRID"))
    subjects, mrids = joined(each for each, _ in written), joined(each for _, each in written)
    rows = group(subjects, mrids)[1]
    iris, usual_iris = dictionary.texts(subjects[rows]), map(UUID_PREFIX.__add__, dictionary.texts(mrids[rows]))
    is_unusual = np.fromiter(map(ne, iris, usual_iris), bool, len(rows))
    if not is_unusual.any():
        return
    owners = {iri: iri for iri in dictionary.texts(subjects[rows[~is_unusual]])}
    rows = rows[is_unusual]
    unusual = list(zip(dictionary.texts(subjects[rows]), dictionary.bound_terms(mrids[rows]), strict=True))
    unmatched = {pair for pair in unusual if not _is_match(pair[0], text_of(pair[1]).strip())}
    for subject, mrid in sorted(unusual, key=unmatched.__contains__):
        if (subject, mrid) in unmatched:
            yield subject, NET + "unmatchedMrid", mrid
        if text_of(mrid).strip() and (owner := owners.setdefault(iri_of(text_of(mrid)), subject)) != subject:
            yield subject, NET + "repeatsMridOf", owner


def _is_match(iri: str, mrid: str) -> bool:
    """Whether the identifier is the mRID after a prefix.

    >>> [_is_match(ID + identifier, "12") for identifier in ("_12", "BUS12", "_112", "_21")]
    [True, True, False, False]
    """
    identifier = unquote(iri.removeprefix(ID))
    has_prefix = bool(mrid) and identifier.endswith(mrid) and not identifier.removesuffix(mrid)[-1:].isdigit()
    return has_prefix or iri == iri_of(mrid)

"""A model's locations as GeoJSON (RFC 7946), which is always longitude and latitude in WGS84."""

import json

from cimgraph.errors import InputError
from cimgraph.linked.alignments.geometries import geometries
from cimgraph.linked.alignments.shipped import shipped_table
from cimgraph.model.dataset import Dataset
from cimgraph.model.locator import Locator
from cimgraph.rdf.terms import local_name


def geojson(dataset: Dataset) -> tuple[str, list[str]]:
    """One feature for each located object, and notes on the locations that are left out."""
    own = (dataset.additions[name] for name in dataset.joining.origins)
    found, notes = geometries(dataset, [shipped_table("geosparql").table, *own])
    locator = Locator(dataset.documents)
    features = [
        {
            "type": "Feature",
            "properties": {
                "iri": iri,
                "class": local_name(locator.class_of(iri) or "") or None,
                "name": locator.name_of(iri),
            },
            "geometry": geometry.geojson(),
        }
        for geometry in found
        if not geometry.unplaced
        for iri in geometry.objects or (geometry.location,)
    ]
    if not features:
        raise InputError("; ".join(notes) or "the model has no geographical positions")
    lines = ",\n".join(json.dumps(feature, ensure_ascii=False) for feature in features)
    return f'{{"type": "FeatureCollection", "features": [\n{lines}\n]}}\n', notes

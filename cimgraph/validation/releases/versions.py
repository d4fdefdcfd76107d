"""Telling a document that it is of another version than the release."""

from collections.abc import Iterator

from cimgraph.model.dataset import Dataset
from cimgraph.model.locator import Locator
from cimgraph.validation.findings import Finding, Rule, Unchecked
from cimgraph.validation.releases.members import claims
from cimgraph.validation.releases.release import Release

RELEASE_VERSION = Rule(
    id="release-version",
    severity="warning",
    source="The release's RDFS or manifest",
    description="A document declares the version of its profile that the release of shapes has.",
    why="The shapes of another version may miss a fault, or blame what the declared version allows.",
    remedy="Give the release of the declared version, or list that version's URI in a release.toml.",
)


def other_versions(release: Release, dataset: Dataset, locator: Locator) -> Iterator[Finding | Unchecked]:
    for document in dataset.documents:
        for claim in (each for each in claims(release, document) if each.is_other_version):
            profile, own = (
                claim.profile.name or claim.profile.keyword,
                " and ".join(dict.fromkeys(claim.profile.versions)),
            )
            both = f"declares version {claim.version} of the profile {profile}, but the release has version {own}"
            if not claim.is_checked:
                yield Unchecked(release.title, f"{document.file} {both}")
                continue
            assert document.header
            place = locator.element(document.header.iri, document)
            yield Finding(
                rule=RELEASE_VERSION.id,
                severity=RELEASE_VERSION.severity,
                message=f"The document {both}. It was checked with version {own}.",
                focus=document.header.iri,
                value=claim.uri,
                file=document.file,
                line=place.line if place else None,
            )

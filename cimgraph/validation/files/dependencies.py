"""A model that was not supplied is one finding, however many references into it fail."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from pathlib import PurePosixPath

from cimgraph.cimxml.identifiers import written_reference
from cimgraph.model.changed_files import files_of
from cimgraph.model.document import Document
from cimgraph.model.merged import MergedModel
from cimgraph.profiles.families import Family
from cimgraph.rdf.terms import Term, local_name
from cimgraph.text import counted
from cimgraph.validation.files.file_checks import UNDEFINED_OBJECT
from cimgraph.validation.findings import Finding, Rule, Unchecked

DANGLING_REFERENCE = "dangling-reference"
_MISSING_MODEL, _MISSING_BOUNDARY = DEPENDENCY_RULES = "missing-dependency", "missing-boundary"
# Up to this many lost objects are taken for slips in the data rather than for a lost file.
_SLIPS = 10
_BOUNDARY_SLIPS = 2
_EQUIPMENT = "EQ"  # stands for an equipment model that no header names
_TOPOLOGY = "TP"
_UNREFERENCED = "inverse-cardinality"


def lost_object(finding: Finding) -> Term | None:
    """The object that the finding says is not there."""
    if finding.evidence is None or finding.rule not in (DANGLING_REFERENCE, UNDEFINED_OBJECT):
        return None
    return finding.evidence.value if finding.rule == DANGLING_REFERENCE else finding.evidence.focus


class Dependencies:
    def __init__(
        self, merged: MergedModel, family: Family, supplied: Sequence[Document], rules: Mapping[str, Rule]
    ) -> None:
        self._merged = merged
        self._family = family
        self._rules = rules
        self._by_id = {
            model: document for document in supplied if document.header for model in document.header.model_ids
        }
        self._strangers = [document for document in supplied if document not in merged.documents]

    def fold(self, findings: list[Finding]) -> tuple[list[Finding], list[Unchecked]]:
        """The findings, with those that an absent model explains replaced by one for that model."""
        by_file: dict[str | None, list[Finding]] = {}
        kept: list[Finding] = []
        estranged: dict[Document, list[Finding]] = {}  # by the document of another CIM version that has their objects
        for finding in findings:
            if not (lost := lost_object(finding)):
                kept.append(finding)
            elif owner := next((document for document in self._strangers if lost in document.defined), None):
                estranged.setdefault(owner, []).append(finding)
            else:
                by_file.setdefault(finding.file, []).append(finding)
        explained: dict[str | None, list[Finding]] = {}  # by absent model; under None, by an unnamed boundary
        documents = self._merged.documents
        failures = {
            document: [finding for file in files_of(document) for finding in by_file.pop(file, [])]
            for document in documents
        }
        # What one document shows to be a lost file is one for the others too.
        lost_models = {
            model
            for document, failed in failures.items()
            if _EQUIPMENT not in document.keywords and len(set(map(lost_object, failed))) > _SLIPS
            for model in self._absent_models(document)[:1]
        }
        for document, failed in failures.items():
            absent = self._absent_models(document)
            is_lost_file = _EQUIPMENT not in document.keywords and not lost_models.isdisjoint(absent[:1])
            for finding in failed:
                if absent and (is_lost_file or self._is_of_absent_class(finding)):
                    explained.setdefault(absent[0], []).append(finding)
                elif not absent and _EQUIPMENT not in self._merged.keywords:
                    explained.setdefault(_EQUIPMENT, []).append(finding)
                elif self._needs_topology(document, finding):
                    explained.setdefault(absent[0] if absent else _TOPOLOGY, []).append(finding)
                elif self._lacks_boundary and self._may_be_boundary(finding):
                    explained.setdefault(absent[0] if absent else None, []).append(finding)
                else:
                    kept.append(finding)
        unnamed = explained.get(None, [])
        if len(set(map(lost_object, unnamed))) <= _BOUNDARY_SLIPS and len(unnamed) < _SLIPS:
            kept += explained.pop(None, [])
        kept += (finding for rest in by_file.values() for finding in rest)
        folded = [finding for group in (*explained.values(), *estranged.values()) for finding in group]
        # What should refer to an absent object is as a rule absent with it.
        elsewhere = set(map(lost_object, folded))
        kept = [finding for finding in kept if finding.rule != _UNREFERENCED or finding.focus not in elsewhere]
        kept += self._causes(explained)
        kept += (self._estrangement(document, failed) for document, failed in estranged.items())
        reason = f"{counted(len(folded), 'reference')} into models that were not supplied could not be checked"
        return kept, [Unchecked(DANGLING_REFERENCE, reason)] if folded else []

    def _estrangement(self, document: Document, failed: list[Finding]) -> Finding:
        why = f"it is {document.family.title}" if document.family else document.detection.reason
        return Finding(
            rule=_MISSING_MODEL,
            severity=self._rules[_MISSING_MODEL].severity,
            message=f"Documents of {self._family.title} need this one, but {why}. {self._effect(failed)}",
            focus=document.header.iri if document.header else None,
            class_name=local_name(document.header.type) if document.header else None,
            file=document.file,
            line=document.header.line if document.header else 1,
        )

    def _needs_topology(self, document: Document, finding: Finding) -> bool:
        is_node = local_name(self._expected_class(finding) or "") in ("TopologicalNode", "DCTopologicalNode")
        return is_node and _TOPOLOGY not in self._merged.keywords and _EQUIPMENT not in document.keywords

    def _causes(self, explained: dict[str | None, list[Finding]]) -> Iterable[Finding]:
        askers: dict[str, list[Document]] = {}
        for document in self._merged.documents:
            for model in document.header.dependencies if document.header else ():
                if model not in self._by_id:
                    askers.setdefault(model, []).append(document)
        for model, documents in askers.items():
            header, failed = documents[0].header, explained.get(model, [])
            assert header is not None
            is_boundary = (
                bool(failed)
                and _EQUIPMENT in self._merged.keywords
                and all(map(self._may_be_boundary, failed))
                and not any(self._needs_topology(document, finding) for document in documents for finding in failed)
            )
            what = "the boundary set" if is_boundary else "a model"
            subject = (
                "This document depends"
                if len(documents) == 1
                else f"This document and {counted(len(documents) - 1, 'other')} depend"
            )
            if failed:
                effect = self._effect(failed)
            elif any(other in explained for document in documents for other in self._absent_models(document)):
                effect = "The broken references are counted in the finding on another missing model."
            else:
                effect = "No reference is broken without it."
            for successor in self._merged.successors.get(model, ())[:1]:
                effect = f"{PurePosixPath(successor.file).name} supersedes it, and was used in its place. {effect}"
            yield Finding(
                rule=_MISSING_MODEL,
                severity=self._rules[_MISSING_MODEL].severity if failed else "warning",
                message=f"{subject} on {what} that was not supplied ({model}). {effect}",
                focus=header.iri,
                class_name=local_name(header.type),
                property="Model.DependentOn",
                value=written_reference(header.statements, model),
                file=documents[0].file,
                line=header.line_of(model),
            )
        for key, rule, what in (
            (None, _MISSING_BOUNDARY, "boundary set"),
            (_EQUIPMENT, _MISSING_MODEL, "equipment model"),
            (_TOPOLOGY, _MISSING_MODEL, "topology (TP)"),
        ):
            if not (failed := explained.get(key, [])):
                continue
            first = min(failed, key=Finding.sort_key)
            yield Finding(
                rule=rule,
                severity=self._rules[rule].severity,
                message=f"No {what} was supplied. {self._effect(failed)} This is the first such reference.",
                **{name: getattr(first, name) for name in ("focus", "class_name", "name", "property", "value")},
                file=first.file,
                line=first.line,
            )

    def _effect(self, failed: list[Finding]) -> str:
        classes = Counter(local_name(self._expected_class(finding) or "object") for finding in failed)
        names = ", ".join(sorted(classes, key=lambda name: (-classes[name], name))[:4])
        objects = counted(len(set(map(lost_object, failed))), "object")
        return f"Without it, {counted(len(failed), 'reference')} to {objects} ({names}) cannot be resolved."

    def _absent_models(self, document: Document) -> list[str]:
        """Those that the document depends on, directly first."""
        chain, absent = [document], []
        for link in chain:
            for model in link.header.dependencies if link.header else ():
                if model not in self._by_id:
                    absent.append(model)
                elif self._by_id[model] not in chain:
                    chain.append(self._by_id[model])
        return absent

    def _expected_class(self, finding: Finding) -> str | None:
        assert finding.evidence is not None
        if finding.rule == UNDEFINED_OBJECT:
            return finding.evidence.value if isinstance(finding.evidence.value, str) else None
        known = self._family.vocabulary.properties.get(str(finding.evidence.path))
        return known.range if known else None

    def _is_of_absent_class(self, finding: Finding) -> bool:
        """Whether no supplied document defines any object of the class."""
        return self._expected_class(finding) not in self._defined_classes

    def _may_be_boundary(self, finding: Finding) -> bool:
        return self._expected_class(finding) in self._boundary_classes

    @cached_property
    def _defined_classes(self) -> set[str]:
        documents = self._merged.documents
        return self._with_ancestors(
            {c for document in documents for s, c, _ in document.parsed.body.types if s in document.defined}
        )

    @cached_property
    def _boundary_classes(self) -> set[str]:
        """The classes of the boundary profiles that were not supplied."""
        absent = [p for p in self._family.profiles.values() if p.boundary and p.keyword not in self._merged.keywords]
        classes = (each for profile in absent for each in profile.vocabulary.classes.values())
        return self._with_ancestors({each.iri for each in classes if each.concrete})

    @property
    def _lacks_boundary(self) -> bool:
        return bool(self._boundary_classes)

    def _with_ancestors(self, classes: set[str]) -> set[str]:
        return classes.union(*map(self._family.vocabulary.ancestors, classes))

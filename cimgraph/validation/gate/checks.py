"""The checks that a gate's rules use on one model: built-in rules, the gate's own shapes, and the solver."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property, lru_cache

from cimgraph.cimxml.namespaces import CG
from cimgraph.model.changed_files import with_differences, with_file_header
from cimgraph.model.dataset import Dataset
from cimgraph.model.merged import MergedModel
from cimgraph.shacl.shapes import Shapes
from cimgraph.validation.gate import file_checks
from cimgraph.validation.gate.catalogue import Edition, GateRule, Use, editions, in_namespace
from cimgraph.validation.gate.reference_lists import list_shapes, read_lists
from cimgraph.validation.gate.submission import kind_of
from cimgraph.validation.jobs import Job, Plan, rule_jobs
from cimgraph.validation.rules.catalogue import general_rules
from cimgraph.validation.rules.rule_files import family_shapes, rules_by_root, with_settings
from cimgraph.validation.solver.rules import solver_rules
from cimgraph.validation.validator import Options

LAST_FILE_LEVEL = 2  # up to here the rules hold for a file of any CIM version


class Checks:
    def __init__(self, dataset: Dataset, options: Options, gate: str) -> None:
        known, self.dataset, self._given = editions(gate), dataset, options
        self.merged = next((each for each in dataset.merged_models if each.family and each.family.name in known), None)
        family = self.merged.family if self.merged else None
        edition = known[family.name] if family else next(iter(known.values()))
        self.edition = in_namespace(edition, family.namespaces["cim"]) if family else edition
        self.files = list(map(with_file_header, with_differences(dataset.documents)))
        self.kind = kind_of(dataset.documents)
        self.lists = read_lists(self.edition.folder, options.reference_lists)
        self._settings = {**self.edition.settings, **options.settings}
        self._families = [each.family for each in dataset.merged_models if each.family]
        # Those about the files and the profile's structure. They all run, since their faults can hide others.
        self.schema_rules = {rule for each in self._families for rule in general_rules(each)}
        self.rules = {
            name: each
            for name, each in self.edition.rules.items()
            if options.is_selected(name) and (family or each.level <= LAST_FILE_LEVEL)
        }
        self.users: dict[str, list[tuple[GateRule, Use]]] = {}  # by check
        for each in self.rules.values():
            for use in each.uses:
                if {each.only, use.only} <= {None, self.kind}:
                    self.users.setdefault(use.check, []).append((each, use))

    @property
    def options(self) -> Options:
        """Those that run these checks, beside the user's shapes."""
        given = self._given
        return replace(given, builtin=True, settings=self._settings, is_selected=self._is_run, further_jobs=self._jobs)

    @cached_property
    def shape_ids(self) -> set[str]:
        """Of the gate's own shapes."""
        return _rule_ids(self._shapes, self.edition.family.name)

    @cached_property
    def known_ids(self) -> set[str]:
        """Of all that is not the user's."""
        builtin = (_rule_ids(family_shapes(each, self._settings), each.name) for each in self._families)
        return self.shape_ids.union(self.schema_rules, solver_rules(), file_checks.RULES, *builtin)

    @cached_property
    def _shapes(self) -> Shapes:
        return _filled_in(self.edition, tuple(self.lists.items()), tuple(self._settings.items()))

    def _is_run(self, check: str) -> bool:
        is_given = check in self.schema_rules or check not in self.known_ids
        return check in self.users or (is_given and self._given.is_selected(check))

    def _jobs(self, plan: Plan) -> Iterator[Job]:
        def is_about_files(check: str) -> bool:
            return any(each.level <= LAST_FILE_LEVEL for each, _ in self.users.get(check, ()))

        for merged in self.dataset.merged_models:
            is_selected = self.users.__contains__ if merged is self.merged else is_about_files
            for job in rule_jobs(plan, merged, self._shapes, "builtin", is_selected):
                yield from _for_each_file(job, merged)


def _for_each_file(job: Job, merged: MergedModel) -> Iterator[Job]:
    """The platform judges the headers of a model and of its differences before it applies these."""
    if not (job.within and job.roots and job.shapes.one(job.roots[0], CG + "scope") == CG + "header"):
        yield job
        return
    for document in map(with_file_header, with_differences([job.within])):
        yield replace(job, graph=merged.graph_of([], document.header_table), within=document)


@lru_cache(maxsize=8)  # the cases of a batch share them
def _filled_in(
    edition: Edition, lists: tuple[tuple[str, tuple[str, ...]], ...], settings: tuple[tuple[str, float], ...]
) -> Shapes:
    return with_settings(Shapes.union([edition.shapes, list_shapes(dict(lists))]), dict(settings))


def _rule_ids(shapes: Shapes, family: str) -> set[str]:
    return {rule.id for rules in rules_by_root(shapes, family).values() for rule in rules}

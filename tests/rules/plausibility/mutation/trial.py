"""Hundreds of independent faults in three validations of a model."""

import random
from collections import defaultdict

from cimgraph.cimxml.identifiers import iri_of
from cimgraph.profiles.structure import STRUCTURAL_RULES
from cimgraph.validation.validator import Options, validate
from tests.rules.plausibility.mutation.faults import equipment_faults, shared_faults
from tests.rules.plausibility.mutation.grid import Grid

_STRUCTURAL = {rule.id for rule in STRUCTURAL_RULES}


def outcomes(folder, left_out, *, seed, samples):
    """Each fault, and the rules that found it. `samples` objects get each kind of fault in each attribute.

    Every fault of equipment gets a copy of that equipment for itself, on the same nodes. One more copy stays sound.
    What is said about that one too was not caused by the fault, and does not count.
    """
    chance, grid = random.Random(seed), Grid(folder, *left_out)
    by_kind = defaultdict(list)
    for fault in equipment_faults(grid, chance):
        by_kind[fault.attribute, fault.kind].append(fault)
    sound, trials = {}, []
    for fault in (each for faults in by_kind.values() for each in chance.sample(faults, min(samples, len(faults)))):
        wholes = grid.wholes(fault.changes[0][0])
        members = tuple(grid.members(wholes[-1], limits="Limit." in fault.attribute))
        if members not in sound:
            sound[members] = grid.duplicate(members)
        renamed = grid.duplicate(members)
        for subject, name, value in fault.changes:
            grid.put(renamed[subject], name, renamed.get(value, value))
        trials.append((fault, {renamed[each]: sound[members][each] for each in _changed(grid, fault)}))
    found = _findings(grid)
    for fault, twins in trials:
        yield fault, {rule for each, twin in twins.items() for rule, _ in found[each] - found[twin]}

    grid = Grid(folder, *left_out)
    before = _findings(grid)
    faults = list(shared_faults(grid, chance))
    for subject, name, value in (change for fault in faults for change in fault.changes):
        grid.put(subject, name, value) if name else grid.delete(subject)
    after = _findings(grid)
    for fault in faults:
        subject = fault.blamed or fault.changes[0][0]
        yield fault, {rule for rule, _ in after[subject] - before[subject]}


def _changed(grid, fault):
    """Where a finding counts. A terminal, a curve or a unit is shown as part of its equipment; a limit is not."""
    for subject, name, _ in fault.changes:
        is_own = name.startswith(("RegulatingControl", "CurrentLimit", "VoltageLimit", "LoadResponse"))
        yield from [subject] if is_own else grid.wholes(subject)
        parts = grid.parts[grid.wholes(subject)[-1]]
        yield from (end for end in parts if grid.reference(end, "TransformerEnd.Terminal") == subject)


def _findings(grid):
    """The rule and property of each violation and warning, by object."""
    verdict = validate(grid.copy.dataset(), Options(is_selected=lambda rule: rule not in _STRUCTURAL))
    assert not verdict.not_run
    found, identifiers = defaultdict(set), {iri_of("#_" + each): each for each in grid.elements}
    for finding in verdict.findings:
        if finding.severity != "info":
            found[identifiers.get(finding.focus)].add((finding.rule, finding.property))
    return found

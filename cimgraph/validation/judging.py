"""All that one validation may be asked for: the rules or a gate, another boundary set, and a power flow."""

from dataclasses import replace

from cimgraph.errors import InputError
from cimgraph.model.dataset import Dataset
from cimgraph.validation.findings import Verdict
from cimgraph.validation.solver.process import require_solver
from cimgraph.validation.solver.solving import with_power_flow
from cimgraph.validation.validator import Options, validate


def judged(dataset: Dataset, options: Options) -> Verdict:
    if options.reference_lists is not None and options.gate is None:
        raise InputError("reference lists belong to a gate; add --gate qocdc")
    if options.solve:
        require_solver()
        if not 0 < options.solve_time_limit < 1e6:
            raise InputError(f"the solver's time limit must be above 0 seconds, not {options.solve_time_limit}")
    if options.boundary:
        from cimgraph.validation.gate.boundary import with_boundary

        dataset = with_boundary(dataset, options.boundary)
    if options.gate is None:
        return _verdict(dataset, options)
    from cimgraph.validation.gate.checks import Checks
    from cimgraph.validation.gate.verdict import predicted

    checks = Checks(dataset, options, options.gate)
    return predicted(_verdict(dataset, checks.options), checks)


def _verdict(dataset: Dataset, options: Options) -> Verdict:
    if options.solve and not options.builtin and not options.shapes:  # the power flow alone
        no_rules = replace(options, builtin=True, is_selected=lambda _: False)
        return with_power_flow(replace(validate(dataset, no_rules), rule_sets=()), dataset, options)
    return with_power_flow(validate(dataset, options), dataset, options)

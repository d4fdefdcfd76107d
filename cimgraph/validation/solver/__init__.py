"""Whether a case imports and converges in pypowsybl."""

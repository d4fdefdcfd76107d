"""A user's own terms for a check: configuration, waivers and baselines."""

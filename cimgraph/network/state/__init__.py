"""The solved state: taps, flows, balances, limits and schedules."""

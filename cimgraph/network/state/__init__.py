"""The solved state: taps, flows, balances, limits and schedules. The `*_facts` stages beside it publish them."""

"""The solved state: the flows that its voltages drive, and where it does not add up.

The data is held in NumPy columns. A column named `id` holds the codes of the objects' terms. One that is named
after a kind of object, such as `bus`, holds positions in the columns of that kind.
"""

# The queries that the calculations rest on.
TRANSFORMER_QUERIES = ("transformer-ends", "tap-changers", "tap-table-points")
QUERIES = (
    *("solved-buses", "solved-voltages", "solved-injections", "solved-flows", "solved-switches"),
    *("solved-terminals", "service", "series-branches", "shunts", *TRANSFORMER_QUERIES),
)

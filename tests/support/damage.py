"""A Hypothesis strategy that damages a text, mostly where its parts meet."""

import re

from hypothesis import strategies as st


def damaged(text, pieces):
    parts = re.findall(r"\w+|\W", text)

    def apply(changes):
        result = list(parts)
        for position, piece, replaces in changes:
            result[position] = piece if replaces else piece + result[position]
        return "".join(result)

    change = st.tuples(
        st.integers(0, len(parts) - 1), st.sampled_from(["", *pieces]) | st.sampled_from(parts), st.booleans()
    )
    return st.lists(change, min_size=1, max_size=2).map(apply)

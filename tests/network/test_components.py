"""Connected components on columns, against those of rustworkx."""

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from cimgraph.network.components import components, least_joined

MEMBERS = 30


@given(st.lists(st.tuples(*[st.integers(0, MEMBERS - 1)] * 2), max_size=40))
def test_each_member_gets_the_least_of_its_component(links):
    one, other = np.array(links, dtype=np.int64).reshape(-1, 2).T
    expected = {member: group[0] for group in components(range(MEMBERS), links) for member in group}
    assert dict(enumerate(least_joined(MEMBERS, one, other).tolist())) == expected

"""The screened engine finds exactly what pySHACL finds by visiting everything."""

import pytest

from tests.support.editing import Copy
from tests.support.mutation import mutations


def assert_same_findings(model):
    screened, exhaustive = model.validate(), model.validate(engine="exhaustive")
    assert screened.findings == exhaustive.findings
    assert screened.not_run == exhaustive.not_run
    return screened


@pytest.mark.parametrize(("family", "seed"), [("cgmes3", 1), ("cgmes3", 2), ("cgmes2", 3)])
def test_damaged_examples(data, family, seed):
    report = assert_same_findings(Copy(data / family / "clean", mutations(seed, 150)).model())
    assert len({finding.rule for finding in report.findings}) > 8


@pytest.mark.parametrize(
    "name", ["cgmes2/microgrid", "cgmes2/powerfactory-switches", "cgmes3/microgrid", "cgmes3/fullgrid"]
)
@pytest.mark.parametrize("damage", [0, 200])
def test_real_models(shared, name, damage):
    report = assert_same_findings(Copy(shared / "models" / name, mutations(4, damage)).model())
    assert len(report.findings) >= damage / 4

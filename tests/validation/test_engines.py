"""The screened engine finds exactly what pySHACL finds by visiting everything."""

import pytest

from tests.support.editing import Copy
from tests.support.mutation import mutations


def assert_same_findings(model):
    screened, exhaustive = model.validate(), model.validate(engine="exhaustive")
    assert screened.findings == exhaustive.findings
    assert screened.not_run == exhaustive.not_run
    return screened


@pytest.mark.parametrize(("family", "seed"), [("cgmes3", 1), ("cgmes2", 3)])
def test_damaged_examples(data, family, seed):
    report = assert_same_findings(Copy(data / family / "clean", mutations(seed, 150)).model())
    assert len({finding.rule for finding in report.findings}) > 8


@pytest.mark.parametrize(
    ("name", "damage"),
    [
        ("cgmes2/powerfactory-switches", 0),
        ("cgmes2/powerfactory-switches", 200),
        ("cgmes2/microgrid", 200),
        ("cgmes3/microgrid", 0),
        ("cgmes3/fullgrid", 200),
        ("profile1/ieee14", 100),
        ("distribution/ieee13-cim100", 100),
    ],
)
def test_real_models(shared, name, damage):
    report = assert_same_findings(Copy(shared / "models" / name, mutations(4, damage)).model())
    assert len(report.findings) >= damage / 4

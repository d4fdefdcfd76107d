import pytest


@pytest.fixture(scope="session")
def entsoe(shared):
    return shared / "entsoe"


@pytest.fixture(scope="session")
def official(entsoe):
    """Validates with the CGMES releases alone."""
    releases = [entsoe / "cgmes-3.0", entsoe / "cgmes-2.4.15"]
    return lambda model, **options: model.validate(shapes=releases, builtin=False, **options)

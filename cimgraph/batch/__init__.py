"""Validating every case of an intake folder, on local cores or on a Dask cluster."""

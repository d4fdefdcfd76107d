import sys
import xml.etree.ElementTree as ET
from dataclasses import replace

import pytest


def cells(displayed):
    return [[cell.text for cell in row] for row in ET.fromstring(displayed._repr_html_()).iter("tr")]


def test_a_report_as_table_and_frame(report):
    assert "DOES NOT CONFORM: 9 violations" in report._repr_html_()
    assert ["violation", "datatype", 'ACLineSegment "Corvale-Eskfell"'] in [row[:3] for row in cells(report)]
    frame = report.to_pandas()
    assert (frame.shape, frame.set_index("rule").loc["datatype", "value"]) == ((9, 10), "3,3")
    assert list(replace(report, findings=()).to_pandas().columns) == list(frame.columns)


def test_a_query_result_as_table_and_frame(faulty):
    result = faulty.query('SELECT ?name ?kv { VALUES (?name ?kv) { ("<script>&" 1.5) ("b" UNDEF) ("c" 2) } }')
    assert cells(result) == [["name", "kv"], ["<script>&", "1.5"], ["b", None], ["c", "2"]]
    frame = result.to_pandas()
    assert (frame["kv"].sum(), list(frame["kv"].isna())) == (3.5, [False, True, False])


def test_a_long_result_says_that_it_is_cut(faulty):
    result = faulty.query("SELECT ?s { ?s a cim:Terminal } LIMIT 60")
    assert (len(cells(result)), "first 50 of 60 rows" in result._repr_html_(), len(result.to_pandas())) == (
        51,
        True,
        60,
    )


def test_without_pandas(report, monkeypatch):
    monkeypatch.setitem(sys.modules, "pandas", None)
    with pytest.raises(ImportError, match="pip install pandas"):
        report.to_pandas()

"""Answers for Excel, read back by openpyxl."""

import openpyxl
import pyoxigraph as ox
import pytest

from cimgraph import InputError, QueryResult, spreadsheets

DOUBLE = "<http://www.w3.org/2001/XMLSchema#double>"
ODD = f"""SELECT ?a ?b {{ VALUES (?a ?b) {{
    ("Malmö" 1.5) ("=1+1" true) ("007" UNDEF) (<http://example.com/x> 12345678901234567890)
    ("NaN"^^{DOUBLE} "-INF"^^{DOUBLE}) ("<r>&</r>" -3) }} }}"""


def answer(query):
    return QueryResult(ox.Store().query(query), {})


def test_cells_keep_their_types_and_text_stays_text(tmp_path):
    answer(ODD).write(tmp_path / "odd.XLSX")
    with (tmp_path / "odd.XLSX").open("rb") as stream:
        sheet = openpyxl.load_workbook(stream).active
    assert list(sheet.values) == [
        ("a", "b"),
        ("Malmö", 1.5),
        ("=1+1", True),
        ("007", None),
        ("http://example.com/x", "12345678901234567890"),
        ("NaN", "-INF"),
        ("<r>&</r> ", -3),
    ]
    assert (sheet["A3"].data_type, sheet["A5"].hyperlink, sheet.auto_filter.ref) == ("s", None, "A1:B7")


@pytest.mark.parametrize(
    ("query", "sheets"),
    [
        ("SELECT ?n { VALUES ?n { 1 2 3 } }", [[("n",), (1,), (2,)], [("n",), (3,)]]),
        ("SELECT ?n { VALUES ?n {} }", [[("n",)]]),
        ("SELECT * {}", [[]]),
        ("ASK {}", [[("answer",), (True,)]]),
        ("CONSTRUCT { <urn:s> <urn:p> 1 } {}", [[("subject", "predicate", "object"), ("urn:s", "urn:p", 1)]]),
    ],
)
def test_every_form_of_answer_and_more_rows_than_a_sheet_holds(tmp_path, monkeypatch, query, sheets):
    monkeypatch.setattr(spreadsheets, "SHEET_ROWS", 3)
    answer(query).write(tmp_path / "a.xlsx")
    assert [list(sheet.values) for sheet in openpyxl.load_workbook(tmp_path / "a.xlsx")] == sheets


def test_the_csv_for_excel_is_the_usual_one_after_a_byte_order_mark(tmp_path):
    answer(ODD).write(tmp_path / "plain.csv")
    answer(ODD).write(tmp_path / "excel.csv", "excel-csv")
    assert (tmp_path / "plain.csv").read_bytes().startswith("a,b\r\nMalmö,1.5\r\n".encode())
    assert (tmp_path / "excel.csv").read_bytes() == b"\xef\xbb\xbf" + (tmp_path / "plain.csv").read_bytes()


def test_a_workbook_needs_a_file(cli, data, tmp_path):
    arguments = "query", data / "cgmes3" / "clean", "--named", "substations"
    assert cli(*arguments, "-f", "xlsx") == (2, "", "cimgraph: error: a workbook needs a file; add -o answer.xlsx\n")
    assert cli(*arguments, "-o", tmp_path / "s.xlsx").status == 0
    assert openpyxl.load_workbook(tmp_path / "s.xlsx").active.max_row == 1 + 5
    with pytest.raises(InputError, match="write it to a file"):
        answer(ODD).serialize("xlsx")

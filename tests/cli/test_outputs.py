"""An output is what its name says, and a failed write is one line."""

import csv
import io
import json
import subprocess
import sys

import pytest

import cimgraph
from tests.support.editing import Copy, put

ASK = "-q", "ASK {}"


@pytest.mark.parametrize(
    ("arguments", "name"),
    [
        (("validate", "MODEL", "-o"), "report.pdf"),
        (("validate", "MODEL", "-f", "html", "-o"), "report.docx"),
        (("validate", "MODEL", "-f", "csv", "-o"), "report.xlsx"),
        (("query", "MODEL", *ASK, "-o"), "lines.html"),
        (("query", "MODEL", *ASK, "-o"), "lines.XLS"),
        (("topology", "MODEL", "-o"), "net.png"),
        (("topology", "MODEL", "-f", "svg", "-o"), "net.png"),
        (("topology", "MODEL", "--write-tp"), "tp.zip"),
        (("info", "MODEL", "-o"), "info.csv"),
        (("rules", "-o"), "rules.xlsx"),
        (("export", "MODEL", "-o"), "model.png"),
        (("export", "MODEL", "-f", "turtle", "-o"), "model.gz"),
        (("export", "MODEL", "-f", "geojson", "-o"), "model.shp"),
        (("diff", "MODEL", "MODEL", "-o"), "changes.pdf"),
        (("shapes", "--family", "cgmes3", "-o"), "shapes.json"),
        (("vocabulary", "--family", "cgmes3", "-o"), "classes.xlsx"),
        (("batch", "MODEL", "-o"), "summary.xlsx"),
        (("workspace", "list", "MODEL", "-o"), "list.html"),
    ],
)
def test_a_misleading_suffix_is_refused_before_the_model_is_read(cli, tmp_path, arguments, name):
    status, out, error = cli(*arguments, tmp_path / name)
    assert (status, out, list(tmp_path.iterdir())) == (2, "", [])
    assert error.startswith(f"cimgraph: error: {tmp_path / name}: ")
    assert "cannot write ." in error or "this suffix means xlsx" in error


def test_the_suffix_chooses_the_format_unless_one_is_named(cli, data, tmp_path):
    clean = data / "cgmes3" / "clean"
    cli("info", clean, "-o", tmp_path / "info.json")
    cli("rules", "datatype", "-o", tmp_path / "rules.json")
    cli("info", clean, "-f", "json", "-o", tmp_path / "info.yaml")
    cli("info", clean, "-o", tmp_path / "info.log")
    assert json.loads((tmp_path / "rules.json").read_bytes())[0]["id"] == "datatype"
    assert json.loads((tmp_path / "info.json").read_bytes()) == json.loads((tmp_path / "info.yaml").read_bytes())
    assert (tmp_path / "info.log").read_text(encoding="utf-8") == cli("info", clean).out


def test_the_python_api_refuses_too_and_writes_csv_for_excel(data, tmp_path):
    edits = put("Breaker", "Switch.open", "ajar"), put("Breaker", "IdentifiedObject.name", "Łódź")
    model = Copy(data / "cgmes3" / "clean", *edits).model()
    report = model.validate(select="datatype")
    for write in report.write, model.query("ASK {}").write, model.export, model.topology().write:
        with pytest.raises(cimgraph.InputError, match=r"cannot write \.png"):
            write(tmp_path / "picture.png")
    report.write(tmp_path / "plain.csv")
    report.write(tmp_path / "excel.csv", "excel-csv")
    plain = (tmp_path / "plain.csv").read_bytes()
    assert (tmp_path / "excel.csv").read_bytes() == b"\xef\xbb\xbf" + plain
    assert [row["name"] for row in csv.DictReader(io.StringIO(plain.decode()))] == ["Łódź"]


FULL_DISK = """
import gc, resource, sys
from cimgraph.cli.main import main
model, folder, *formats = sys.argv[1:]
validate = ["validate", model, "--select", "datatype,452-id-*", "-o", folder + "/out"]
query = ["query", model, "-q", "SELECT * { ?s ?p ?o }", "-o", folder + "/out.xlsx"]
runs = [(100, [*validate, "-f", each]) for each in formats] + [(3000, [*validate, "-f", "xlsx"]), (3000, query)]
for size, arguments in runs:
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, resource.RLIM_INFINITY))
    print(main(arguments))
    gc.collect()
"""


@pytest.mark.skipif(sys.platform == "win32", reason="a limit on the size of files stands in for the full disk")
def test_a_full_disk_is_one_line_and_keeps_the_old_file(data, tmp_path):
    formats = "text", "json", "csv", "excel-csv", "turtle", "html", "xlsx", "sarif", "junit"
    (tmp_path / "out").write_text("old")
    command = [sys.executable, "-B", "-c", FULL_DISK, data / "cgmes3" / "faulty", tmp_path, *formats]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.stdout.split() == ["2"] * (len(formats) + 2), done.stderr
    lines = done.stderr.splitlines()
    assert [line for line in lines if not line.startswith("cimgraph: error: ") or "cannot write" not in line] == []
    assert len(lines) == len(formats) + 2
    assert [(each.name, each.read_text()) for each in tmp_path.iterdir()] == [("out", "old")]

import pytest

from cimgraph.errors import InputError
from tests.support.cimxml import cimxml, read_paths, zipped

ONE, TWO = (cimxml(f'<cim:Bay rdf:ID="{name}"/>') for name in "ab")


def test_nested_zips_with_litter(tmp_path):
    members = {
        "inner/EQ.ZIP": zipped({"EQ.XML": ONE}),
        "SSH.xml": TWO,
        "copy of SSH.xml": TWO,
        "readme.txt": "hello",
        "manifest.xml": "<files/>",
        "__MACOSX/._SSH.xml": b"\0\5\26\7",
    }
    (tmp_path / "model.zip").write_bytes(zipped(members))
    documents, skipped = read_paths([tmp_path])
    prefix = f"{tmp_path.as_posix()}/model.zip/"
    assert [each.file.removeprefix(prefix) for each in documents] == ["SSH.xml", "inner/EQ.ZIP/EQ.XML"]
    assert sorted(each.file.removeprefix(prefix) for each in skipped) == [
        "copy of SSH.xml",
        "manifest.xml",
        "readme.txt",
    ]


def test_a_named_file_may_have_any_suffix(tmp_path):
    (tmp_path / "EQ.txt").write_text(ONE)
    (tmp_path / "download").write_bytes(zipped({"SSH.xml": TWO}))
    assert len(read_paths([tmp_path / "EQ.txt", tmp_path / "download"])[0]) == 2


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("model.zip", zipped({"EQ.xml": ONE})[:-30], "model.zip: the zip is damaged"),
        ("model.zip", zipped({"readme.txt": "hello"}), "no CIMXML document found"),
        ("model.zip", zipped({"EQ.xml": ONE, "SSH.xml": TWO[:-5]}), r"model.zip/SSH.xml:4: not well-formed"),
        ("absent.xml", None, "absent.xml: cannot read"),
    ],
)
def test_unusable_input(tmp_path, name, content, cause):
    if content:
        (tmp_path / name).write_bytes(content)
    with pytest.raises(InputError, match=cause):
        read_paths([tmp_path / name])

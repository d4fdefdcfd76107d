"""Which cases a folder holds."""

import re
import shutil
import zipfile

import pytest

from cimgraph.batch.intake import find_deliveries, is_unchecked_model
from cimgraph.cimxml.parser import Parser
from tests.support.intake import CLEAN, DATA, day, edit, gathered, resent, retimed


def found(folder):
    deliveries, _ = find_deliveries(folder, excluded=folder / "out")
    return {each.case.name: {file[len(folder.as_posix()) + 1 :] for file in each.case.files} for each in deliveries}


def zipped(path, *files):
    path.parent.mkdir(exist_ok=True)
    with zipfile.ZipFile(path, "w") as archive:
        for file in files:
            archive.write(file, file.name)


def under(prefix, files):
    return {prefix + file.name for file in files}


@pytest.fixture(scope="module")
def hours(tmp_path_factory):
    """The lasting documents, and the states of each of two hours."""
    folder = day(tmp_path_factory.mktemp("day"), 2)
    return [sorted(folder.glob(pattern)) for pattern in ("[a-z]*", "00_*", "01_*")]


def test_a_folder_or_zip_for_each_case(tmp_path, hours):
    lasting, first, second = hours
    gathered(tmp_path / "ten", *lasting, *first)
    zipped(tmp_path / "eleven.zip", *lasting, *second)
    assert found(tmp_path) == {"ten": under("ten/", lasting + first), "eleven": under("eleven.zip/", lasting + second)}


@pytest.mark.parametrize("place", ["", "shared/"])
def test_shared_equipment_and_boundary(tmp_path, hours, place):
    lasting, first, second = hours
    gathered(tmp_path / place, *lasting)
    gathered(tmp_path / "ten", *first)
    zipped(tmp_path / "eleven.zip", *second)
    shared = under(place, lasting)
    assert found(tmp_path) == {"ten": shared | under("ten/", first), "eleven": shared | under("eleven.zip/", second)}


def test_a_zip_for_each_document(tmp_path, hours):
    for file in (file for files in hours for file in files):
        zipped(tmp_path / f"{file.stem}.zip", file)
    assert {name: len(files) for name, files in found(tmp_path).items()} == {"20260114T1030Z": 11, "20260114T1130Z": 11}


def test_authorities_in_their_own_folders_merge_by_hour(tmp_path, hours):
    for name in "nordheim", "estravia", "boundary":
        gathered(tmp_path / name, *(file for files in hours for file in files if name in file.name))
    cases = found(tmp_path)
    assert {name: len(files) for name, files in cases.items()} == {"20260114T1030Z": 9, "20260114T1130Z": 9}
    assert {"nordheim/01_nordheim_SSH.xml", "estravia/01_estravia_SSH.xml"} < cases["20260114T1130Z"]


@pytest.mark.parametrize("is_supplied", [True, False])
def test_authorities_on_different_boundaries_are_still_one_case(tmp_path, is_supplied):
    for name in "nordheim", "estravia", "boundary":
        gathered(tmp_path / name, *CLEAN.glob(f"{name}*"))
    other = resent(CLEAN / "boundary_EQBD.xml", tmp_path / "boundary/next.xml")
    model = re.search('FullModel rdf:about="([^"]+)', other.read_text(encoding="utf-8"))[1]
    edit(tmp_path / "nordheim/nordheim_EQ.xml", r'(?<=DependentOn rdf:resource=")[^"]+', model)
    if not is_supplied:
        other.unlink()
    assert list(found(tmp_path).values()) == [{f"{path.parent.name}/{path.name}" for path in tmp_path.glob("*/*")}]


def test_an_empty_zip_or_another_archive_is_not_passed_over(tmp_path):
    gathered(tmp_path / "ten", *CLEAN.iterdir())
    zipped(tmp_path / "eleven.zip")
    (tmp_path / "twelve.7z").touch()
    deliveries, skipped = find_deliveries(tmp_path, excluded=tmp_path / "out")
    assert {each.case.name: bool(each.fault) for each in deliveries} == {"ten": False, "eleven": True}
    assert list(map(is_unchecked_model, skipped)) == [True]


@pytest.mark.parametrize("absent", ["boundary_EQBD.xml", "estravia_SSH.xml", "assembled_SV.xml", "nordheim_EQ.xml"])
def test_a_delivery_does_not_borrow_what_it_lacks_from_its_twin(tmp_path, absent):
    whole, lacking = list(CLEAN.iterdir()), [file for file in CLEAN.iterdir() if file.name != absent]
    gathered(tmp_path / "a", *lacking)
    gathered(tmp_path / "b", *whole)
    assert found(tmp_path) == {"a": under("a/", lacking), "b": under("b/", whole)}


def test_unrelated_models_stay_apart(tmp_path):
    for folder in DATA.glob("*/clean"):
        shutil.copytree(folder, tmp_path / folder.parent.name)
    assert found(tmp_path) == {each.name: under(f"{each.name}/", each.iterdir()) for each in tmp_path.iterdir()}


@pytest.mark.parametrize("family", ["cgmes2", "cgmes3", "profile1", "distribution"])
def test_the_corpus_as_an_intake(shared, family):
    folder = shared / "models" / family
    cases = found(folder)
    assert set(cases) == {path.stem for path in folder.iterdir()}
    assert all(file.startswith(name) for name, files in cases.items() for file in files)


def test_headerless_cases_share_a_boundary(tmp_path):
    source = DATA / "entsoe-profile1" / "clean"
    own = list(source.glob("[!b]*"))
    gathered(tmp_path, source / "boundary_BD.xml")
    for name in "ab":
        gathered(tmp_path / name, *own)
    assert found(tmp_path) == {name: under(f"{name}/", own) | {"boundary_BD.xml"} for name in "ab"}


def test_headerless_hours_share_the_equipment_above_them(tmp_path):
    source = DATA / "entsoe-profile1" / "clean"
    states = [*source.glob("*_TP.xml"), *source.glob("*_SV.xml")]
    lasting = set(source.iterdir()).difference(states)
    gathered(tmp_path, *lasting)
    for name in "ab":
        gathered(tmp_path / name, *states)
    assert found(tmp_path) == {name: under(f"{name}/", states) | under("", lasting) for name in "ab"}


def test_equipment_that_lacks_its_state_joins_the_case_of_its_own_hour(tmp_path):
    day(tmp_path / "day", 2)
    intake = gathered(tmp_path / "in", *tmp_path.glob("day/[ben]*_EQ*"), *tmp_path.glob("day/*_SSH.xml"))
    (intake / "01_nordheim_SSH.xml").unlink()
    retimed(resent(intake / "nordheim_EQ.xml", intake / "01_nordheim_EQ.xml"), "2026-01-14T11:30:00Z")
    assert {name: files & {"nordheim_EQ.xml", "01_nordheim_EQ.xml"} for name, files in found(intake).items()} == {
        "20260114T1030Z": {"nordheim_EQ.xml"},
        "20260114T1130Z": {"01_nordheim_EQ.xml"},
    }


def test_only_the_start_of_each_file_is_read(tmp_path, monkeypatch):
    parsed, parse = [], Parser.parse

    def counting(self, chunks):
        parse(self, (parsed.append(len(chunk)) or chunk for chunk in chunks))

    monkeypatch.setattr(Parser, "parse", counting)
    assert len(found(day(tmp_path, 10))) == 10
    assert (len(parsed), max(parsed)) == (47, 4096)

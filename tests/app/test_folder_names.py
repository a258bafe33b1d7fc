"""Which names the app's folder accepts, lists and saves under."""

import pytest

from tankcheck.app.folder import NEW_FILE, TANK_FILES, ChangedError, Folder, OutsideError, safe_stem


@pytest.fixture
def root(tmp_path):
    path = tmp_path / "tanks"
    path.mkdir()
    return path.resolve()


def make_files(root, *names):
    for name in names:
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text("tank: T\n")


@pytest.mark.parametrize("name", ["T-1.yaml", "north/T 1.YML", "console.yaml", "x" * 244 + ".yaml"])
def test_an_ordinary_name_leads_into_the_folder(root, name):
    assert Folder(root).path(name, TANK_FILES) == root / name


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("", "not a file inside"),
        ("../T.yaml", "not a file inside"),
        ("/T.yaml", "not a file inside"),
        ("north//T.yaml", "not a file inside"),
        ("north/.hidden/T.yaml", "not a file inside"),
        ("C:T.yaml", "not a file inside"),
        ("north/COM1.yaml", "not a file inside"),
        ("x" * 245 + ".yaml", "not a file inside"),
        ("é" * 123 + ".yaml", "not a file inside"),
        ("pack.yaml", "belongs to a pack"),
        ("ours/shell.yaml", "belongs to a pack"),
        ("letterhead/wording.yaml", "belongs to a pack or a template"),
        ("T.txt", "must end in"),
        ("folder.yaml", "not an ordinary file"),
    ],
)
def test_any_other_name_is_refused_with_its_cause(root, name, cause):
    make_files(root, "ours/pack.yml", "folder.yaml/T.yaml")
    with pytest.raises(OutsideError, match=cause):
        Folder(root, reserved=[root / "letterhead"]).path(name, TANK_FILES)


def test_a_pack_at_or_above_the_root_leaves_the_tanks_within_reach(root):
    make_files(root, "pack.yaml", "T.yaml")
    assert Folder(root, reserved=[root, root.parent]).files(TANK_FILES) == ["T.yaml"]


def test_the_list_is_in_natural_order_and_holds_only_tank_files(root):
    make_files(root, "T-10.yaml", "t-2.yaml", "a/b/c/deep.yaml")
    make_files(root, "a/b/c/d/too deep.yaml", ".git/x.yaml", "r.csv", "r.csv.map.yaml", "~$T.yaml")
    assert Folder(root).files(TANK_FILES) == ["a/b/c/deep.yaml", "t-2.yaml", "T-10.yaml"]


def test_a_free_name_counts_past_those_that_are_taken(root):
    make_files(root, "T.yaml", "T (2).yaml")
    assert Folder(root).free_name("T", ".yaml") == "T (3).yaml"
    assert Folder(root).free_name("U", ".yaml") == "U.yaml"


def test_a_save_replaces_only_the_version_that_was_opened(root):
    folder = Folder(root)
    first = folder.save("T.yaml", b"one", NEW_FILE)
    folder.save("T.yaml", b"two", first)
    for stale in (first, NEW_FILE):
        with pytest.raises(ChangedError):
            folder.save("T.yaml", b"three", stale)
    assert {path.name: path.read_bytes() for path in root.iterdir()} == {"T.yaml": b"two"}


@pytest.mark.parametrize(
    ("name", "stem"), [("T/101: north", "T-101- north"), (" .. ", "tank"), ("NUL", "tank NUL"), ("x" * 99, "x" * 80)]
)
def test_a_tanks_name_becomes_one_that_any_system_takes(name, stem):
    assert safe_stem(name) == stem

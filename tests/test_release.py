"""The sdist, and the wheel built from it, hold everything and work away from the checkout."""

import os
import shutil
import subprocess
import sys
import zipfile

import pytest
from pypdf import PdfReader


@pytest.fixture(scope="module")
def wheel(repository, tmp_path_factory):
    folder = tmp_path_factory.mktemp("release")
    leftovers = shutil.ignore_patterns(".*", "__pycache__", "*.egg-info", "build", "dist")
    shutil.copytree(repository, folder / "source", ignore=leftovers)
    # With neither --sdist nor --wheel, the wheel is built from the sdist, so it shows what both hold.
    command = [sys.executable, "-m", "build", "--no-isolation", "--outdir", folder, folder / "source"]
    built = subprocess.run(command, capture_output=True, text=True, cwd=folder)
    assert built.returncode == 0, built.stdout + built.stderr
    return next(folder.glob("*.whl"))


def test_the_wheel_holds_the_data_and_the_licences_and_no_tests(wheel, repository):
    with zipfile.ZipFile(wheel) as archive:
        names = set(archive.namelist())
    data = [file for name in ("provisions", "templates") for file in (repository / name).rglob("*") if file.is_file()]
    assert {f"clausebook/{file.relative_to(repository).as_posix()}" for file in data} <= names
    assert {"LICENSE", "NOTICE.md"} <= {name.rpartition("/")[2] for name in names}
    assert not [name for name in names if name.startswith(("clausebook/tests", "clausebook/benchmarks"))]


def test_the_wheel_writes_a_chinese_book_with_no_pango_and_no_home_to_write_in(wheel, tmp_path):
    site, work, home = tmp_path / "site", tmp_path / "工程 1", tmp_path / "home"
    work.mkdir()
    home.touch()  # a file, since a read-only folder does not stop root
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(site)
    (site / "weasyprint.py").write_text("raise OSError('cannot load library libpango')")
    kept = {key: value for key, value in os.environ.items() if not key.startswith(("CLAUSEBOOK", "XDG_"))}
    environment = kept | {"PYTHONPATH": str(site), "HOME": str(home)}

    def python(*arguments):
        done = subprocess.run([sys.executable, *arguments], cwd=work, env=environment, capture_output=True)
        assert done.returncode == 0, done.stderr.decode()
        return done.stdout.decode()

    assert python("-c", "import clausebook; print(clausebook.__file__)").startswith(str(site))
    python("-m", "clausebook", "init", "first.yaml")
    python("-m", "clausebook", "report", "first.yaml", "--lang", "zh-TW")
    assert "計算書" in PdfReader(work / "first.pdf").pages[0].extract_text()

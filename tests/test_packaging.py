"""What pyproject.toml ships is what the folders hold."""

import tomllib

import pytest

NOT_SHIPPED = {"benchmarks", "build", "dist", "docs", "examples", "scripts", "tests"}


@pytest.fixture(scope="module")
def settings(repository):
    return tomllib.loads((repository / "pyproject.toml").read_text(encoding="utf-8"))["tool"]["setuptools"]


@pytest.fixture(scope="module")
def files(repository):
    """Every file in the folders that make up the package."""
    folders = [path for path in repository.iterdir() if path.is_dir() and path.name not in NOT_SHIPPED]
    folders = [path for path in folders if "." not in path.name]
    found = [file.relative_to(repository) for folder in folders for file in folder.rglob("[!.]*") if file.is_file()]
    return [file for file in found if "__pycache__" not in file.parts]


def test_the_package_list_matches_the_folders(settings, files):
    folders = {".".join(("clausebook", *file.parent.parts)) for file in files if file.suffix == ".py"}
    assert set(settings["packages"]) == folders | {"clausebook"}


def test_every_data_file_is_shipped(settings, files, repository):
    patterns = settings["package-data"]["clausebook"]
    shipped = {file.relative_to(repository) for pattern in patterns for file in repository.glob(pattern)}
    assert {file for file in files if file.suffix != ".py"} - shipped == set()

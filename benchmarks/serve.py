"""The time from an edit on the local page to new ratios for one column, against a cold `check` of that column."""

import itertools
import json
import tempfile
from collections.abc import Iterator
from pathlib import Path

import yaml

from clausebook.web import create_app
from clausebook.web.edits import add_member

from .harness import CLAUSEBOOK, Ratio, cpu_seconds, run_command


def measure() -> Iterator[Ratio]:
    data, (_, name) = add_member({"clausebook": "1"}, "column")
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "column.yaml"
        file.write_text(yaml.safe_dump(data, sort_keys=False), encoding="utf-8")
        client = create_app(file).test_client()
        state = {"draft": json.dumps({"text": file.read_text(encoding="utf-8"), "data": data}), "language": "en"}
        # Every edit is to a value not seen before, so that nothing it changes is answered from a cache.
        steps = (step / 100 for step in itertools.count(1))

        def edit(path: list[str], value: str) -> None:
            change = {"edits": [{"action": "set", "path": path, "value": value}]}
            answer = client.post("/view", json=state | change, headers={"Origin": "http://localhost"}).json
            if not answer or answer["problems"] or "result" not in answer["panes"]:
                raise RuntimeError(f"The edit gave no ratios: {answer}")

        def flange() -> None:
            edit(
                ["sections", data["members"][name]["section"], "steel", "shape"], f"BH500x300x16x{25 + next(steps):.2f}"
            )

        def load() -> None:
            edit(["members", str(name), "loads", "U1", "P"], f"{500 + next(steps):.2f} tf")

        load()
        cold = run_command([*CLAUSEBOOK, "check", file], repeats=3).cpu_seconds
        for what, work in (("a flange", flange), ("a load", load)):
            yield Ratio(f"new ratios after an edit to {what}", cpu_seconds(work, calls=3), "a cold check", cold, 0.1)

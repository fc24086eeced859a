"""A project in a folder of its own, and a stand-in for the page that speaks to the application without a socket."""

import json
import re
from html import unescape

import pytest

from clausebook.web import create_app

PROJECT = """\
# The design guide's beam.
clausebook: 1
project: {title: Guide, language: en, units: kgf-cm}
sections:
  S1:   # as on sheet S-201
    type: encased
    width: 50 cm    # set by the architect
    depth: 80 cm
    concrete: {fc: 280 kgf/cm2}
    steel: {shape: H512x202x12x22, Fy: 3500 kgf/cm2}
    bars:
      Fy: 4200 kgf/cm2
      rows:
      - {bar: D32, from_top: 12 cm, from_side: [7 cm, 14 cm]}
      - {bar: D32, from_bottom: 12 cm, from_side: [7 cm, 14 cm]}
    hoops: {bar: D10, legs: 2, spacing: 15 cm, cover: 4 cm, Fy: 4200 kgf/cm2}
members:
  G1:
    type: beam
    section: S1
    code: tw-src-2011
    given: {d: 73 cm}
    loads:
      1.2D+1.6L: {Mx: 150 tf-m, Vy: 96.5 tf}
"""
TABLE = """\
Story,Column,Load,Loc,P,V2,V3,T,M2,M3
2F,C1,COMB1,0,-300,10,0,0,5,40
1F,C1,COMB1,0,-5000,10,0,0,5,40
"""


class Visitor:
    """Holds the draft between requests, as the page does."""

    origin = "http://localhost"

    def __init__(self, file):
        self.client = create_app(file).test_client()
        page = self.client.get("/").text
        draft, self.stamp = (unescape(re.search(f'data-{name}="(.*?)"', page)[1]) for name in ("draft", "stamp"))
        self.state = {"draft": draft, "language": "en"}

    def post(self, path, **more):
        return self.client.post(path, data=json.dumps(self.state | more), headers={"Origin": self.origin})

    def view(self, **more):
        response = self.post("/view", **{"reshape": True, **more})
        assert response.status_code == 200, response.text
        self.state |= {"draft": response.json["draft"], "view": response.json["view"]}
        return response.json

    def edit(self, action, *path, value=""):
        return self.view(edits=[{"action": action, "path": path, "value": value}])

    def upload(self, name, content):
        return self.client.post("/upload", query_string={"name": name}, data=content, headers={"Origin": self.origin})

    @property
    def data(self):
        return json.loads(self.state["draft"])["data"]


@pytest.fixture
def project(tmp_path):
    path = tmp_path / "job" / "guide.yaml"
    path.parent.mkdir()
    path.write_text(PROJECT, encoding="utf-8")
    return path


@pytest.fixture
def table(tmp_path):
    path = tmp_path / "forces.csv"
    path.write_text(TABLE, encoding="utf-8")
    return path


@pytest.fixture
def visit():
    return Visitor


@pytest.fixture
def visitor(project):
    return Visitor(project)

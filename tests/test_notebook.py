"""The shipped notebook runs, and shows what it says that it shows."""

import nbformat
from nbclient import NotebookClient


def test_the_notebook_runs(repository, tmp_path):
    notebook = nbformat.read(repository / "examples/notebook.ipynb", as_version=4)
    NotebookClient(notebook, timeout=600, resources={"metadata": {"path": tmp_path}}).execute()
    verdict, steps, frame, equation, clause = (cell.outputs[-1] for cell in notebook.cells if cell.cell_type == "code")
    assert verdict.text == "pass shear-rc 0.961\n"  # worked apart from the product
    assert "<svg" in steps.data["text/html"] and "5.5-13" in steps.data["text/html"]
    assert "G1@25" in frame.data["text/plain"] and "fail" in frame.data["text/plain"]
    assert equation.text == "Eq(V_nc, 0.166*b*d*sqrt(f_c))\n".replace("sqrt(f_c)", "f_c**0.5")  # 0.53 √0.0980665
    assert "混凝土之剪力強度" in clause.data["text/html"]

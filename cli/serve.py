"""`clausebook serve`."""

import threading
import webbrowser
from pathlib import Path

import click

from ..files import InputError, Place, Problem
from ..rules import Language
from . import _options as options

USUAL_PORT = 8750


@click.command("serve")
@click.argument("file", type=options.PATH, required=False)
@click.option("--port", type=click.IntRange(0, 65535), help=f"If left out, {USUAL_PORT}, or else any that is free.")
@click.option("--open/--no-open", "open_browser", default=True, help="Open the page in the browser.")
@options.language
def command(file: Path | None, port: int | None, open_browser: bool, lang: Language | None) -> None:
    """Work on a project in the browser, on this machine only.

    A FILE that does not exist is made on saving. With none, a new project starts in the current folder.
    """
    from ..web import create_app, local_server
    from ..web.folder import Folder, numbered

    file = file or next(path for path in numbered(Path("project.yaml")) if not path.exists())
    if not file.resolve().parent.is_dir():
        raise InputError(Problem(Place(str(file)), "Its folder does not exist.", "Check the name, or make the folder."))
    Folder(file).read()  # A file that cannot be read is told here, and not in the browser.
    app = create_app(file, lang)
    try:
        server = local_server(app, USUAL_PORT if port is None else port)
    except OSError as error:
        if port is not None:
            cause = f"It cannot be used: {str(error.strerror).partition(' (')[0]}."
            raise InputError(Problem(Place(f"port {port}"), cause, "Give another, or leave --port out.")) from None
        server = local_server(app, 0)
    address = f"http://{server.host}:{server.port}/"
    click.echo(address)
    options.note([f"Serving {file}. Press Ctrl-C to stop."])
    if open_browser:
        # A text browser would hold this thread, and with it the server that it waits for.
        threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
    server.serve_forever()

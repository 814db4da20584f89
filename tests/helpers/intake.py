"""Archives, and a loopback server that publishes them, for the tests of loading."""

import io
import tarfile
import threading
import zipfile
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

from lexgraph import LexgraphError


def members(folder, under=""):
    """The content of each file in a folder, by its path in an archive."""
    files = sorted(file for file in folder.rglob("*") if file.is_file())
    return {under + file.relative_to(folder).as_posix(): file.read_bytes() for file in files}


def packed(name, contents):
    """The bytes of an archive of the kind that `name` tells."""
    out = io.BytesIO()
    if name.lower().endswith(".zip"):
        with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
            for path, content in contents.items():
                archive.writestr(path, content)
    else:
        compression = {"tar": "", "tgz": "gz"}.get(ending := name.rpartition(".")[2], ending)
        with tarfile.open(fileobj=out, mode=f"w:{compression}") as archive:
            for path, content in contents.items():
                info = tarfile.TarInfo(path)
                info.size = len(content)
                archive.addfile(info, io.BytesIO(content))
    return out.getvalue()


def pack(path, contents):
    return put(path, packed(path.name, contents))


def put(path, content):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content)
    return path


def spread(folder, contents):
    for path, content in contents.items():
        put(folder / path, content)
    return folder


def edit(file, old, new):
    content = file.read_bytes()
    assert old in content
    file.write_bytes(content.replace(old, new, 1))
    return content[: content.index(old)].count(b"\n") + 1


def refusal(load, *sources, kind=LexgraphError, **options):
    with pytest.raises(kind) as raised:
        load(*sources, **options)
    return str(raised.value)


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        name = self.path.rpartition("/")[2]
        self.server.asked.append(self.path)
        body = self.server.files.get(name)
        fault = self.server.faults[name].pop(0) if self.server.faults.get(name) else None
        if fault == "silent":
            self.server.stopping.wait()
            return
        if body is None or isinstance(fault, int):
            self.send_error(fault or 404)
            return
        self.send_response(200)
        if fault != "unmeasured":
            self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body[: len(body) // 2] if fault else body)
        if fault == "stalled":
            self.server.stalled.set()
            self.server.stopping.wait()

    def log_message(self, *_):
        pass


@contextmanager
def serving(files):
    """A server of `files`, by name. `faults[name]` lists what goes wrong in the next requests for one."""
    with ThreadingHTTPServer(("127.0.0.1", 0), _Handler) as server:
        server.files, server.faults, server.asked = dict(files), {}, []
        server.stopping, server.stalled = threading.Event(), threading.Event()
        server.url = f"http://127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield server
        finally:
            server.stopping.set()
            server.shutdown()

"""Downloading into the cache, with pooch."""

import logging
import os
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import orjson

from lexgraph.schema import limits
from lexgraph.schema.errors import LexgraphError, SourceError

from ..building.reading import text
from ..progress import Progress
from . import archives, cache
from .catalogue import Address, Entry
from .search import is_web_page

_TIMEOUTS = (4, 20)  # seconds: to connect, and between bytes
_RETRIES = 2
_PIECE = 2**16
_WORTH_RETRYING = (408, 429, 500, 502, 503, 504)
_CREDENTIALS = re.compile(r"(?<=://)[^/@\s]*@")


class DownloadError(SourceError):
    """No address gave the file."""

    def __init__(self, message: str, *, offline: bool = False) -> None:
        super().__init__(message)
        self.offline = offline
        """No server answered at all."""


def cached(entry: Entry) -> list[Path] | None:
    """A resource's files, if all were downloaded before and are unchanged."""
    files = [file for addresses in entry.files if (file := _cached(entry, addresses))]
    return files if len(files) == len(entry.files) else None


def download(entry: Entry, progress: Progress) -> list[Path]:
    """A resource's files, from the first address of each that gives it whole."""
    return [_cached(entry, addresses) or _first(entry, addresses, progress) for addresses in entry.files]


def _cached(entry: Entry, addresses: Sequence[Address]) -> Path | None:
    files = (cache.folder() / entry.name / address.file_name for address in addresses)
    return next(filter(cache.is_intact, files), None)


def _first(entry: Entry, addresses: Sequence[Address], progress: Progress) -> Path:
    mirror = os.environ.get("LEXGRAPH_MIRROR", "").rstrip("/")
    if mirror and not mirror.lower().startswith(("http://", "https://")):
        raise SourceError("LEXGRAPH_MIRROR must begin with http:// or https://. Load a folder by its path.")
    failures, offline = {}, True
    for address in addresses:
        url = f"{mirror}/{address.file_name}" if mirror else address.url
        shown = _CREDENTIALS.sub("", url)
        progress.say(f"Downloading {entry.title} from {shown} (licence: {entry.license})")
        try:
            return _fetch(url, address, entry, progress)
        except DownloadError as error:
            failures[shown], offline = str(error), offline and error.offline
    raise DownloadError("; ".join(f"{url}: {why}" for url, why in failures.items()), offline=offline)


def _fetch(url: str, address: Address, entry: Entry, progress: Progress) -> Path:
    import pooch
    import requests

    folder, name = cache.folder() / entry.name, address.file_name
    file = folder / name
    store = pooch.Pooch(folder, "", {name: address.checksum}, {name: url}, retry_if_failed=_RETRIES)
    logger = pooch.get_logger()
    logger.addFilter(_silence)  # it would print what `progress` has said already
    try:
        folder.mkdir(parents=True, exist_ok=True)
        if not address.checksum:  # pooch would trust whatever is there
            file.unlink(missing_ok=True)
        store.fetch(name, downloader=_Transfer(address, f"Downloading {entry.name}", progress))
        cache.write_receipt(file)
    except requests.HTTPError as error:
        raise DownloadError(_status(error.response)) from None
    except requests.RequestException:
        raise DownloadError("the transfer broke off") from None
    except ValueError as error:
        raise DownloadError("its checksum is wrong" if "hash" in str(error) else str(error)) from None
    except OSError as error:
        raise SourceError(
            f"Cannot keep a download in {folder}: {error.strerror or error}. Set LEXGRAPH_CACHE to a folder "
            "that is writable and has room."
        ) from None
    finally:
        logger.removeFilter(_silence)
    return file


def _silence(record: logging.LogRecord) -> bool:
    return False


def _status(response: Any) -> str:
    return f"the server answered {response.status_code} {response.reason}".strip()


class _Transfer:
    """pooch's downloader, and its progress bar. pooch retries what `requests` raises, and a ValueError."""

    def __init__(self, address: Address, title: str, progress: Progress) -> None:
        self.total: int | None = None
        self._address = address
        self._progress = progress
        self._title = title
        self._received = 0
        self._ended = False

    def __call__(self, url: str, output: str, store: Any) -> None:
        import pooch
        import requests

        self.total, self._received, self._ended = None, 0, False
        # Without "identity" a server may send a .gz as an encoding, which would be undone on the way.
        transfer = pooch.HTTPDownloader(
            self, _PIECE, timeout=_TIMEOUTS, headers={"Accept-Encoding": "identity"}
        )
        try:
            transfer(url, output, store)
        except requests.HTTPError as error:
            if error.response is not None and error.response.status_code in _WORTH_RETRYING:
                raise
            raise DownloadError(_status(error.response)) from None
        except requests.RequestException as error:
            if self.total is not None or "Connection aborted" in str(error):
                raise
            raise DownloadError(_unreachable(error), offline=True) from None
        if not self._address.checksum:
            _verify(Path(output), self._address.file_name)

    def update(self, size: int) -> None:
        if self._ended:
            return
        if not self._received:
            self._progress.expect(self._title, self.total or 0)
        self._received += size
        if self._received > limits.UNPACKED_SIZE:
            raise DownloadError(f"it passes the limit of {limits.UNPACKED_SIZE / 2**30:g} GiB")
        self._progress.advance(self._title, size)

    def close(self) -> None:
        self._ended = True

    reset = close  # pooch resets a bar at the end, to fill it once more


def _unreachable(error: Exception) -> str:
    from requests import exceptions

    if isinstance(error, exceptions.ProxyError):
        return "the proxy did not let it through"
    if isinstance(error, exceptions.SSLError):
        return "its certificate is not trusted (REQUESTS_CA_BUNDLE names others to trust)"
    return "no answer in time" if isinstance(error, exceptions.Timeout) else "no connection"


def _verify(file: Path, name: str) -> None:
    """With no checksum to go by, see that a file is of the right kind and reaches its end."""
    try:
        if is_web_page(text.head(file)):
            raise DownloadError("it sent a web page, not the data")
        if archives.stem(Path(name)):
            archives.verify(file)
        elif name.endswith(".json"):
            orjson.loads(text.whole_text(file))
        else:
            end = b""
            for chunk in text.chunks(file):
                end = (end + chunk)[-_PIECE:]
            last_line = end.rstrip().rpartition(b"\n")[2].lstrip()
            if not (end.endswith(b"\n") if name.endswith(".tab") else re.search(rb"</[^<]+>$", last_line)):
                raise text.truncated(file)
    except DownloadError:
        raise
    except (LexgraphError, orjson.JSONDecodeError):
        raise ValueError("what it sent is damaged or cut short") from None

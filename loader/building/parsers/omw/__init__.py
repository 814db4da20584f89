"""The Open Multilingual Wordnet's tab files: words and definitions for the synsets of WordNet 3.0."""

from collections import Counter
from collections.abc import Iterator

from ..shared.finding import Folder, Found, Options, job
from ..shared.identity import own_name
from . import header, rows


def find(folder: Folder, options: Options) -> Iterator[Found]:
    files = folder.ending(".tab", ".tsv", ".txt")
    headers = {file: header.of(file, folder.head(file), alone=len(folder.files) == 1) for file in files}
    names = Counter(found.name for found in headers.values() if found)
    for file, found in headers.items():
        if found:
            name = options.name or found.name + f"-{own_name(file)}" * (names[found.name] > 1)
            reading = job(file.name, rows.read, [file], found._replace(name=name), options)
            yield Found(str(file) if options.name else name, file, [reading], [file], is_wordnet=True)

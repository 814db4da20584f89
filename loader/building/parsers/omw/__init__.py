"""The Open Multilingual Wordnet's tab files: words and definitions for the synsets of WordNet 3.0."""

from collections.abc import Iterator

from ..shared.finding import Folder, Found, Options, job
from . import header, rows


def find(folder: Folder, options: Options) -> Iterator[Found]:
    for file in folder.ending(".tab", ".tsv", ".txt"):
        if lexicon := header.lexicon(file, folder.head(file), alone=len(folder.files) == 1):
            reading = job(
                file.name, rows.read, [file], lexicon._replace(name=options.name or lexicon.name), options
            )
            yield Found(lexicon.name, file, [reading], [file], is_wordnet=True)

"""OntoNotes' sense inventories: one file for each word, whose senses are groups of WordNet's."""

from collections.abc import Iterator

from ..shared.finding import Folder, Found, Options, job
from . import build


def find(folder: Folder, options: Options) -> Iterator[Found]:
    files = folder.xml_files("inventory")
    if any(" lemma=" in folder.head(file) for file in files[:20]):
        title = "OntoNotes sense groups"
        claimed = [*files, *folder.ending(".dtd")]
        yield Found(title, folder.path, [job(title, build.read, files, options.name or "ontonotes")], claimed)

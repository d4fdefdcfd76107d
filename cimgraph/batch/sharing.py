"""What a worker keeps from one case for the next: the documents that they share, and what shapes gave on those."""

import threading
from collections.abc import Iterator, Mapping
from contextlib import contextmanager

from cimgraph.cimxml.parsed import ParsedFile
from cimgraph.rdf.dictionary import Dictionary
from cimgraph.shacl.memory import Memory
from cimgraph.validation.engines import memory

_MOST_GROWTH = 3  # the dictionary also keeps the terms of documents that are gone


class Shared:
    def __init__(self) -> None:
        self.files: dict[str, ParsedFile] = {}
        self._memory = Memory()
        self._most_terms = 0

    @contextmanager
    def for_case(self, hashes: Mapping[str, str]) -> Iterator[None]:
        """`hashes` are those of the case's files, by name."""
        self.files = {name: file for name, file in self.files.items() if hashes.get(name) == file.sha256}
        if not self.files or len(Dictionary.current()) > self._most_terms:
            self.files, self._memory, self._most_terms = {}, Memory(), 0
        self._memory.start_next_model()
        token = memory.set(self._memory)
        try:
            yield
        finally:
            memory.reset(token)
        self._most_terms = self._most_terms or _MOST_GROWTH * len(Dictionary.current())


_of_thread = threading.local()


def shared() -> Shared:
    """A Dask worker runs cases in several threads."""
    found: Shared = vars(_of_thread).setdefault("shared", Shared())
    return found

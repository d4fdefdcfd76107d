"""Some documents, and the cases that they form."""

from collections.abc import Iterable, Mapping
from functools import cached_property

from cimgraph.cases.case import Case
from cimgraph.cases.copies import without_copies
from cimgraph.cases.entries import Entry, scan
from cimgraph.cases.grouping import cases_of, group
from cimgraph.cimxml.bases import with_bases_resolved
from cimgraph.cimxml.other_syntaxes.documents import RdfFiles
from cimgraph.cimxml.parsed import ParsedFile
from cimgraph.cimxml.reader import read_sources
from cimgraph.cimxml.sources import Skipped, Source, Unread, digest_of, is_rdf_name
from cimgraph.errors import InputError


class Inputs:
    """Reads no more than headers until `read` is called."""

    def __init__(self, sources: Iterable[Source], skipped: Iterable[Skipped] = (), *, title: str = "") -> None:
        self.sources = list(sources)
        self.skipped = list(skipped)
        self.title = title
        self.rdf_files = RdfFiles()
        self.known_cases: list[Case] | None = None
        self.already_read: dict[str, ParsedFile] | None = None  # by file; what is read joins them
        self.hashes: dict[str, str] = {}  # that a manifest promises, by file

    @cached_property
    def _scanned(self) -> tuple[list[Entry], list[Skipped]]:
        entries, foreign = scan(self.sources, self.rdf_files)
        entries, copies = without_copies(entries)
        return entries, foreign + copies

    @property
    def entries(self) -> list[Entry]:
        """The documents, each once."""
        return self._scanned[0]

    @property
    def passed_over(self) -> list[Skipped]:
        return self.skipped + self._scanned[1]

    @cached_property
    def cases(self) -> list[Case]:
        if self.known_cases:
            return self.known_cases
        if not self.entries:
            raise self.nothing_found()
        return cases_of(group(self.entries))

    def read(self, files: Iterable[str] | None = None) -> tuple[list[ParsedFile], list[Skipped]]:
        """The documents of these names, or all."""
        wanted = None if files is None else set(files)
        sources = [source for source in self.sources if wanted is None or source.name in wanted]
        cimxml = [source for source in sources if not is_rdf_name(source.file)]
        try:
            parsed_files, skipped = read_sources(cimxml, self.already_read)
            if len(cimxml) < len(self.sources if wanted is None else wanted):
                parsed_files += self._read_other_syntaxes(sources, wanted)
                skipped += (each for each in self._scanned[1] if is_rdf_name(each.file)) if wanted is None else ()
        except InputError as error:
            self.verify([error.file or ""])
            raise
        if files is None and not parsed_files:
            raise self.nothing_found()
        self._compare({parsed_file.file: parsed_file.sha256 for parsed_file in parsed_files})
        self.verify(each.file for each in skipped)
        positions = {source.file: position for position, source in enumerate(self.sources)}
        parsed_files.sort(key=lambda parsed_file: positions[parsed_file.source.file])
        return with_bases_resolved(parsed_files), sorted(self.skipped + skipped)

    def _read_other_syntaxes(self, sources: list[Source], wanted: set[str] | None) -> list[ParsedFile]:
        """One file may hold several documents, and only a scan tells their names."""
        if wanted is None or len(sources) < len(wanted):
            sources = [entry.source for entry in self.entries if wanted is None or entry.file in wanted]
        return [each for source in sources if is_rdf_name(source.file) for each in self.rdf_files.documents(source)]

    def verify(self, files: Iterable[str]) -> None:
        """Raise if one of these documents of a workspace is not what was loaded."""
        wanted = self.hashes.keys() & files
        sources = (source for source in self.sources if source.name in wanted)
        self._compare({source.name: _digest_if_readable(source) for source in sources})

    def verify_grouping(self) -> None:
        """Without a workspace's own list of cases, a damaged document could drop out of its case unnoticed."""
        if not self.known_cases:
            self.verify(self.hashes)

    def _compare(self, found: Mapping[str, str]) -> None:
        for file, sha256 in found.items():
            if self.hashes.get(file, sha256) != sha256:
                raise InputError(
                    "the workspace's copy is damaged or gone; load the file again, or remove it", file=file
                )

    def nothing_found(self) -> InputError:
        unread = [f"; {each.file}: {each.reason}" for each in self.passed_over if isinstance(each, Unread)]
        return InputError("no CIMXML document found" + "".join(unread[:3]), file=self.title)


def _digest_if_readable(source: Source) -> str:
    try:
        return digest_of(source)
    except InputError:
        return ""

"""Turning a document's bytes into text, however it was saved."""

import codecs
import hashlib
import re
from collections.abc import Iterator
from typing import IO

from cimgraph.cimxml.parsed import ENCODING_RULE, SYNTAX_RULE, Flaw
from cimgraph.errors import InputError

CHUNK_BYTES = 1 << 20
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (b"<\0\0\0", "utf-32-le"),
    (b"\0\0\0<", "utf-32-be"),
    (b"<\0", "utf-16-le"),
    (b"\0<", "utf-16-be"),
)
_LEAD = r"(?:[ \t\r\n]|<!--.*?-->)"
_DECLARATION = re.compile(rf"{_LEAD}*+<\?xml[^>]*?encoding\s*=\s*[\"']([^\"']*)[\"']".encode(), re.DOTALL)
_LATE_DECLARATION = re.compile(rf"((?:{_LEAD}|\ufeff)++)(<\?xml\s[^>]*>)", re.DOTALL)
_NOT_CODE_PAGES = ("idna", "punycode", "raw-unicode-escape", "unicode-escape", "undefined")
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
# Windows-1252, with Latin-1 for the five bytes that it leaves undefined.
_WESTERN = {byte: bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(0x80, 0x100)}
_STRAY_TO_WESTERN = {0xDC00 + byte: character for byte, character in _WESTERN.items()}


class Decoder:
    """Iterates over the text in chunks. Afterwards `flaws` says what was mended, and `sha256` is the bytes' hash."""

    def __init__(self, stream: IO[bytes], file: str) -> None:
        self._stream = stream
        self._file = file
        self._hash = hashlib.sha256()
        self._lines_passed = 0
        self.flaws: list[Flaw] = []

    @property
    def sha256(self) -> str:
        return self._hash.hexdigest()

    def __iter__(self) -> Iterator[str]:
        chunk = self._stream.read(CHUNK_BYTES)
        encoding = self._encoding_of(chunk)
        decoder = codecs.getincrementaldecoder(encoding)()
        first = True
        while chunk:
            self._hash.update(chunk)
            following = self._stream.read(CHUNK_BYTES)
            try:
                text = decoder.decode(chunk, final=not following)
            except UnicodeDecodeError as error:
                if encoding != "utf-8":
                    line = self._lines_passed + chunk[: error.start].decode(encoding, "ignore").count("\n") + 1
                    raise InputError(f"the text is not valid {encoding}", file=self._file, line=line) from error
                decoder.errors = "surrogateescape"  # only from here on, as searching for stray bytes is slow
                text = decoder.decode(chunk, final=not following)
            if not text.isascii() and (encoding != "utf-8" or decoder.errors != "strict"):
                text = self._mend(text, encoding)
            if first:
                text = self._with_declaration_first(text.lstrip("\ufeff"))
            self._lines_passed += text.count("\n")
            yield text
            chunk, first = following, False

    def _with_declaration_first(self, text: str) -> str:
        """What stood before the XML declaration moves behind it, so that all later lines keep their number."""
        late = _LATE_DECLARATION.match(text)
        if not late:
            return text
        what = "A comment" if "<" in late[1] else "A blank line or space"
        message = f"{what} stands before the XML declaration, so other tools refuse the file; remove it."
        self.flaws.append(Flaw(SYNTAX_RULE, message, 1))
        return late[2] + late[1].replace("\ufeff", "") + text[late.end() :]

    def _encoding_of(self, start: bytes) -> str:
        marked = next((name for mark, name in _MARKS if start.startswith(mark)), None)
        declaration = _DECLARATION.match(start)
        declared = declaration[1].decode("latin-1") if declaration else "utf-8"
        encoding = marked or self._codec(declared)
        if not marked and encoding.startswith(("utf-16", "utf-32")):
            self._note(f"The file declares {declared}, but is not in that encoding; it was read as UTF-8.", 1, declared)
            return "utf-8"
        if encoding != "utf-8":
            name = encoding.upper() if marked else declared
            self._note(f"The file is encoded in {name}; expected UTF-8.", 1, name)
        return encoding

    def _codec(self, declared: str) -> str:
        try:
            name = codecs.lookup(declared).name
            if name not in _NOT_CODE_PAGES:
                b"".decode(name)
                "<".encode(name)  # refuses codecs that are not for text
                return "utf-8" if name in ("ascii", "utf-8-sig") else name
        except (LookupError, ValueError):
            pass
        raise InputError(f"unknown encoding {declared!r}", file=self._file, line=1)

    def _mend(self, text: str, encoding: str) -> str:
        if encoding == "iso8859-1":  # Windows tools put quotes, dashes and the euro sign among its control codes
            return text.translate(_WESTERN)
        stray = _STRAY_BYTE.search(text)
        if not stray:
            return text
        byte = f"0x{ord(stray[0]) - 0xDC00:02X}"
        self._note(
            f"Byte {byte} is not UTF-8; such bytes were read as Windows-1252. "
            "Save the file as UTF-8, or name its code page in the XML declaration.",
            self._lines_passed + text.count("\n", 0, stray.start()) + 1,
            byte,
        )
        return text.translate(_STRAY_TO_WESTERN)

    def _note(self, message: str, line: int, value: str) -> None:
        if all(flaw.rule != ENCODING_RULE for flaw in self.flaws):
            self.flaws.append(Flaw(ENCODING_RULE, message, line, value=value))

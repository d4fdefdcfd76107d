"""Tables for notebooks."""

from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING

from cimgraph.text import printable

if TYPE_CHECKING:
    import pandas

ROWS = 50


def html_table(
    headings: Sequence[str], rows: Sequence[Sequence[str]], total: int, *, title: str = "", notes: Iterable[str] = ()
) -> str:
    """The first `rows` of `total`. The classes keep MathJax from typesetting a name with dollar signs."""
    from html import escape

    def tagged(tag: str, texts: Iterable[str]) -> str:
        return "".join(f'<{tag} style="text-align:left">{escape(printable(text))}</{tag}>' for text in texts)

    parts = [tagged("h4", [title] if title else []), tagged("p", notes)]
    if headings:
        body = "".join(f"<tr>{tagged('td', row)}</tr>" for row in rows)
        parts.append(f"<table><thead><tr>{tagged('th', headings)}</tr></thead><tbody>{body}</tbody></table>")
    if total > len(rows):
        parts.append(tagged("p", [f"The first {len(rows)} of {total:,} rows; to_pandas() gives all."]))
    return f'<div class="tex2jax_ignore mathjax_ignore">{"".join(parts)}</div>'


def data_frame(columns: Sequence[str], rows: Iterable[Mapping[str, object]]) -> "pandas.DataFrame":
    try:
        import pandas
    except ModuleNotFoundError as error:
        raise ModuleNotFoundError("to_pandas() needs pandas: run `pip install pandas`", name="pandas") from error
    return pandas.DataFrame(list(rows), columns=list(columns))

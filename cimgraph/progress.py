"""Progress bars on standard error. Off unless the command line turns them on for a terminal."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TypeAlias

Advance: TypeAlias = Callable[[int], object]

show_progress: ContextVar[bool] = ContextVar("show_progress", default=False)


def ignore(_steps: int) -> None:
    """The `Advance` of a stage that nobody watches."""


@contextmanager
def stage(title: str, total: int, *, unit: str) -> Iterator[Advance]:
    if not show_progress.get():
        yield ignore
        return
    from tqdm import tqdm

    with tqdm(desc=title, total=total, unit=unit, unit_scale=unit == "B", leave=False, delay=0.2) as bar:
        yield bar.update

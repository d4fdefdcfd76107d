"""The same jobs on Dask distributed. Workers read the inputs by their paths, and send the reports back."""

from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import contextmanager
from importlib import import_module

from cimgraph.batch.job import Job, Result, failed, run_job
from cimgraph.errors import InputError

_SECONDS_FOR_A_WORKER = 60


@contextmanager
def cluster(scheduler: str) -> Iterator[Callable[[Iterable[Job]], Generator[tuple[Job, Result], None, None]]]:
    """Connects, and gives what runs the jobs."""
    try:
        distributed = import_module("distributed")
    except ImportError:
        raise InputError("--scheduler needs Dask; install cimgraph with its extra 'dask'") from None
    try:
        client = distributed.Client(scheduler, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(f"cannot reach the Dask scheduler: {error}", file=scheduler) from error

    def run(jobs: Iterable[Job]) -> Generator[tuple[Job, Result], None, None]:
        pending = {client.submit(_run, _Parcel(job), pure=False): job for job in jobs}
        for future in distributed.as_completed(list(pending), loop=client.loop):
            try:
                result = future.result()
            except Exception as error:  # workers died of it, or the scheduler is gone
                result = failed(f"the cluster gave no result: {error!r}")
            yield pending.pop(future), result
            future.release()

    with client:
        try:
            client.wait_for_workers(1, timeout=_SECONDS_FOR_A_WORKER)
        except TimeoutError:
            raise InputError("the Dask scheduler has no worker", file=scheduler) from None
        yield run


class _Parcel:
    """Dask would search a tuple for tasks, and rebuild it."""

    def __init__(self, job: Job) -> None:
        self.job = job


def _run(parcel: _Parcel) -> Result:
    return run_job(parcel.job)

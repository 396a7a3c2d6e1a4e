"""Runs a Hydrosweep study in a PySpark session. The manual's page is docs/library.md."""

from hydrosweep._job import run
from hydrosweep._result import BadInputError, Report, Run

__all__ = ["BadInputError", "Report", "Run", "run"]

"""Tables in CSV files and workbooks, found by their headers and read as people really save them."""

from .headers import Heading, find_tables, fold
from .names import Names
from .table import Table, TableFile

__all__ = ["Heading", "Names", "Table", "TableFile", "find_tables", "fold"]

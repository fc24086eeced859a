"""Force tables from ETABS, SAP2000 and midas, as columns of numbers with our signs and units."""

from .reader import read_forces
from .table import ForceFile, ForceTable

__all__ = ["ForceFile", "ForceTable", "read_forces"]

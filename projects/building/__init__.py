"""A whole building: members picked out of force tables, with the loads that each must be checked for."""

from .assembly import Building
from .batches import read_building

__all__ = ["Building", "read_building"]

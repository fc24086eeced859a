"""Find the lightest section that passes, or the limit of one input."""

from .catalogue import Bounds, Costs
from .limits import Limit, solve_input
from .search import Choice, Design, design

__all__ = ["Bounds", "Choice", "Costs", "Design", "Limit", "design", "solve_input"]

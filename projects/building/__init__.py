"""A whole building: members picked out of force tables, with the loads that each must be checked for."""

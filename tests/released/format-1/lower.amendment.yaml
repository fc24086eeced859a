clausebook: 1
amends: office-src
title: A lower share for the concrete
changes:
  - replace: 5.5-7
    formula: V_nc = 0.45 * sqrt(f_c) * b * d
    reason: A trial.

"""Run Clausebook from a checkout, setting it up first if need be: python scripts/run.py report examples/beam.yaml"""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent))  # absent under -P or PYTHONSAFEPATH

from environment import hand_over, prepare

if __name__ == "__main__":
    hand_over(prepare(), "clausebook", sys.argv[1:])

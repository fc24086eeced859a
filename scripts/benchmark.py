"""Install the peers, then run the benchmarks, all or by name: python scripts/benchmark.py [NAME ...]"""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent))  # absent under -P or PYTHONSAFEPATH

from environment import hand_over, prepare

if __name__ == "__main__":
    hand_over(prepare("benchmarks"), "clausebook.benchmarks", sys.argv[1:])

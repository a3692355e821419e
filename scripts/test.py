"""Run the tests from a fresh clone: python scripts/test.py [pytest's arguments]"""

import os
import sys

import environment

environment.prepare("dev")
os.chdir(environment.ROOT)
sys.exit(environment.run(["-m", "pytest", *sys.argv[1:]]))

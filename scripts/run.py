"""Start the demo from a fresh clone: python scripts/run.py [flags]"""

import sys

import environment

environment.prepare()
sys.exit(environment.run(["-m", "camdemo", *sys.argv[1:]]))

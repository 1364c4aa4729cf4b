"""The process in which a `python` adapter runs. It needs only the standard library."""

import os
import sys

from greenproof_host.serve import main

# The user's imports are looked for in their project, and not beside this file.
sys.path[0] = os.getcwd()
main()

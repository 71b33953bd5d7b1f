"""`python -m checker` is the command `acoustilint`."""

import sys

from checker.cli import main

sys.exit(main())

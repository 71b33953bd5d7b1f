import os
import tempfile
from pathlib import Path

from hypothesis import settings

# Tests leave the user's own cache alone, but share one among themselves to stay quick.
os.environ["ACOUSTILINT_CACHE"] = str(Path(tempfile.gettempdir()) / "acoustilint-test-cache")

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")

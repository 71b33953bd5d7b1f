import pytest

import checker


@pytest.fixture
def compare(write):
    """Compare two texts. Each is a table, a YAML document, or a folder given as its files."""

    def place(side, content):
        if isinstance(content, str):
            return write(f"{side}/lines.{'yaml' if content.startswith('kind:') else 'csv'}", content)
        for name, text in content.items():
            write(f"{side}/{name}", text)
        return side

    return lambda old, new, **options: checker.diff(place("old", old), place("new", new), **options)

import os
import subprocess
import sys

import openpyxl

from tests.samples import ROOT, row, table
from tests.systems import not_on_windows


@not_on_windows
def test_more_tables_than_a_process_may_have_open_files(write):
    for number in range(60):
        write(f"lists/unit-{number}.csv", table(row(f"L{number}")))
    command = ["sh", "-c", 'ulimit -n 40; exec "$0" -m checker check lists -o out.xlsx', sys.executable]
    done = subprocess.run(command, capture_output=True, text=True, env=os.environ | {"PYTHONPATH": str(ROOT)})
    assert done.stderr == ""
    assert done.returncode == 0
    book = openpyxl.load_workbook("out.xlsx", read_only=True)
    for number in range(60):
        assert any(f"L{number}" in cells for cells in book[f"unit-{number}"].values)
    book.close()

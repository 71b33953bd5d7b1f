"""A result as the command line would write it."""

from typing import TYPE_CHECKING, Literal, overload

from checker.reports.formats import FORMATS, report
from checker.reports.terminal import Style
from checker.results.result import Result
from checker.sources.wording import listed, quoted

if TYPE_CHECKING:
    from checker.results.comparisons import Comparison
    from checker.results.designs import Design
    from checker.results.diffs import Diff
    from checker.results.explanations import Explanation
    from checker.results.takeoffs import Takeoff

    Rendered = Result | Explanation | Comparison | Design | Diff | Takeoff

TextFormat = Literal["text", "json", "sarif", "junit", "github", "html"]


@overload
def render(result: "Rendered", format: TextFormat = "text", *, colour: bool = False) -> str: ...
@overload
def render(
    result: "Result | Design | Takeoff", format: Literal["xlsx"], *, colour: bool = False, macros: bool = False
) -> bytes: ...
@overload
def render(result: "Rendered", format: str, *, colour: bool = False, macros: bool = False) -> str | bytes: ...
def render(result: "Rendered", format: str = "text", *, colour: bool = False, macros: bool = False) -> str | bytes:
    """XLSX is returned as bytes, and every other format as text. Raises ValueError if the result has no such format.

    With `macros`, a workbook keeps its macros, and must be saved as .xlsm. Without, it must be saved as .xlsx.
    """
    style = Style(colour)
    if isinstance(result, Result):
        _require_format(format, tuple(FORMATS))
        output = report(format, result, style, macros=macros)
        return output if isinstance(output, str | bytes) else "".join(output)
    from checker.reports.comparison import comparison_json, comparison_text
    from checker.reports.design.formats import DESIGN_FORMATS, design_report
    from checker.reports.diff.formats import DIFF_FORMATS, diff_report
    from checker.reports.explanation import explanation_text
    from checker.reports.takeoff.formats import TAKEOFF_FORMATS, takeoff_report
    from checker.results.comparisons import Comparison
    from checker.results.designs import Design
    from checker.results.diffs import Diff
    from checker.results.explanations import Explanation
    from checker.results.takeoffs import Takeoff

    if isinstance(result, Takeoff):
        _require_format(format, TAKEOFF_FORMATS)
        return takeoff_report(format, result, style)
    if isinstance(result, Design):
        _require_format(format, DESIGN_FORMATS)
        return design_report(format, result, style, macros=macros)
    if isinstance(result, Diff):
        _require_format(format, DIFF_FORMATS)
        return diff_report(format, result, style)
    if isinstance(result, Comparison):
        _require_format(format, ("text", "json"))
        return comparison_json(result) if format == "json" else comparison_text(result, style)
    if isinstance(result, Explanation):
        _require_format(format, ("text",))
        return explanation_text(result, style)
    taken = "a Result, an Explanation, a Comparison, a Design, a Diff or a Takeoff"
    raise TypeError(f"render takes {taken}, not {type(result).__name__}")


def _require_format(name: str, formats: tuple[str, ...]) -> None:
    if name not in formats:
        raise ValueError(f"the format must be {listed(formats, 'or')}, not {quoted(name)}")

"""A model as a small isometric: to scale, with symbols of a fixed size, and the components at fault marked."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator
from typing import NamedTuple

from checker.reports.html.findings import Findings
from checker.results.details import Details
from checker.results.isometrics import DrawnFinding, DrawnPiece, Isometric
from checker.sources.wording import sentence

# The frame of templates/isometrics.html.
_WIDTH, _HEIGHT = 320, 220
_MARGIN = 24
_MOST_DRAWINGS = 200
_MOST_REMARKS = 6
_SYMBOL = 4.5
# Labels that would stand closer than this are set one below the other.
_LABEL_WIDTH, _LABEL_HEIGHT = 22, 12

_Point = tuple[float, float]


class Label(NamedTuple):
    text: str
    severity: str
    x: float
    y: float


class Remark(NamedTuple):
    label: str
    text: str
    place: str


class Drawing(NamedTuple):
    """Each path is SVG data. `marks` has that of the components at fault for each severity, the gravest last."""

    id: str
    verdict: str
    files: list[str]
    pipe: str
    bare: str
    symbols: str
    marks: list[tuple[str, str]]
    labels: list[Label]
    remarks: list[Remark]
    more_remarks: int


class Gallery(NamedTuple):
    drawings: list[Drawing]
    total: int


def gallery_of(details: Details, findings: Findings) -> Gallery:
    isometrics = details.isometrics()
    shown = isometrics.first(None if details.everything else _MOST_DRAWINGS)
    return Gallery([_drawing(isometric, findings) for isometric in shown], isometrics.total)


def _drawing(isometric: Isometric, findings: Findings) -> Drawing:
    project = _projection(isometric.pieces)
    ways = [[project(point) for point in piece.path] for piece in isometric.pieces]
    strokes = [_stroke(piece, way) for piece, way in zip(isometric.pieces, ways, strict=True)]
    at_fault: dict[str, dict[int, None]] = defaultdict(dict)
    remarks: dict[tuple[str, str], Remark] = {}
    labels: list[Label] = []
    for finding in isometric.findings:
        at_fault[finding.cause.severity].update(dict.fromkeys(finding.pieces))
        for label, text in _wordings(finding, findings):
            if (label, text) not in remarks and finding.pieces and label:
                labels.append(_label(label, finding.cause.severity, ways[finding.pieces[0]], labels))
            remarks.setdefault((label, text), Remark(label, text, str(finding.location)))
    pairs = list(zip(isometric.pieces, strokes, strict=True))
    return Drawing(
        isometric.id,
        isometric.verdict,
        isometric.files,
        pipe="".join(stroke for piece, stroke in pairs if not piece.is_bare),
        bare="".join(stroke for piece, stroke in pairs if piece.is_bare),
        symbols="".join(_symbol(piece, way) for piece, way in zip(isometric.pieces, ways, strict=True)),
        marks=[
            (severity, "".join(strokes[at] for at in some)) for severity, some in reversed(at_fault.items()) if some
        ],
        labels=labels,
        remarks=list(remarks.values())[:_MOST_REMARKS],
        more_remarks=max(len(remarks) - _MOST_REMARKS, 0),
    )


def _wordings(finding: DrawnFinding, findings: Findings) -> Iterator[tuple[str, str]]:
    """With the labels under which the rest of the page has them."""
    cause = finding.cause
    if not cause.missing:
        yield findings.labels.get(cause, ""), sentence(cause.message)
    for value in cause.missing:
        yield findings.labels.get(value, ""), sentence(value.note if value.note and finding.pieces else value.text)


def _projection(pieces: list[DrawnPiece]) -> Callable[[list[float]], _Point]:
    """East runs to the lower right and north to the upper right. The model fills the frame."""

    def flat(point: list[float]) -> _Point:
        east, north, up = point
        return (east + north) * math.cos(math.pi / 6), (east - north) / 2 - up

    xs, ys = zip(*(flat(point) for piece in pieces for point in piece.path), strict=True)
    width, height = max(max(xs) - min(xs), 1e-6), max(max(ys) - min(ys), 1e-6)
    scale = min((_WIDTH - 2 * _MARGIN) / width, (_HEIGHT - 2 * _MARGIN) / height)
    middle = (min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2

    def project(point: list[float]) -> _Point:
        x, y = flat(point)
        return _WIDTH / 2 + (x - middle[0]) * scale, _HEIGHT / 2 + (y - middle[1]) * scale

    return project


def _stroke(piece: DrawnPiece, way: list[_Point]) -> str:
    start, corner, end = map(_text, way)
    return f"M{start}Q{corner} {end}" if piece.type == "bend" else f"M{start}L{corner} {end}"


def _symbol(piece: DrawnPiece, way: list[_Point]) -> str:
    (x, y), turn = way[1], math.atan2(way[2][1] - way[0][1], way[2][0] - way[0][0])
    # Each outline is along and across the pipe, in half the size of a symbol. A support is always below it.
    outlines: dict[str, list[_Point]] = {
        "valve": [(-1, -0.8), (1, 0.8), (1, -0.8), (-1, 0.8)],
        "flange": [(0, -1), (0, 1)],
        "reducer": [(-0.7, -0.8), (0.7, -0.4), (0.7, 0.4), (-0.7, 0.8)],
        "support": [(0, 0.3), (0.7, 1.5), (-0.7, 1.5)],
        "other": [(-0.7, -0.7), (0.7, -0.7), (0.7, 0.7), (-0.7, 0.7)],
    }
    if piece.type not in outlines or not piece.is_counted:
        return ""
    cos, sin = (1.0, 0.0) if piece.type == "support" else (math.cos(turn), math.sin(turn))
    points = ((x + _SYMBOL * (a * cos - b * sin), y + _SYMBOL * (a * sin + b * cos)) for a, b in outlines[piece.type])
    return f"M{' '.join(map(_text, points))}z"


def _label(text: str, severity: str, way: list[_Point], others: list[Label]) -> Label:
    """Above the piece, on the side to which it does not rise. A riser has it on its right."""
    across, down = way[2][0] - way[0][0], way[2][1] - way[0][1]
    rises_to_the_right = across * down < 0 and abs(across) > abs(down)
    x = way[1][0] + (-_LABEL_WIDTH if rises_to_the_right else 9)
    x, y = min(max(x, 2), _WIDTH - _LABEL_WIDTH), way[1][1] - 9
    while any(abs(x - one.x) < _LABEL_WIDTH and abs(y - one.y) < _LABEL_HEIGHT for one in others):
        y += _LABEL_HEIGHT + 1
    return Label(text, severity, round(x, 1), round(y, 1))


def _text(point: _Point) -> str:
    return f"{point[0]:.1f} {point[1]:.1f}"

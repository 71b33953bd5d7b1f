"""Synthetic PCF files, and a project around them."""

from pathlib import Path

HEAD = "ISOGEN-FILES ISOGEN.FLS\nUNITS-BORE MM\nUNITS-CO-ORDS MM\n"
HEADER = "Line No,DN,Schedule,Pipe material,Acoustic class,Insulation thickness (mm)"
PROJECT = """\
files: [lines.csv]
models:
  files: [iso]
  line_id: 'U1-(.+)-\\d+'
  insulation_codes: {C100: 100 mm, C80: 80 mm, C50: 50 mm, NI: none, SAME: as listed}
defaults:
  service: ambient
  porous: {material: rock wool, stiffness: 0.7 MN/m3, flow_resistivity: 45 kPa s/m2, density: 100 kg/m3}
  cladding: {material: stainless steel, thickness: 1.0 mm}
  seal: {thickness: 3 mm, width: 50 mm}
"""


def record(keyword, *attributes):
    return "".join([f"{keyword}\n", *(f"    {line}\n" for line in attributes)])


def inline(keyword, start, end, *attributes, bore=200, other_bore=None, code="C100"):
    """A component along the x axis, from `start` to `end` in metres."""
    ends = (f"END-POINT {start * 1000:g} 0 0 {bore}", f"END-POINT {end * 1000:g} 0 0 {other_bore or bore}")
    return record(keyword, *ends, *([f"INSULATION-SPEC {code}"] if code else []), *attributes)


def pipe(start=0, end=1, *attributes, **options):
    return inline("PIPE", start, end, *attributes, **options)


def pipeline(*components, reference="U1-PG-101-01", header=()):
    return HEAD + record(f"PIPELINE-REFERENCE {reference}", *header) + "".join(components)


def save_project(*components, rows=("PG-101,200,40,A106 B,C,100",), header=HEADER, settings=PROJECT, **files):
    """In the working folder. The components make iso/a.pcf, and each keyword a further file."""
    Path("iso").mkdir(exist_ok=True)
    Path("acoustilint.yaml").write_text(settings, encoding="utf-8")
    Path("lines.csv").write_text("\n".join([header, *rows, ""]), encoding="utf-8")
    for name, content in ({"a": pipeline(*components)} if components else {}).items() | files.items():
        Path(f"iso/{name}.pcf").write_bytes(content.encode() if isinstance(content, str) else content)


def verdicts(result):
    return {subject.id: subject.verdict for subject in result.subjects}


def found(result, outcome="fail"):
    return [finding.rule for finding in result.findings if finding.outcome == outcome]

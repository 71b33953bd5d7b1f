"""A tab's worker, run in this process, and a workbook whose headers we do not know. All data is synthetic."""

import html
import io
import json
import re
import secrets
import zipfile
from pathlib import Path

from checker.web.worker.answers import answer
from checker.web.worker.workspace import Workspace
from tests.samples import save_workbook

HEADER = ["Tunnus", "Koko", "Melu", "Eriste", "Paksuus", "Pellin vahvuus", "Tila"]
# Class A needs 50 mm and class B 100 mm (ISO 15665, Table 5), so K-3 is too thin. K-5 would be, but is deleted.
ROWS = [
    ["K-1", 150, "M1", "kivivilla", 50, 1.0, "voimassa"],
    ["K-2", 200, "M2", "kivivilla", 100, 1.0, "voimassa"],
    ["K-3", 200, "M2", "kivivilla", 80, 1.0, "voimassa"],
    ["K-4", 100, "-", "kivivilla", 30, 1.0, "voimassa"],
    ["K-5", 100, "M1", "kivivilla", 30, 1.0, "poistettu"],
]


def unknown_workbook(path, rows=ROWS):
    return save_workbook(path, Kansi=([["Putkilinjat"]], []), Linjat=([["Yksikkö 3"], [], HEADER, *rows], []))


class Tab:
    def __init__(self, temporary, folder=None):
        self.path, self.folder = temporary / secrets.token_hex(4), folder
        self.path.mkdir(parents=True)
        self.restart()

    def restart(self):
        self.workspace = Workspace(self.path, self.folder)

    def ask(self, kind, /, **body):
        reply = answer(self.workspace, kind, json.loads(json.dumps(body)))
        assert "halted" not in reply, reply
        return reply

    def do(self, action, /, **arguments):
        reply = self.ask("action", action=action, **arguments)
        assert "refused" not in reply, reply
        return reply["go"]

    def refusal(self, action, /, **arguments):
        return self.ask("action", action=action, **arguments)["refused"]

    def uploads(self, files):
        """Each file is a path, or a name with its text."""
        tokens = []
        for file in files:
            name, data = (file[0], file[1].encode()) if isinstance(file, tuple) else (file.name, file.read_bytes())
            tokens.append(secrets.token_hex(8))
            (self.path / "incoming" / tokens[-1]).mkdir(parents=True)
            (self.path / "incoming" / tokens[-1] / name).write_bytes(data)
        return tokens

    def drop(self, *files):
        self.do("drop", uploads=self.uploads(files))

    def html(self, view="files", **params):
        return self.ask("view", view=view, **params)["html"]

    def text(self, view="files", **params):
        return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", self.html(view, **params))).split())

    @property
    def verdict(self):
        """The word and the tally at the top of the page."""
        found = re.search(r'id="verdict">.*?"word">(.*?)<.*?"tally">(.*?)<', self.html(), re.DOTALL)
        return found and (found[1].lower(), html.unescape(found[2]))

    def download(self, what, **arguments):
        reply = self.ask("download", what=what, **arguments)
        return reply["name"], Path(reply["path"]).read_bytes()

    @property
    def project(self):
        return self.download("file", file="acoustilint.yaml")[1].decode()

    def unpack(self, folder):
        zipfile.ZipFile(io.BytesIO(self.download("all")[1])).extractall(folder)
        return folder

    def map_unknown_workbook(self):
        uses = ["id", "pipe.size", "class", "porous.material", "porous.thickness", "cladding.thickness"]
        for key, use in zip(HEADER, uses, strict=False):
            self.do("use_column", key=key, use=use)
        self.do("set_codes", key="Melu", use="class", cells=["M1", "M2", "-"], meaning=["A", "B", ""])
        self.do("set_codes", key="Eriste", use="porous.material", cells=["kivivilla"], meaning="rock wool")
        self.do("skip_rows", key="Tila", cell="poistettu")

    def give_defaults(self):
        for steps, text, unit in [
            (["service"], "hot", ""),
            (["pipe", "material"], "carbon steel", ""),
            (["pipe", "schedule"], "40", ""),
            (["porous", 0, "stiffness"], "0,7", "MN/m3"),
            (["porous", 0, "flow_resistivity"], "45", "kPa s/m2"),
            (["cladding", "material"], "stainless steel", ""),
            (["seal", "thickness"], "3", "mm"),
            (["seal", "width"], "2", "in"),
        ]:
            self.do("put", steps=["defaults", *steps], text=text, unit=unit)

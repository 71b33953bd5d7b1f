"""What every HTML page has: its styles, its script, and a policy by which it may load nothing."""

import base64
import hashlib
import re
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from checker.reports.provenance import Shortener
from checker.reports.terminal import escape_control_characters
from checker.sources.version import __version__
from checker.sources.wording import counted, listed, sentence

_FOLDER = Path(__file__).parent
_FOOTER_CHARACTERS = 90


def render_page(
    template: str, shorten: Shortener = str, *, footer: str, style: str = "", script: str = "", **values: object
) -> str:
    """Fill a template that extends base.html. `style` follows the common style sheets. `footer` is for print."""
    style = asset("screen.css") + asset("print.css") + running_footer(footer) + style
    policy = (
        f"default-src 'none'; style-src {_hashed(style)}; script-src {_hashed(script)}; img-src data:; "
        "base-uri 'none'; form-action 'none'"
    )
    shared = {"version": __version__, "style": Markup(style), "script": Markup(script), "policy": Markup(policy)}
    environment = page_environment(shorten)
    # As globals, they are seen by imported macros too.
    environment.globals.update(values)
    return environment.get_template(template).render(shared)


def asset(name: str) -> str:
    """A style sheet or a script from this folder."""
    return (_FOLDER / name).read_text(encoding="utf-8")


def running_footer(text: str, page: str = "") -> str:
    """Only a style sheet can write in a page's margin. Escapes keep the user's text from ending the string."""
    short = escape_control_characters(text if len(text) <= _FOOTER_CHARACTERS else f"{text[:_FOOTER_CHARACTERS]}…")
    escaped = re.sub(r"[^A-Za-z0-9]", lambda found: f"\\{ord(found[0]):06x}", short)
    return f'@page {page} {{ @bottom-left {{ content: "{escaped}"; }} }}\n'


def page_environment(shorten: Shortener = str) -> Environment:
    def shown(value: object) -> object:
        return value if isinstance(value, Markup) else escape_control_characters(shorten(str(value)))

    environment = Environment(
        loader=FileSystemLoader(_FOLDER / "templates"),
        autoescape=True,
        finalize=shown,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters.update(sentence=sentence, counted=counted, listed=listed, thousands="{:,}".format)
    return environment


def _hashed(source: str) -> str:
    return f"'sha256-{base64.b64encode(hashlib.sha256(source.encode()).digest()).decode()}'"

"""Find the conditional formats of an XLSX sheet that strike cells by a plain rule, such as $X5="Deleted"."""

import re
from xml.etree.ElementTree import Element

from checker.readers.grids.workbooks.appearance import Font
from checker.readers.grids.workbooks.omissions import StrikeRule
from checker.readers.grids.workbooks.references import place
from checker.readers.grids.xml_trees import parse_tree

_TEST = r'\$([A-Z]{1,3})([1-9][0-9]{0,6}) *= *"((?:[^"]|"")++)"'
_FORMULA = re.compile(rf"=?(?:{_TEST}|\({_TEST}\)|OR\({_TEST}(?:, *{_TEST})*\))")
_AREA = re.compile(r"[A-Z]{1,3}[1-9][0-9]*(?::[A-Z]{1,3}[1-9][0-9]*)?")
_MOST_RULES = 1000


def find_strike_rules(xml: bytes, prefix: bytes, fonts: list[Font]) -> list[StrikeRule]:
    start, closing = xml.find(b"<%bconditionalFormatting" % prefix), b"</%bconditionalFormatting>" % prefix
    end = xml.rfind(closing)
    if not 0 <= start < end:
        return []
    blocks = parse_tree(b"<all>%b</all>" % xml[start : end + len(closing)])
    rules = [(rule, block.get("sqref", "")) for block in blocks for rule in block.iterfind("cfRule")]
    struck = {str(number): font.struck for number, font in enumerate(fonts)}
    found: list[StrikeRule] = []
    for rule, areas in sorted(rules, key=lambda pair: int(pair[0].get("priority", 0))):
        strikes = struck.get(rule.get("dxfId", ""))
        if len(found) >= _MOST_RULES:
            break
        if strikes:
            found += _plain_rules(rule, areas.replace("$", "").split())
        elif strikes is False or rule.get("stopIfTrue") in ("1", "true"):
            # This rule may overrule the later ones, and a row that is wrongly struck is never checked.
            break
    return found[:_MOST_RULES]


def _plain_rules(rule: Element, areas: list[str]) -> list[StrikeRule]:
    formula = rule.findtext("formula", "").strip()
    is_plain = rule.get("type") == "expression" and _FORMULA.fullmatch(formula)
    if not is_plain or not areas or not all(map(_AREA.fullmatch, areas)):
        return []
    corners = [(place(area.partition(":")[0].encode()), place(area.rpartition(":")[2].encode())) for area in areas]
    first_row = corners[0][0][0]
    # The formula is written for the first cell. Programs differ on which that is if the areas are out of order.
    if any(top < first_row for (top, _), _ in corners):
        return []
    rules = []
    for letters, number, text in re.findall(_TEST, formula)[:_MOST_RULES]:
        row, column = place(f"{letters}{number}".encode())
        rules += [
            StrikeRule(range(top, bottom + 1), range(left, right + 1), row - first_row, column, text.replace('""', '"'))
            for (top, left), (bottom, right) in corners[:_MOST_RULES]
        ]
    return rules

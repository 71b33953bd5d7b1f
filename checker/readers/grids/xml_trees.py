"""Parse XML by local names, with no entities."""

from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat


class EntityError(ValueError):
    """The XML has a document type, which could define entities or name other files."""


def new_parser() -> expat.XMLParserType:
    def refuse(*_: object) -> None:
        raise EntityError

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartDoctypeDeclHandler = refuse
    return parser


def local_name(name: str) -> str:
    return name.rpartition(":")[2]


def local_attributes(attributes: dict[str, str]) -> dict[str, str]:
    return {local_name(name): value for name, value in attributes.items()}


def parse_tree(xml: bytes) -> Element:
    """Prefixes are dropped and need no declaration, so an element cut from a larger file can be parsed."""
    builder, parser = TreeBuilder(), new_parser()
    parser.StartElementHandler = lambda name, attributes: builder.start(local_name(name), local_attributes(attributes))
    parser.EndElementHandler = lambda name: builder.end(local_name(name))
    parser.CharacterDataHandler = builder.data
    try:
        parser.Parse(xml, True)
    except expat.ExpatError as error:
        raise ValueError(str(error)) from None
    return builder.close()

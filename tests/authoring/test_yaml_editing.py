import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker.authoring.yaml_editing import editable, rewritten, with_value
from checker.sources.problems import InputError

AWKWARD = [
    "",
    "null",
    "~",
    "a: b",
    "- a",
    "#a",
    "a #b",
    '6"-PG',
    "*a",
    "010",
    "a, b",
    "?",
    " a",
    "a\nb",
    "\x85",
    "😀\t",
]
TEXTS = st.sampled_from(AWKWARD) | st.text(max_size=8) | st.just("long " * 30)
KEYS = st.sampled_from(AWKWARD) | st.text(max_size=8)
VALUES = st.recursive(
    st.none() | TEXTS, lambda inner: st.lists(inner, max_size=3) | st.dictionaries(KEYS, inner, max_size=3)
)


@given(st.dictionaries(KEYS, VALUES, min_size=1, max_size=3))
def test_what_is_written_reads_back_the_same(data):
    assert editable(rewritten("", "a.yaml", data), "a.yaml") == data


def test_sections_that_do_not_change_keep_their_comments():
    text = "# Head\ntitle: T  # ours\n\n# From the specification\ndefaults:\n  service: hot\nx-own: [1,  2]\n"
    data = with_value(editable(text, "a.yaml"), ["defaults", "service"], "cold")
    assert rewritten(text, "a.yaml", data) == text.replace("hot", "cold")


def test_changing_an_anchor_leaves_its_other_uses_alone():
    text = "a: &x {b: c}\nd: *x\n"
    data = with_value(editable(text, "a.yaml"), ["a", "b"], "e")
    assert editable(rewritten(text, "a.yaml", data), "a.yaml") == {"a": {"b": "e"}, "d": {"b": "c"}}


@pytest.mark.parametrize(
    ("before", "steps", "value", "after"),
    [
        ({}, ["a", 0, "b"], "1", {"a": {"b": "1"}}),
        ({"a": "1"}, ["a", 1], "2", {"a": ["1", "2"]}),
        ({"a": {"b": "1"}, "c": "2"}, ["a", "b"], None, {"c": "2"}),
        ({"a": [{"b": "1"}, {"b": "2"}]}, ["a", 0, "b"], None, {"a": [{}, {"b": "2"}]}),
        ({"a": ["1", "2"]}, ["a", 0], None, {"a": ["2"]}),
    ],
)
def test_with_value(before, steps, value, after):
    assert with_value(before, steps, value) == after


@pytest.mark.parametrize("text", ["a: 1\na: 2\n", "a: 1\n---\nb: 2\n", "[a]"])
def test_a_file_that_would_lose_something_is_not_edited(text):
    with pytest.raises(InputError):
        editable(text, "a.yaml")

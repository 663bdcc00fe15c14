import pytest

CASE = """\
schema: 1
cases:
- id: mine/1
  procedure: signed_rank_test
  inputs: {x: ["1", "2", "-3", "4"]}
  options: {alternative: greater, method: exact}
  expect:
    statistic: "7"
    pvalue: {printed: "0.313", value: "5/16"}
"""
SAMPLE = '["1", "2", "-3", "4"]'
LAUGHS = "".join(
    f"a{i}: &a{i} [{', '.join([f'*a{i - 1}'] * 9) if i else 'x'}]\n" for i in range(12)
)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_users_case_runs(distfree, write, encoding):
    run = distfree(
        "check", "--cases", write("mine.yaml", CASE.replace("\n", "\r\n").encode(encoding))
    )
    assert run.code == 0 and "1 case: 1 pass" in run.out


def test_rules_and_aliases_expand(distfree, write):
    rule = '{join: [&one ["1"], {range: ["4", "8", "2"], negate: ["6"], multiply: "1/2"}]}'
    assert distfree("check", "--cases", write("mine.yaml", CASE.replace(SAMPLE, rule))).code == 0


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"7"', "7", r'8: cases[0].expect.statistic: write "7" in quotes'),
        ('"5/16"', '"five"', "9: cases[0].expect.pvalue.value: 'five' is not a decimal"),
        ('"-3"', '"3,5"', "5: cases[0].inputs.x[2]: this is not a number"),
        ('"-3"', '"1e999999999"', "5: cases[0].inputs.x[2]: this is 1e999999999; the limit"),
        (
            "signed_rank_test",
            "signed_rank",
            "4: cases[0].procedure: 'signed_rank' is not allowed; did you",
        ),
        ("method: exact", "method: auto", "6: cases[0].options.method: 'auto' is not allowed"),
        ("alternative:", "tail:", "6: cases[0].options.tail: unknown name 'tail'"),
        ("{x:", "{y:", "5: cases[0].inputs: 'x' is missing"),
        ("  procedure: signed_rank_test\n", "", "3: cases[0]: 'procedure' is missing"),
        ("schema: 1", "schema: 2", "1: schema: this distfree reads schema 1"),
        ("schema: 1\n", "", "1: the file: 'schema' is missing"),
        ("  expect:", "  id: again\n  expect:", "7: cases[0]: 'id' is given twice"),
        (SAMPLE, "nowhere", "5: cases[0].inputs.x: 'nowhere' is not allowed"),
        (SAMPLE, '["1", "2"', "5: cases[0].inputs.x[2]: not valid YAML"),
        (SAMPLE, "!!python/object/apply:os.mkdir [made]", "5: cases[0].inputs.x: tags are not"),
        (SAMPLE, "[" * 50 + "]" * 50, "nested past the limit"),
        (SAMPLE, "&loop [*loop]", "no finished anchor"),
        (SAMPLE, '{range: ["1", "99999999999"]}', "expands past the limit"),
        (
            SAMPLE,
            '{join: [{values: ["1"], repeat: "9999"}], repeat: "9999"}',
            "expands past the limit",
        ),
        (SAMPLE, '{values: ["NaN"], add: "1"}', "arithmetic on NaN"),
        ("cases:", LAUGHS + "cases:", "past the limit of 1,000 aliases or 2,000,000 values"),
        (CASE, CASE + CASE.partition("cases:\n")[2], "10: cases[1].id: mine/1 is already a case"),
        (CASE, "", "expected one YAML document"),
    ],
    ids=lambda text: text[:25],
)
def test_a_malformed_file_is_named_with_line_and_field(
    distfree, write, tmp_path, old, new, message
):
    run = distfree("check", "--cases", write("mine.yaml", CASE.replace(old, new)))
    assert run.code == 2 and run.err.startswith("distfree: mine.yaml:") and message in run.err
    assert not (tmp_path / "made").exists()


def test_unreadable_files(distfree, write):
    assert (
        "larger than the limit"
        in distfree("check", "--cases", write("big.yaml", b"#" * 20_000_001)).err
    )
    assert (
        "old.yaml:2"
        in distfree("check", "--cases", write("old.yaml", b"schema: 1\ntitle: caf\xe9\n")).err
    )
    assert "cannot read" in distfree("check", "--cases", "absent.yaml").err


def test_a_procedures_own_answer_is_no_misspelling(distfree, write):
    text = """
    schema: 1
    cases:
    - id: mine/pairs
      procedure: pairwise_tests
      inputs: {groups: [["1", "4"], ["2", "3"]]}
      expect: {statistics: ["0"], pvalues: ["1"]}
    """
    assert distfree("check", "--cases", write("mine.yaml", text)).code == 0
    run = distfree("check", "--cases", write("bad.yaml", text.replace("pvalues", "p_value")))
    assert run.code == 2 and "did you mean 'pvalue'" in run.err

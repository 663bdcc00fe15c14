"""A newcomer's words for a test or a flag work, or are met with the right ones."""

import argparse
import subprocess
import sys

import pytest

from distfree_tools.analysis.pointers import runnable
from distfree_tools.cli import COMMANDS, _parser
from distfree_tools.cli.flags.names import command_of


@pytest.mark.parametrize(
    ("name", "command"),
    [
        ("Mann-Whitney", "rank-sum"),
        ("mannwhitneyu", "rank-sum"),
        ("wilcoxon_signed_rank", "signed-rank"),
        ("kruskal.test", "kruskal-wallis"),
        ("Cramér-von Mises", "cramer-von-mises"),
        ("Kendall's tau", "kendall"),
        ("t-test", "t"),
        ("ks_2samp", "ks-two-sample"),
        ("Fisher's exact test", "fisher"),
        ("binom.test", "binomial"),
        ("Theil-Sen", "theil-sen-interval"),
        ("Dunn's test", "pairwise-tests"),
        ("p.adjust", "adjust-pvalues"),
        ("Siegel-Tukey", "linear-rank"),
        ("mood", "mood"),
    ],
)
def test_a_usual_name_works(name, command):
    assert command_of(name) == command


def test_each_test_goes_by_its_own_names():
    for command, test in runnable().items():
        assert command_of(command) == command_of(test.name) == command


@pytest.mark.parametrize(
    ("words", "said"),
    [
        ("run wilcoxon", "signed-rank (for one sample, or pairs) or rank-sum (for two independent"),
        ("run correlation", "which test is 'correlation': pearson or spearman or kendall?"),
        ("run spearmen", "did you mean spearman?"),
        ("run man-witney", "did you mean rank-sum?"),
        ("run anova", "the tests are: sign, "),
        ("run sign --subjet id", "did you mean --subject?"),
        ("run sign --alt less", "did you mean --alternative?"),
        ("run sign --qqq", "unrecognized arguments: --qqq"),
        ("run sign --method exct", "did you mean exact?"),
        ("run sign --method q", "choose from auto, exact"),
        ("run klotz --scores savage", "klotz means --scores klotz; for another, run linear-rank"),
        ("rnu", "did you mean run?"),
        ("kendall data.csv", "say: distfree run kendall FILE"),
    ],
)
def test_a_doubtful_word_is_met_with_a_question(distfree, words, said):
    run = distfree(*words.split())
    assert run.code == 2 and said in run.err


def parser_of(command):
    (commands,) = (each for each in _parser(command)._actions if isinstance(each.choices, dict))
    return commands.choices[command]


@pytest.mark.parametrize("command", COMMANDS)
def test_every_flag_has_help_and_its_default(command):
    parser = parser_of(command)
    assert [each.dest for each in parser._actions if not each.help] == []
    for action in (each for each in parser._actions if each.option_strings):
        has_default = action.default not in (None, False, "", [], argparse.SUPPRESS)
        if has_default or action.choices:
            assert "default" in parser._get_formatter()._expand_help(action), action.dest


def test_help_gives_the_defaults_of_the_functions():
    text = " ".join(parser_of("run").format_help().split())
    assert "give half to each side (default: drop)" in text
    assert "for continuity (default: yes)" in text


@pytest.mark.slow
def test_python_runs_the_package():
    words = [sys.executable, "-m", "distfree", "run", "sign"]
    done = subprocess.run(words, input="1 2 3", capture_output=True, text=True)
    assert done.returncode == 0 and "p = 0.25" in done.stdout
    assert subprocess.run(words, input="", capture_output=True, text=True).returncode == 2

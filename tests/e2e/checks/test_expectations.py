"""What each expectation takes to be true: operators, strings, escapes and output."""

import subprocess

import pytest

from harness.checking import SCORES, assert_fails, run_check
from harness.support import PROGRAMS, debug_with_extension, values

AT_LAST_NAME = "tbreak set_name if player->score == 10\ncontinue\n"


def verdicts(program, start, expectations):
    """Tries each at gdb's prompt, and returns what it printed."""
    commands = [word for command in expectations for word in ("echo <>", command)]
    text = debug_with_extension(program, *start.splitlines(), *commands)
    return dict(zip(expectations, text.split("<>")[1:], strict=True))


def test_a_comparison_is_what_print_says():
    program, start = PROGRAMS / "checks" / "o.wasm", "break stop\ncontinue\nup"
    tests = ["a == b", "a != b", "a < b", "(a != b)", "a.top < b.top", "&a == &b", "-1 < 1u",
             "a == b && same", "0.5 >= 1", "main == main"]
    printed = values(debug_with_extension(program, *start.splitlines(),
                                          *(f"print {test}" for test in tests)))
    found = verdicts(program, start, [f"expect {test}" for test in tests])
    assert printed[:2] == ["true", "false"]
    assert ["false" if text else "true" for text in found.values()] == printed


def test_what_cannot_have_been_meant_is_refused_and_changes_nothing():
    refusals = {
        "(count = 7)": "write ==", "count |= 8": "|= assigns", "!(1 && (count <<= 1))": "<<=",
        "players[count++].score": "++ assigns", "--count": "-- assigns", "$a0++": "++ assigns",
        "(*$p += 1)": "+= assigns", "++$p[0]": "++ assigns", "($n = 1)": "write ==",
        "count == 9, 1": "a comma", 'count == 9, "why"': "a comma", "5 < count < 9": "chain",
        "1 && (5 < count <= 9)": "chain", '"60"': "always true", "total_score": "always true",
        "players": "always true", '0 || "x"': "always true",
        "$_isvoid($a) && !$b": "$b is void",
    }
    found = verdicts(SCORES, AT_LAST_NAME + "set $p = &count\nset $n = 0",
                     [*(f"expect {test}" for test in refusals), "expect count == 3 && ++$n == 1"])
    for (test, refusal), text in zip(refusals.items(), found.values()):
        assert refusal in text.partition("\n")[2], test
    assert not [*found.values()][-1]


def test_a_c_string_is_compared_with_a_literal_by_its_text():
    true = ['name == "Cy"', '"Cy" == name', 'name != "C"', 'name != "Cyd"', 'name < "D"',
            '"Ada" < name', 'players[0].name == "Ada"', 'players[1].name == "Barth" "ol"',
            'players[3].name == ""', 'name + 1 == "\\x79"', '&name[1] == "y"', '$a1 == "Cy"',
            'count == 3 && !(name == "Ada" || name == "&&")', '(count ? name : 0) == "Cy"',
            '$_streq(name, "Cy")', 'sizeof "ab" == 3', 'count == 3 && "as in an assert"']
    false = {
        'name == "Ada"': '"Cy"\n  right: "Ada"', 'name != "Cy"': "left:", 'name == "C"': "left:",
        'count && name != "Cy"': "name is 0x", 'first != "x"': "struct player * is not a C string",
        'name[0] != "C"': "not a C string", '(char *) 0 != "x"': "null pointer",
        '(char *) 0x7777777777 != "x"': "Cannot access memory",
    }
    found = verdicts(SCORES, AT_LAST_NAME, [f"expect {test}" for test in [*true, *false]])
    assert {test: found[f"expect {test}"] for test in true} == dict.fromkeys(true, "")
    for test, message in false.items():
        assert message in found[f"expect {test}"]


def test_escapes_are_read_as_a_c_compiler_reads_them(tmp_path, source):
    literal = r'"é \u00e9 \U000020ac \e[1m \033\1011\7 ok\? \x41\xa\x00042 \a\b\f\r\t\v\'\"\\"'
    subprocess.run(["cc", "-xc", "-", "-o", tmp_path / "native"], check=True,
                   input=f"#include <stdio.h>\nint main() {{ fputs({literal}, stdout); }}".encode())
    text = subprocess.check_output([tmp_path / "native"])
    program = source("#text\n@main\n" + "".join(f"{byte} -> $t0\n<prc $t0>\n" for byte in text)
                     + "<halt>\n")
    run_check(tmp_path, f"continue\nexpect-output -exact {literal}\n", program=program, status=0)
    bad = [r"\q", r"\x", r"\x100", r"\400", r"\u12", r"\ud800", r"\Uffffffff"]
    found = verdicts(program, "", [f'expect-output -absent "{escape}"' for escape in bad])
    assert all("is not a valid escape" in text for text in found.values()), found


def test_the_whole_output_and_an_absent_text(source):
    program = source('#text\n@main\n<p "one\\ntwo\\n">\n<halt>\n')
    results = {
        r'-exact "one\n" "two\n"': "",
        r'-absent "three"': "",
        r'-exact "one\n"': 'line 2 of the output differs\n  printed:  "two\\n"\n  expected: ""',
        r'-exact "one\ntwo\nx"': "line 3 of the output differs",
        r'-exact ""': "line 1 of",
        r'-absent "wo"': r'the output has the line "two\n"',
        r'-absent ""': "needs some text",
        r'-absnet "x"': "-exact or -absent",
        r'"one" two': "double quotes",
    }
    found = verdicts(program, 'expect-output -exact ""\ncontinue',
                     [f"expect-output {argument}" for argument in results])
    for message, text in zip(results.values(), found.values()):
        assert message in text and bool(message) == bool(text), text


@pytest.mark.parametrize("argument", ['-absent "first"', '-exact "first"', '"first"'])
def test_output_that_is_gone_proves_nothing(tmp_path, source, argument):
    program = source('#text\n@main\n<p "first">\n-1 -> $t1\n130000 -> $t0\n@again\n<prx $t1>\n'
                     "<prx $t1>\n$t0 - 1 -> $t0\n: again if $t0\n<halt>\n")
    assert_fails(tmp_path, f'continue\nexpect-output "ffff"\nexpect-output {argument}',
                 ":3: failed: .*bytes of the output are gone", program=program)


def test_an_expectation_leaves_the_selected_frame_and_the_value_history(tmp_path):
    run_check(tmp_path, 'break inner\ncontinue\nup\nprint 7\nexpect-output "calls"\n'
              "expect-at middle\nexpect x == 4\nexpect $ == 7\n", status=0)

"""The extension loads once, from the built file and from the source tree alike."""

from pathlib import Path

import pytest

from harness.support import ROOT, WHYDBG, assert_in_order, gdb

BUILT = Path(WHYDBG).with_name("whydbg.py")
IN_TREE = ROOT / "gdb" / "whydbg.py"


@pytest.mark.parametrize("first", [BUILT, IN_TREE], ids=["built", "in tree"])
@pytest.mark.parametrize("second", [BUILT, IN_TREE], ids=["built", "in tree"])
def test_sourcing_it_again_changes_nothing(first, second):
    text = gdb(f"source {first}", "python import whydbg as before", f"source {second}",
               "python import whydbg; print('same:', whydbg is before)",
               "python print('unwinders:', [each.name for each in gdb.frame_unwinders])",
               "expect 1 == 2")
    assert_in_order(text, "same: True", "unwinders: ['whydbg']", "left:  1")
    assert "Traceback" not in text

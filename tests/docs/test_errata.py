"""docs/errata.md and the tests that it names."""
import os
import re
import subprocess
import unittest

from support.command import ROOT


def tests_in(tier):
    program = f"{os.environ['KMP_BUILD']}/tests/{tier}_test"
    for line in subprocess.check_output([program, "--gtest_list_tests"], text=True).splitlines():
        if not line.startswith(" "):
            suite = line
        else:
            yield suite + line.strip()


class Errata(unittest.TestCase):
    def test_every_named_test_exists_and_every_fault_test_is_named(self):
        named = set(re.findall(r"`([A-Z]\w+\.[A-Z]\w+)`", (ROOT / "docs/errata.md").read_text()))
        existing = {*tests_in("strings"), *tests_in("known_wrong")}
        self.assertEqual(named - existing, set())
        self.assertEqual({name for name in existing if "Fault." in name} - named, set())
        self.assertGreater(len(named), 28)

"""kmp find."""
import re
import subprocess
import unittest

from support.command import KMP, INSTRUMENTED, CommandTest


class Find(CommandTest):
    def test_positions_follow_the_base(self):
        self.assertEqual(self.out("find", "aa", "aaaaa", "-c", "next1"), "1 2 3 4\n")
        self.assertEqual(self.json("find", "aba", "ababa"), {"base": 0, "count": 2, "positions": [0, 2]})
        for entry in self.json("conventions"):
            found = self.json("find", "aba", "ababa", "-c", entry["name"])["positions"]
            self.assertEqual(found, [entry["base"], entry["base"] + 2])

    def test_options(self):
        for how in ([], ["-c", "next0"]):
            self.assertEqual(self.out("find", "aa", "aaaaa", "--first", *how), "0\n")
            self.assertEqual(self.out("find", "aa", "aaaaa", "--no-overlap", *how), "0 2\n")
            self.assertEqual(self.out("find", "éé", "ééééé", "--no-overlap", "--from", "1", *how), "1 3\n")
            self.assertEqual(self.out("find", "a", "a" * 12, "--from", "010", *how), "10 11\n")
            self.assertEqual(self.json("find", "aa", "aaaaa", "--count", *how), {"base": 0, "count": 4})
            self.assertEqual(self.out("find", "éé", "é" * 9, "--count", "--no-overlap", "--from", "2", *how), "3\n")
            self.assertEqual(self.out("find", "aa", "aaaaa", "--count", "--first", *how), "1\n")
            self.assertEqual(self.out("find", "a", "é上😀b" * 100 + "a", *how), "400\n")
            self.assertEqual(self.out("find", "a", "éa", *how), "1\n")
            self.assertEqual(self.out("find", "a", "éa", "--bytes", *how), "2\n")
            self.assertEqual(self.out("find", "a", "a", "--from", str(2**63 - 1), *how, code=1), "")

    def test_no_match(self):
        self.assertEqual(self.json("find", "x", "", code=1), {"base": 0, "count": 0, "positions": []})
        self.assertEqual(self.out("find", "x", "abc", "--count", code=1), "0\n")
        for how in ([], ["--count"]):
            self.assertIn("swapped", self.kmp("find", "abab", "ab", *how, code=1).stderr)
            self.assertNotIn("swapped", self.kmp("find", "abab", "bbbb", *how, code=1).stderr)

    def test_arguments_are_taken_literally(self):
        for pattern in ("'a'", "a b", "[a,b]", "++", "table", "-x"):
            self.assertEqual(self.out("find", "--", pattern, "z" + pattern), "1\n")
        self.assertEqual(self.out("find", "--pattern-file", self.file("b\n"), "ab"), "1\n")

    def test_matches_across_pieces_of_a_file(self):
        text = "上a上上é😀" * 60_000
        path = self.file("\ufeff" + text)
        for pattern in ("😀上a", text[2:1202]):
            for flags, regex in (([], f"(?={pattern})"), (["--no-overlap"], pattern)):
                expected = [match.start() for match in re.finditer(regex, text)]
                for how in ([], ["-c", "pi"]):
                    found = self.json("find", pattern, "--file", path, *flags, *how)["positions"]
                    self.assertTrue(found == expected, (pattern[:9], flags, how))

    def test_a_file_may_end_or_cut_a_character_where_a_block_does(self):
        for encoding, width in (("utf-8", 1), ("utf-16", 2), ("utf-32", 4)):
            for short in range(7):
                before = 2**17 // width - short
                path = self.file(("a" * before + "😀").encode(encoding))
                self.assertEqual(self.out("find", "a😀", "--file", path), f"{before - 1}\n", (encoding, short))
                self.assertEqual(self.out("find", "a", "--count", "--file", path), f"{before}\n", (encoding, short))
        self.refuses("find", "b", "--file", self.file(b"a" * (2**17 - 2) + b"\xe4\xb8"), saying="at byte 131071")

    def test_refusals(self):
        self.refuses("find", "a", "b", "-c", "next", saying="next0")
        self.refuses("find", "a", "b", "-c", "next1", "--from", "0", saying="count from 1")
        self.refuses("find", "a", "b", "--from", "x", saying="not a whole number")
        self.refuses("find", "a", "b", "--file", "c", saying="unexpected argument")
        self.refuses("find", "--pattern-file", "-", "--file", "-", saying="standard input")
        self.refuses("find", "a", "--file", "-", stdin=b"b" * 300_000 + b"\xe4\xb8", saying="at byte 300001")
        for invalid in (b"\x80", b"\xc0\xaf", b"\xed\xa0\x80", b"\xf4\x90\x80\x80", b"\xe4a"):
            text = "上".encode() * 50_000
            self.refuses("find", "--count", "a", "--file", "-", stdin=text + invalid + text, saying="at byte 150001")
        self.refuses("find", "a", "--file", "/dev/zero", "-c", "bf0", saying="10000000 characters")

    @unittest.skipIf(INSTRUMENTED, "too slow without optimisation")
    def test_brute_force_is_cut_off(self):
        self.refuses("find", "a" * 5000 + "b", "--file", self.file("a" * 10**6), "-c", "bf1",
                     saying="1000000000 comparisons")

    @unittest.skipIf(INSTRUMENTED, "instruments have memory of their own")
    def test_streams_in_constant_memory(self):
        for how in ([], ["-c", "next1"]):
            run = subprocess.run(["time", "-f", "%M", KMP, "find", "--count", "abc", "--file", "-", *how],
                                 input=b"abcd" * 25_000_000, capture_output=True)
            self.assertEqual(run.stdout, b"25000000\n")
            self.assertLess(int(run.stderr), 32 * 1024)

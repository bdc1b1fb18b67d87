"""Each guard fails on a break, and lets an addition pass."""

import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

import python_api
import rust_api
import tool_api
from guard import breaks

CRATE = """
pub enum Frozen { A, B(u8) }
#[non_exhaustive] pub enum Open { X, }
#[derive(Clone)] pub struct Plain { pub size: u8, }
pub trait Driver { fn find(&mut self) -> bool; }
mod inner { pub fn open(name: &str) -> Option<u8> { name.parse().ok() } }
pub use inner::open;
"""
MODULE = "MI_OK = 0\ndef check(status): pass\n"


class Guards(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def rust(self, source):
        (self.folder / "toy.rs").write_text(source)
        command = ["rustdoc", "-Zunstable-options", "-wjson", "--edition=2024", "toy.rs"]
        variables = os.environ | {"RUSTC_BOOTSTRAP": "1"}
        subprocess.run(command, cwd=self.folder, env=variables, check=True)
        return rust_api.Crate(json.loads((self.folder / "doc/toy.json").read_text())).facts()

    def python(self, source):
        folder = Path(tempfile.mkdtemp(dir=self.folder))
        (folder / "springprox.py").write_text(source)
        return python_api.facts(folder)

    def check(self, facts, source, changes):
        released = facts(source)
        for old, new, is_break in changes:
            with self.subTest(new):
                self.assertIn(old, source)
                self.assertEqual(bool(breaks(released, facts(source.replace(old, new)))), is_break)

    def test_rust(self):
        changes = [
            ("B(u8)", "B(u8), C", True),
            ("size: u8,", "size: u8, pub more: u8", True),
            ("Option<u8>", "Option<u16>", True),
            ("pub use inner::open;", "", True),
            ("#[derive(Clone)]", "", True),
            ("-> bool;", "-> bool; fn more(&self);", True),
            ("-> bool;", "-> bool { true } fn more(&self) {}", False),
            ("X,", "X, Y", False),
            ("inner", "elsewhere", False),
        ]
        self.check(self.rust, CRATE, changes)

    def test_python(self):
        changes = [
            ("= 0", "= 1", True),
            ("check", "verify", True),
            ("status", "code", True),
            ("status", "status, more=None", False),
        ]
        self.check(self.python, MODULE, changes)

    def test_tool(self):
        real, changed = Path(os.environ["SPROX"]).resolve(), self.folder / "sprox"
        edit = """s/--dry-run/--pretend/; s/"uid":/"id":/"""
        changed.write_text(f"#!/bin/sh\n'{real}' \"$@\" | sed '{edit}'\n")
        changed.chmod(0o755)
        broken = breaks(tool_api.facts(real), tool_api.facts(changed))
        self.assertIn("sprox restore --dry-run", broken)
        self.assertIn("-d sim: watch --once gives .uid", broken)

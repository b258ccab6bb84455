"""What the checks of the built product share. They run after `mvn verify`, from the archive that it leaves."""
import atexit
import functools
import os
import re
import shutil
import subprocess
import tarfile
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
CORPUS = ROOT.parent / "shared/corpus"
GOOD = '{ program: { runner: "elf", binary: "bin/app" } }\n'
BAD = '{ childs: [] }\n'
SHARED_FOLDER = Path(tempfile.mkdtemp(prefix="manifest lint "))
atexit.register(shutil.rmtree, SHARED_FOLDER)


@functools.cache
def installed():
    """The launcher in the unpacked archive, under a path with a space in it."""
    [archive] = (ROOT / "cli/target").glob("manifest-lint-*.tar.gz")
    with tarfile.open(archive) as content:
        content.extractall(SHARED_FOLDER)
    [launcher] = SHARED_FOLDER.glob("manifest-lint-*/bin/manifest-lint")
    return launcher


def copy_sources(folder):
    """The project's files as they are now, committed or not, with nothing built."""
    listed = subprocess.check_output(["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"], cwd=ROOT, text=True)
    for name in filter(lambda name: (ROOT / name).is_file(), listed.split("\0")):
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(ROOT / name, folder / name)
    return folder


def readme_block(containing):
    [block] = [text for text in re.findall(r"```\w*\n(.*?)```", (ROOT / "README.md").read_text(), re.S) if containing in text]
    return block


class Check(unittest.TestCase):
    """Has an empty project folder and an environment of its own."""

    def setUp(self):
        self.scratch = Path(self.enterContext(tempfile.TemporaryDirectory())).resolve()
        self.project = self.scratch / "project"
        self.project.mkdir()
        self.env = {name: value for name, value in os.environ.items() if not name.startswith("GIT_")}
        self.env["XDG_CACHE_HOME"] = str(SHARED_FOLDER / "cache")

    def write(self, name, text):
        (self.project / name).parent.mkdir(parents=True, exist_ok=True)
        (self.project / name).write_text(text, encoding="utf-8")

    def call(self, *command, status=0, cwd=None, stdout=subprocess.PIPE, **env):
        done = subprocess.run(command, cwd=cwd or self.project, env={**self.env, **env}, encoding="utf-8", stdout=stdout,
                              stderr=subprocess.PIPE, stdin=subprocess.DEVNULL, timeout=900)
        self.assertEqual(done.returncode, status, f"{command}\n{(done.stdout or '')[-3000:]}{done.stderr}")
        return done

    def git(self, *arguments, **options):
        return self.call("git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", *arguments, **options)

    def lint(self, *arguments, **options):
        return self.call(installed(), *arguments, **options)

    def fake_command(self, name, script):
        """Puts a shell script first on the PATH."""
        folder = self.scratch / "fakes"
        folder.mkdir(exist_ok=True)
        (folder / name).write_text(f"#!/bin/sh\n{script}\n")
        (folder / name).chmod(0o755)
        self.env["PATH"] = f"{folder}{os.pathsep}{self.env['PATH']}"

    def checkout_with_fake_maven(self):
        """A checkout whose build only copies the real jar, and counts itself in `self.builds`."""
        self.builds = self.scratch / "builds"
        self.fake_command("mvn", f"echo >>'{self.builds}'; sleep 1; mkdir -p cli/target/quick; "
                                 f"cp '{ROOT}/cli/target/manifest-lint.jar' cli/target/quick")
        return copy_sources(self.scratch / "checkout")

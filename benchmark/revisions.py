"""Prepares a tree for the commands that compare it with a git revision."""
import contextlib
import re
import shutil
import subprocess
import time


def commit(root):
    """Makes a repository with one commit of whatever is in a folder."""
    for command in (["init"], ["add", "--all"], ["commit", "--allow-empty", "--message=Tree"], ["gc"]):
        subprocess.run(["git", "-c", "user.name=benchmark", "-c", "user.email=benchmark@example.invalid", "-c", "gc.auto=0", *command],
                       cwd=root, check=True, capture_output=True)


def commit_and_edit(root, tree, inner):
    """Copies a tree into a repository, commits it, and changes one line of one manifest."""
    shutil.copytree(tree, root, dirs_exist_ok=True, ignore=shutil.ignore_patterns(".git"))
    time.sleep(1)  # Git distrusts its record of a file that is as new as its index.
    commit(root)
    (root / inner).write_text("// Edited.\n" + (root / inner).read_text())


def comparisons(inner):
    """Yields a name, the arguments to time, and those of the plain check to set them against."""
    yield "since HEAD, after an edit of that file", ["check", "--since", "HEAD"], ["check", inner]
    yield "impact HEAD, after that edit", ["impact", "HEAD"], ["check"]


def hook_edits(checkout, leaf):
    """Yields a name, a file, and its text after a typical small edit. The build file is the nearest above the manifest."""
    yield "hook, after an edit of a leaf", leaf, "// Edited.\n" + (checkout / leaf).read_text()
    for folder in (checkout / leaf).parents:
        if folder.is_relative_to(checkout) and (folder / "BUILD.gn").is_file():
            text = (folder / "BUILD.gn").read_text()
            edited, found = re.subn(r"\bsources = \[", r'\g<0> "added.h",', text, count=1)
            yield "hook, after an edit of a BUILD.gn", (folder / "BUILD.gn").relative_to(checkout), edited if found else "# Edited.\n" + text
            return


@contextlib.contextmanager
def staged(checkout, file, text):
    """Stages new text for a file, and afterwards puts back what was there."""
    def stage(content):
        (checkout / file).write_bytes(content)
        time.sleep(1)  # Git distrusts its record of a file that is as new as its index.
        subprocess.run(["git", "add", "--", file], cwd=checkout, check=True)

    if subprocess.run(["git", "status", "--porcelain", "--", file], cwd=checkout, check=True, capture_output=True).stdout:
        raise SystemExit(f"{file} has changes of its own in {checkout}")
    original = (checkout / file).read_bytes()
    try:
        stage(text.encode())
        yield
    finally:
        stage(original)

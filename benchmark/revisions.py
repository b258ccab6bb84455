"""Prepares a tree for the commands that compare it with a git revision."""
import shutil
import subprocess
import time


def commit_and_edit(root, tree, inner):
    """Copies a tree into a repository, commits it, and changes one line of one manifest."""
    shutil.copytree(tree, root, dirs_exist_ok=True, ignore=shutil.ignore_patterns(".git"))
    time.sleep(1)  # Git distrusts its record of a file that is as new as its index.
    for command in (["init"], ["add", "--all"], ["commit", "--message=Tree"], ["gc"]):
        subprocess.run(["git", "-c", "user.name=benchmark", "-c", "user.email=benchmark@example.invalid", "-c", "gc.auto=0", *command],
                       cwd=root, check=True, capture_output=True)
    (root / inner).write_text("// Edited.\n" + (root / inner).read_text())


def comparisons(inner):
    """Yields a name, the arguments to time, and those of the plain check to set them against."""
    yield "since HEAD, after an edit of that file", ["check", "--since", "HEAD"], ["check", inner]
    yield "impact HEAD, after that edit", ["impact", "HEAD"], ["check"]

"""Generates the shape of change on which following renames must grow in line with the size."""
import subprocess

from trees import program, write


def moved_folder_of_namesakes(root, count):
    """For `check --since HEAD`. A committed folder of manifests that all have one name is moved."""
    for n in range(count):
        write(root / f"old/{n}/meta/default.cml", {"program": program(f"app{n}")})
    for command in (["init"], ["add", "--all"], ["commit", "--message=Tree"], ["mv", "old", "new"]):
        subprocess.run(["git", "-c", "user.name=benchmark", "-c", "user.email=benchmark@example.invalid", "-c", "gc.auto=0", *command],
                       cwd=root, check=True, capture_output=True)

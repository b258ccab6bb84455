"""The hooks, through the real pre-commit, configured by pasting from the README."""
import os
import re

from support import BAD, GOOD, Check, copy_sources, installed, readme_block


class Hooks(Check):
    def git(self, *arguments, **options):
        return self.call("git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", *arguments, **options)

    def install_hook(self, hook):
        source = copy_sources(self.scratch / "hook")
        self.git("init", "--initial-branch=main", cwd=source)
        self.git("add", ".", cwd=source)
        self.git("commit", "--message=All", cwd=source)
        self.env["PRE_COMMIT_HOME"] = str(self.scratch / "pre-commit")
        self.git("init")
        pasted = re.sub(r"repo: \S+", f"repo: file://{source}", readme_block("repos:"))
        self.write(".pre-commit-config.yaml", pasted.replace("id: manifest-lint", f"id: {hook}"))
        self.call("pre-commit", "autoupdate")
        self.call("pre-commit", "install")

    def commit(self, status):
        self.git("add", ".")
        return self.git("commit", "--message=Change", status=status).stderr

    def test_builds_itself_and_stops_a_bad_commit(self):
        self.install_hook("manifest-lint")
        self.write("meta/app.cml", BAD)
        self.assertIn("meta/app.cml:1:3", self.commit(status=1))
        self.write("meta/app.cml", GOOD)
        self.write("realm.cml", '{ children: [ { name: "app", url: "#meta/app.cm" } ] }')
        self.assertIn("Checked 2 files: no findings", self.commit(status=0))
        # Only the child is staged, and the mistake is in its parent.
        self.write("meta/app.cml", GOOD.replace("{ program", '{ use: [ { protocol: "example.Echo" } ], program'))
        self.assertRegex(self.commit(status=1), r"routing/not-offered.*\n.*realm.cml:1")

    def test_an_installed_copy_gets_every_format_but_no_excluded_file(self):
        self.env["PATH"] = f"{installed().parent}{os.pathsep}{self.env['PATH']}"
        self.install_hook("manifest-lint-system")
        self.write("manifest-lint.json5", '{ exclude: [ "vendor/" ] }')
        self.write("vendor/a.cml", BAD)
        self.assertIn("1 more excluded", self.commit(status=0))
        names = ["a.cml", "a.test-cml", "a.cmx", "p/meta/sandbox", "p/meta/runtime", "a.fini", "a.dist_manifest", ".manifest.json", "zzup.yaml"]
        for name in [*names, "notes.json"]:
            self.write(name, "{ [")
        self.assertEqual(set(re.findall(r"--> ([^:]+):", self.commit(status=1))), set(names))

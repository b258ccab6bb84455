"""The hooks, through the real pre-commit, configured by pasting from the README."""
import os
import re

from support import BAD, GOOD, Check, copy_sources, installed, readme_block


class Hooks(Check):
    def install_hook(self, hook):
        source = copy_sources(self.scratch / "hook")
        self.git("init", "--initial-branch=main", cwd=source)
        self.git("add", ".", cwd=source)
        self.git("commit", "--message=All", cwd=source)
        self.env["PRE_COMMIT_HOME"] = str(self.scratch / "pre-commit")
        self.git("init")
        pasted = re.sub(r"repo: \S+", f"repo: file://{source}", readme_block("repos:"))
        self.write(".pre-commit-config.yaml", re.sub(r"id: \S+", f"id: {hook}", pasted))
        self.assertNotIn("mutable reference", self.call("pre-commit", "autoupdate").stdout)
        self.call("pre-commit", "install")

    def commit(self, status):
        self.git("add", ".")
        return self.git("commit", "--message=Change", status=status).stderr

    def test_the_readmes_hook_builds_itself_and_stops_only_what_a_commit_breaks(self):
        self.assertIn("id: manifest-lint-changes", readme_block("repos:"))
        self.install_hook("manifest-lint-changes")
        self.write("old.cml", BAD)
        self.write("app.cml", '{ include: [ "log.shard.cml" ] }')
        self.write("log.shard.cml", "{}")
        self.write("manifest-lint.json5", '{ include_paths: [ "." ] }')
        self.git("add", ".")
        self.git("commit", "--no-verify", "--message=Old")

        self.write("notes.txt", "Nothing that the linter reads.")
        self.assertNotIn("Checked", self.commit(status=0))
        self.write("old.cml", "// Still wrong.\n" + BAD)
        self.write("draft.cml", BAD)
        self.assertIn("no new findings", self.git("commit", "--all", "--message=Edit").stderr)
        (self.project / "draft.cml").unlink()

        for change in (["mv", "log.shard.cml", "logs.shard.cml"], ["rm", "log.shard.cml"]):
            self.git(*change)
            self.assertEqual(self.commit(status=1).count("[schema/missing-include]"), 1)
            self.git("reset", "--hard")
        self.write("manifest-lint.json5", "{")
        self.assertIn("manifest-lint.json5:1", self.commit(status=1))
        self.git("reset", "--hard")

        self.write("new.cml", BAD)
        self.git("add", ".")
        self.git("commit", "--no-verify", "--message=Slipped in")
        report = self.call("pre-commit", "run", "--from-ref", "HEAD~", "--to-ref", "HEAD", status=1).stdout
        self.assertEqual(re.findall(r"--> ([^:]+):", report), ["new.cml"])

        self.call("pre-commit", "install", *(f"--hook-type={stage}" for stage in ("commit-msg", "post-commit", "pre-push")))
        self.write("good.cml", GOOD)
        self.assertEqual(self.commit(status=0).count("no new findings"), 1)

        remote = str(self.scratch / "remote")
        self.git("init", "--bare", remote)
        self.git("remote", "add", "origin", remote)
        self.git("push", "--no-verify", "origin", "HEAD")
        self.git("checkout", "-b", "topic")
        self.write("pushed.cml", BAD)
        self.git("add", ".")
        self.git("commit", "--no-verify", "--message=On another branch")
        self.git("checkout", "-")
        report = self.git("push", "origin", "topic", status=1)
        self.assertEqual(re.findall(r"--> ([^:]+):", report.stdout + report.stderr), ["pushed.cml"])

    def test_the_formatter_rewrites_and_stops_the_commit_once(self):
        self.checkout_with_fake_maven()
        self.install_hook("manifest-lint-format")
        self.write("app.cml", GOOD)
        self.assertIn("files were modified", self.commit(status=1))
        self.commit(status=0)

    def test_the_hook_for_staged_files_stops_a_bad_commit(self):
        self.checkout_with_fake_maven()
        self.install_hook("manifest-lint")
        self.write("-dash.cml", GOOD)
        self.commit(status=0)
        self.write("manifest-lint.json5", "{")
        self.assertIn("manifest-lint.json5:1", self.commit(status=1))
        self.write("manifest-lint.json5", "{}")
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

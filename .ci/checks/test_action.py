"""The shell steps of action.yml, run as GitHub would run them. The steps that use other actions are only recorded."""
import json
import re

import yaml
from support import BAD, GOOD, ROOT, Check, installed, readme_block


class Action(Check):
    def setUp(self):
        super().setUp()
        self.action = self.checkout_with_fake_maven()
        # Most jobs find the build in the cache. Sharing one also spares each test the making of a class archive.
        self.cached_build = self.scratch / "manifest-lint"
        self.cached_build.symlink_to(installed().parents[1])

    def run_action(self, status, pull_base="", pull_head="", **inputs):
        """Returns the inputs of each action that was used, and the log."""
        definition = yaml.safe_load((self.action / "action.yml").read_text())
        values = {f"inputs.{name}": inputs.get(name, spec["default"]) for name, spec in definition["inputs"].items()}
        values.update({"runner.temp": str(self.scratch), "runner.os": "Linux", "steps.cache.outputs.cache-hit": str(self.cached_build.exists()).lower(),
                       "github.event.pull_request.base.sha": pull_base, "github.event.pull_request.head.sha": pull_head})

        def expand(settings):
            return {key: re.sub(r"\$\{\{ (\S+) }}", lambda name: values[name[1]], str(text)) for key, text in settings.items()}

        used, log, outputs = {}, "", self.scratch / "outputs"
        for step in definition["runs"]["steps"]:
            condition = re.fullmatch(r"(\S+) != '(.*)'", step["if"]) if "if" in step else None
            if "if" in step and values.get(condition[1], "") == condition[2]:
                continue
            if "uses" in step:
                used[step["uses"].split("@")[0]] = expand(step["with"])
                continue
            outputs.write_text("")
            log += self.call("bash", "-eo", "pipefail", "-c", step["run"], status=status if step is definition["runs"]["steps"][-1] else 0,
                             GITHUB_ACTION_PATH=str(self.action), GITHUB_OUTPUT=str(outputs), RUNNER_TEMP=str(self.scratch),
                             GITHUB_STEP_SUMMARY=str(self.scratch / "summary"),
                             **expand(step.get("env", {}))).stdout
            for line in outputs.read_text().splitlines():
                name, value = line.split("=", 1)
                values[f"steps.{step['id']}.outputs.{name}"] = value
        return used, log

    def test_uploads_findings_and_then_fails(self):
        self.cached_build.unlink()
        self.write("a.cml", BAD)
        self.write("b.cml", GOOD)
        used, log = self.run_action(status=1)
        with open(used["github/codeql-action/upload-sarif"]["sarif_file"]) as report:
            self.assertEqual([result["ruleId"] for result in json.load(report)["runs"][0]["results"]], ["schema/unknown-key"])
        self.assertIn("a.cml:1:3", log)
        self.assertRegex(used["actions/cache/save"]["key"], "^manifest-lint-Linux-[0-9a-f]{40}$")

        self.assertIn("github/codeql-action/upload-sarif", self.run_action(status=0, args="--dialect current\nb.cml")[0])
        self.assertNotIn("github/codeql-action/upload-sarif", self.run_action(status=2, args="absent.cml")[0])
        used, log = self.run_action(status=1, upload="false")
        self.assertNotIn("github/codeql-action/upload-sarif", used)
        self.assertIn("::error file=a.cml,line=1", log)

    def uploaded(self, used):
        with open(used["github/codeql-action/upload-sarif"]["sarif_file"]) as report:
            return [result["locations"][0]["physicalLocation"]["artifactLocation"]["uri"] for result in json.load(report)["runs"][0]["results"]]

    def test_since_uploads_everything_and_fails_only_on_what_is_new(self):
        self.write("old.cml", BAD)
        self.write("app.cmx", '{ "program": { "binary": "bin/app" } }')
        self.git("init")
        self.git("add", ".")
        self.git("commit", "--message=Old")
        self.write("app.cmx", '{ "program": { "binary": "bin/app" }, "sandbox": { "features": [ "vulkan" ] } }')
        self.assertEqual(self.uploaded(self.run_action(status=0, since="HEAD", args="--dialect 2021 --ignore rights .")[0]), ["old.cml"])
        self.assertIn("vulkan", (self.scratch / "summary").read_text())

        self.write("new.cml", BAD)
        used, log = self.run_action(status=1, since="HEAD", args="--ignore rights .")
        self.assertEqual(self.uploaded(used), ["new.cml", "old.cml"])
        self.assertNotIn("old.cml", log)
        self.assertIn("old.cml", self.uploaded(self.run_action(status=2, since="nowhere")[0]))

    def commit(self, name, text):
        self.write(name, text)
        self.git("add", ".")
        self.git("commit", f"--message=Write {name}")
        return self.git("rev-parse", "HEAD").stdout.strip()

    def test_a_pull_request_is_compared_with_what_it_was_merged_onto(self):
        self.git("init", "--initial-branch=main")
        base = self.commit("a.cml", GOOD)
        self.commit("theirs.cml", BAD)
        self.git("switch", "--create", "topic", base)
        head = self.commit("README", "Harmless.")
        self.git("switch", "--detach", "main")
        self.git("merge", "--no-edit", "topic")
        self.run_action(status=0, since=base, pull_base=base, pull_head=head)
        # A revision of the user's own choice is kept.
        self.assertIn("theirs.cml", self.run_action(status=1, since="main~", pull_base=base, pull_head=head)[1])

        # The branch itself is checked out. Its last commit is a merge, whose first parent already has the mistake.
        self.git("switch", "topic")
        self.commit("ours.cml", BAD)
        self.git("merge", "--no-edit", "main")
        head = self.git("rev-parse", "HEAD").stdout.strip()
        self.assertIn("ours.cml", self.run_action(status=1, since=base, pull_base=base, pull_head=head)[1])

    def test_with_nothing_to_compare_with_every_finding_counts_and_the_log_says_why(self):
        self.git("init")
        first = self.commit("old.cml", BAD)
        self.commit("good.cml", GOOD)
        for since, reason in (("0" * 40, "first push"), ("1" * 40, "force push"), ("", "since is empty")):
            for upload in ("true", "false"):
                log = self.run_action(status=1, since=since, upload=upload)[1]
                self.assertIn("old.cml", log)
                self.assertRegex(log, f"(?m)^::(warning|notice)::Every finding counts.*{reason}")
        self.run_action(status=0, since="1" * 40, args="good.cml")
        self.assertNotIn("Every finding counts", self.run_action(status=0, since=first)[1])

        self.git("clone", "--depth=1", self.project.as_uri(), "shallow")
        self.assertIn("fetch-depth: 0", self.run_action(status=1, since=first, args="shallow", **{"checkout-path": "shallow"})[1])

    def test_everything_after_two_dashes_is_a_path(self):
        self.git("init")
        self.commit("--config=old.cml", BAD)
        used, log = self.run_action(status=0, since="HEAD", args="-- --config=old.cml")
        self.assertEqual(len(self.uploaded(used)), 1)
        self.assertNotIn("::warning::", log)
        self.write("new.cml", BAD)
        for upload in ("true", "false"):
            self.assertIn("new.cml", self.run_action(status=1, since="HEAD", args="-- .", upload=upload)[1])

    def test_a_jvm_that_does_not_start_is_a_failure_and_uploads_nothing(self):
        self.write("a.cml", GOOD)
        self.run_action(status=0)
        self.fake_command("java", "exit 1")
        self.env["JAVA_HOME"] = ""
        self.assertNotIn("github/codeql-action/upload-sarif", self.run_action(status=2)[0])

    def test_a_checkout_in_a_folder_is_the_source_root(self):
        self.git("init", "app")
        self.write("app/a.cml", BAD)
        self.write("app/vendor/b.cml", BAD)
        self.write("app/manifest-lint.json5", '{ exclude: [ "vendor/" ] }')
        for arguments in (".", "app"):
            used, _ = self.run_action(status=1, args=arguments)
            self.assertEqual(self.uploaded(used), ["a.cml"])
            self.assertEqual(used["github/codeql-action/upload-sarif"]["checkout_path"], str(self.project / "app"))

    def test_upload_is_a_boolean_and_maven_settings_are_kept(self):
        self.write("a.cml", GOOD)
        used, _ = self.run_action(status=0, upload="True")
        self.assertEqual(self.uploaded(used), [])
        self.assertEqual(used["actions/setup-java"]["overwrite-settings"], "False")
        self.assertIn("must be true or false", self.run_action(status=2, upload="yes")[1])


class Definitions(Check):
    def test_other_actions_are_pinned_to_releases_for_node_24(self):
        first_for_node_24 = {"actions/cache": 5, "actions/checkout": 5, "actions/setup-java": 5, "github/codeql-action": 4}
        uses = re.findall(r"uses: (?!OWNER)(.*)", (ROOT / "action.yml").read_text() + readme_block("jobs:"))
        self.assertEqual(len(uses), 5)
        for use in uses:
            pin = re.fullmatch(r"([^/]+/[^/@]+)\S*@[0-9a-f]{40} # v(\d+)\.\d+\.\d+", use)
            self.assertTrue(pin, use)
            self.assertGreaterEqual(int(pin[2]), first_for_node_24[pin[1]], use)

    def test_the_workflow_in_the_readme_has_a_base_for_each_event_and_keeps_no_token(self):
        workflow = yaml.load(readme_block("jobs:"), yaml.BaseLoader)
        checkout, lint = workflow["jobs"]["manifest-lint"]["steps"]
        bases = {"pull_request": "pull_request.base.sha", "merge_group": "merge_group.base_sha", "push": "before"}
        self.assertEqual(set(workflow["on"]), set(bases))
        self.assertEqual(re.findall(r"github\.event\.(\S+)", lint["with"]["since"]), list(bases.values()))
        self.assertEqual(checkout["with"], {"fetch-depth": "0", "persist-credentials": "false"})

    def test_the_manual_says_how_much_github_shows(self):
        manual = (ROOT / "docs/integrations.md").read_text()
        for limit in ("10 errors", "10 warnings", "5,000 most severe"):
            self.assertIn(limit, manual)

    def test_the_workflow_in_the_readme_may_upload(self):
        [job] = yaml.safe_load(readme_block("jobs:"))["jobs"].values()
        self.assertEqual(job["permissions"]["security-events"], "write")
        self.assertRegex(" ".join(step["uses"] for step in job["steps"]), r"^actions/checkout@\S+ \S+/manifest-lint@\S+$")

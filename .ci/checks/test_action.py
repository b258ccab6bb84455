"""The shell steps of action.yml, run as GitHub would run them. The steps that use other actions are only recorded."""
import json
import re

import yaml
from support import BAD, GOOD, Check, readme_block


class Action(Check):
    def setUp(self):
        super().setUp()
        self.action = self.checkout_with_fake_maven()

    def run_action(self, status, **inputs):
        """Returns the inputs of each action that was used, and the log."""
        definition = yaml.safe_load((self.action / "action.yml").read_text())
        values = {f"inputs.{name}": inputs.get(name, spec["default"]) for name, spec in definition["inputs"].items()}
        values.update({"runner.temp": str(self.scratch), "runner.os": "Linux"})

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
        self.assertIn("old.cml", self.run_action(status=1, since="0" * 40)[1])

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

    def test_the_workflow_in_the_readme_may_upload(self):
        [job] = yaml.safe_load(readme_block("jobs:"))["jobs"].values()
        self.assertEqual(job["permissions"]["security-events"], "write")
        self.assertRegex(" ".join(step["uses"] for step in job["steps"]), r"^actions/checkout@\S+ \S+/manifest-lint@\S+$")

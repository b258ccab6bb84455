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
            return {key: re.sub(r"\$\{\{ (\S+) }}", lambda name: values[name[1]], text) for key, text in settings.items()}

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

    def test_the_workflow_in_the_readme_may_upload(self):
        [job] = yaml.safe_load(readme_block("jobs:"))["jobs"].values()
        self.assertEqual(job["permissions"]["security-events"], "write")
        self.assertRegex(" ".join(step["uses"] for step in job["steps"]), r"^actions/checkout@\S+ \S+/manifest-lint@\S+$")

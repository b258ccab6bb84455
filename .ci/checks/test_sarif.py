"""SARIF from the unpacked archive, against the official schema and the SARIF Multitool's rules for GitHub."""
import json
import unittest

import jsonschema
from support import BAD, CORPUS, GOOD, ROOT, Check

MULTITOOL = ROOT / "target/tools/node_modules/@microsoft/sarif-multitool-linux/Sarif.Multitool"


class Sarif(Check):
    def complaints(self, report):
        verdict = self.scratch / "verdict.sarif"
        MULTITOOL.chmod(0o755)
        # It exits 0 whatever it finds.
        self.call(MULTITOOL, "validate", report, "--rule-kind", "Sarif;Ghas", "-o", verdict, "--log", "ForceOverwrite")
        return [(result["ruleId"], result["message"]) for result in json.loads(verdict.read_text("utf-8-sig"))["runs"][0]["results"]]

    def validated(self, *arguments, status, cwd=None):
        report = self.scratch / "report.sarif"
        self.lint("check", "--format", "sarif", "--output", report, "--source-root", ".", *arguments, status=status, cwd=cwd)
        log = json.loads(report.read_text("utf-8"))
        if CORPUS.parent.is_dir():
            jsonschema.validate(log, json.loads((CORPUS / "sarif-schema-2.1.0.json").read_text("utf-8")))
        self.assertEqual(self.complaints(report)[:5], [])
        return log

    @unittest.skipUnless(CORPUS.parent.is_dir(), "../shared is absent")
    def test_a_real_tree(self):
        results = self.validated(status=1, cwd=CORPUS / "fuchsia-2021")["runs"][0]["results"]
        self.assertTrue(any("codeFlows" in result for result in results))

    def test_no_findings(self):
        self.write("a.cml", GOOD)
        self.assertEqual(self.validated(status=0)["runs"][0]["results"], [])

    def test_awkward_files(self):
        self.write("a b/#1 100% é.cml", '{ "{0} [x](1)": 1, use: [ { protocol: [ "a", "a" ] } ] }')
        self.write("empty.cmx", "")
        self.write("binary.cml", "\0\0\0\0\1")
        self.write("a.fini", "a=b\na=c\n")
        self.write("image.tar", "not an archive")
        results = self.validated(".", "image.tar", status=1)["runs"][0]["results"]
        self.assertEqual({result["locations"][0]["physicalLocation"]["artifactLocation"]["uri"] for result in results},
                         {"a%20b/%231%20100%25%20%C3%A9.cml", "empty.cmx", "binary.cml", "a.fini", "image.tar"})
        self.assertTrue(any("fixes" in result for result in results))

    def test_the_validator_notices_a_fault(self):
        self.write("a.cml", BAD)
        log = self.validated(status=1)
        del log["runs"][0]["results"][0]["locations"]
        self.write("faulty.sarif", json.dumps(log))
        self.assertIn("GH1015", [rule for rule, _ in self.complaints("faulty.sarif")])

"""The language server in Neovim, and the package of the VS Code extension."""
import json
import os
import re
import shutil
import zipfile

from support import ROOT, Check, installed


class Editors(Check):
    def test_neovim_with_the_documented_setup(self):
        self.write("app.cml", '{\n    program: { runner: "elf", binary: "bin/app" },\n'
                              '    /* \N{GRINNING FACE} */ use: [ { protocol: "example.Echo" } ],\n}\n')
        self.write("realm.cml", '{\n    children: [ { name: "app", url: "#meta/app.cm" }, { name: "server", url: "#meta/server.cm" } ],\n'
                                '    offer: [ { protocol: "example.Echo", from: "#server", to: [ "#app" ] } ],\n}\n')
        self.write("server.cml", '{\n    program: { runner: "elf", binary: "bin/server" },\n'
                                 '    capabilities: [ { protocol: "example.Echo" } ],\n'
                                 '    expose: [ { protocol: "example.Echo", from: "self" } ],\n}\n')
        [setup] = re.findall(r"```lua\n(.*?)```", (ROOT / "docs/editors.md").read_text(), re.S)
        (self.scratch / "init.lua").write_text(setup)
        done = self.call("nvim", "--headless", "-n", "-i", "NONE", "-u", self.scratch / "init.lua", "-S", ROOT / ".ci/checks/neovim.lua",
                         PATH=f"{installed().parent}{os.pathsep}{self.env['PATH']}")
        self.assertEqual(done.stdout, "passed\n")

    def test_the_extension_is_packaged_with_all_that_it_loads(self):
        folder = shutil.copytree(ROOT / "editors/vscode", self.scratch / "vscode", ignore=shutil.ignore_patterns("node_modules", "*.vsix"))
        self.call("node", "--check", "extension.js", cwd=folder)
        self.call("npm", "install", "--no-audit", "--no-fund", "--ignore-scripts", cwd=folder)
        self.call("npm", "run", "package", cwd=folder)
        with zipfile.ZipFile(folder / "manifest-lint.vsix") as package:
            description = json.loads(package.read("extension/package.json"))
            contributed = description["contributes"]
            for name in [description["main"], "node_modules/vscode-languageclient/node.js", "node_modules/vscode-jsonrpc/node.js",
                         *(grammar["path"] for grammar in contributed["grammars"]),
                         *(language["configuration"] for language in contributed["languages"])]:
                self.assertIn(f"extension/{name}", package.namelist())

"use strict";
const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

// By name and not by language, so that another extension may own these files' highlighting.
const FILES = [
  "**/*.{cml,test-cml,cmx,fini,dist_manifest,manifest}",
  "**/meta/{sandbox,runtime}",
  "**/{.manifest.json,zzup.yaml,manifest-lint.json5}",
  // A file of config values may have any name. The server passes over those that it does not check.
  "**/*.json5",
];

let client;
let lastRestart = Promise.resolve();

function launcher() {
  const settings = vscode.workspace.getConfiguration("manifest-lint");
  const command = settings.get("path");
  const args = ["lsp", ...settings.get("arguments")];
  // Only a shell can start a .cmd file.
  return process.platform === "win32"
    ? { command: `"${command}"`, args: args.map((each) => `"${each}"`), options: { shell: true } }
    : { command, args };
}

async function start() {
  const server = launcher();
  client = new LanguageClient("manifest-lint", "manifest-lint", server, {
    documentSelector: FILES.map((pattern) => ({ scheme: "file", pattern })),
  });
  try {
    await client.start();
  } catch (failure) {
    vscode.window.showErrorMessage(
      `Cannot run ${server.command}: ${failure.message ?? failure}. Put it on the PATH, or set manifest-lint.path.`,
    );
  }
}

async function stop() {
  if (client?.isRunning()) {
    await client.stop();
  }
}

function restart() {
  lastRestart = lastRestart.then(stop).then(start, start);
  return lastRestart;
}

exports.activate = (context) => {
  context.subscriptions.push(
    vscode.commands.registerCommand("manifest-lint.restart", restart),
    vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("manifest-lint") && restart()),
  );
  return restart();
};

exports.deactivate = stop;

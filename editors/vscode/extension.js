// Starts `keelrule lsp` for the open folder. All that the editor shows comes from there.
const fs = require("node:fs");
const path = require("node:path");
const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

function program(settings, folder) {
  const own = folder ? ["bin/keelrule", "Scripts/keelrule.exe"].map((name) => path.join(folder, ".venv", name)) : [];
  return settings.get("command") || own.find((each) => fs.existsSync(each)) || "keelrule";
}

async function restart() {
  await deactivate();
  const settings = vscode.workspace.getConfiguration("keelrule");
  const folder = vscode.workspace.workspaceFolders?.[0]?.uri.fsPath;
  const server = { command: program(settings, folder), args: ["lsp", ...settings.get("arguments")], options: { cwd: folder } };
  client = new LanguageClient("keelrule", "Keelrule", server, { documentSelector: [{ scheme: "file", language: "yaml" }] });
  await client.start();
}

function activate(context) {
  context.subscriptions.push(
    vscode.commands.registerCommand("keelrule.restart", restart),
    vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("keelrule") && restart()),
  );
  return restart();
}

async function deactivate() {
  if (client?.isRunning()) await client.stop();
}

module.exports = { activate, deactivate };

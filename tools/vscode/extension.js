// @ts-check
const { workspace } = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

/** @type {LanguageClient | undefined} */
let client;

exports.activate = async () => {
  const command = workspace.getConfiguration("tsupol").get("path", "tsupol");
  client = new LanguageClient("tsupol", "TsunamiPolicy", { command, args: ["lsp"] }, {
    documentSelector: [
      { language: "tsupol" },
      { language: "tsupol-template" },
      { scheme: "file", pattern: "**/offices/*.{yaml,yml}" },
      { scheme: "file", pattern: "**/words.yaml" },
    ],
  });
  await client.start();
};

exports.deactivate = () => client?.stop();

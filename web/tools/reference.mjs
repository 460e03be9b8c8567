// The editor's help, from the types and comments of the script API.

import { readFileSync } from "node:fs";
import ts from "typescript";

const oneLine = (text = "") => text.replace(/\s+/g, " ").trim();
const helpOf = (node) =>
  oneLine(ts.getTextOfJSDocComment(node.jsDoc?.at(-1).comment)).replaceAll("`", "");
const typeOf = (node) => oneLine(node.type.getText().replaceAll("readonly ", ""));
const nameOf = (node) => node.name.getText() + (node.questionToken ? "?" : "");

function memberOf(node) {
  return {
    name: node.name.getText(),
    use: nameOf(node) + (node.parameters ? `(${node.parameters.map(nameOf).join(", ")})` : ""),
    type: typeOf(node),
    options: node.parameters?.filter((one) => one.name.getText() === "options").map(typeOf)[0],
    help: helpOf(node),
  };
}

/** Each interface in `file`, as `Topic` in web/src/modules.d.ts. */
export function readReference(file) {
  const source = ts.createSourceFile(file, readFileSync(file, "utf8"), "Latest", true);
  return source.statements.filter(ts.isInterfaceDeclaration).map((node) => ({
    name: node.name.text,
    help: helpOf(node),
    members: node.members.map(memberOf),
  }));
}

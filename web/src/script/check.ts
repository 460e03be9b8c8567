import type { AnyNode, Identifier, Program } from "acorn";
import { ancestor } from "acorn-walk";
import { parseScript, type Remark, remarkOn, Unreadable } from "./parse";

export interface Finding extends Remark {
  severity: "error" | "warning";
}

const CHANGERS = ["push", "unshift", "set", "add"];

/** The variable that `a`, `a.b` or `a[i][j]` belongs to. */
function rootOf(node: AnyNode): string | undefined {
  if (node.type === "MemberExpression") return rootOf(node.object);
  return node.type === "Identifier" ? node.name : undefined;
}

/** Top-level variables that a function changes, and whose author may expect that to last. */
function changedGlobals(program: Program): Identifier[] {
  const changed = new Set<string | undefined>();
  const declared: Identifier[] = [];
  const local = new Set<string>();
  const note = (target: AnyNode, above: AnyNode[]) => {
    if (above.some(({ type }) => type.includes("Function"))) changed.add(rootOf(target));
  };
  ancestor(program, {
    AssignmentExpression: (node, _, above) => note(node.left, above),
    UpdateExpression: (node, _, above) => note(node.argument, above),
    CallExpression({ callee }, _, above) {
      if (callee.type === "MemberExpression" && CHANGERS.includes(rootOf(callee.property) ?? "")) {
        note(callee.object, above);
      }
    },
    FunctionDeclaration({ id }, _, above) {
      if (id && above.length === 2) declared.push(id);
    },
    VariableDeclarator({ id }, _, above) {
      if (id.type !== "Identifier") return;
      if (above.length === 3) declared.push(id);
      else local.add(id.name);
    },
  });
  return declared.filter(({ name }) => changed.has(name) && !local.has(name));
}

function swappedArguments(program: Program): Identifier[] {
  return program.body.flatMap((node) => {
    const first = node.type === "FunctionDeclaration" && node.id.name === "route" && node.params[0];
    return first && first.type === "Identifier" && first.name === "net" ? [first] : [];
  });
}

/** What can be told without running the script. */
export function checkScript(source: string): Finding[] {
  try {
    const program = parseScript(source);
    const forgets = "starts afresh for each request: a script remembers nothing of earlier ones.";
    return [
      ...swappedArguments(program).map((id) =>
        remarkOn(source, id, "The request comes first: route(request, net)."),
      ),
      ...changedGlobals(program).map((id) => remarkOn(source, id, `${id.name} ${forgets}`)),
    ].map((remark) => ({ ...remark, severity: "warning" }));
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    return [{ ...error.remark, severity: "error" }];
  }
}

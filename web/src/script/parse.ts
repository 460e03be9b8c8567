import { type Node, type Program, parse, type Token } from "acorn";
import { full } from "acorn-walk";
import { METER } from "./names";

/** Goes before the source, on its first line. Positions in the tree count it. */
export const STRICT = '"use strict";';

/** Something about a place in a script's source. */
export interface Remark {
  from: number;
  to: number;
  /** From 1. */
  line: number;
  message: string;
}

/** The source is no script. */
export class Unreadable extends Error {
  constructor(readonly remark: Remark) {
    super(remark.message);
  }
}

export function remarkOn(source: string, at: Pick<Node, "start" | "end">, message: string): Remark {
  const place = (position: number) =>
    Math.min(source.length, Math.max(0, position - STRICT.length));
  const line = source.slice(0, place(at.start)).split(/\r\n?|[\n\u2028\u2029]/).length;
  return { from: place(at.start), to: place(at.end), line, message };
}

const NO_MODULES = "A script is one plain file. Leave out import and export.";

/** `rest` is the source from the place of the fault. */
function syntaxAdvice(message: string, rest: string): string {
  if (message.includes("sourceType")) return NO_MODULES;
  if (rest.trim() === "")
    return "The script ends too soon. A closing bracket or brace is probably missing.";
  if (/character '[^!-~]/u.test(message))
    return "This character cannot stand in code. Type it afresh.";
  return `${message.replace(/ \(\d+:\d+\)$/, "").replace(/token$/, () => `"${rest.match(/\w+|\S/)?.[0]}"`)}.`;
}

/** The names that the script's top level declares, other than by destructuring. */
function topLevel(program: Program) {
  return program.body.flatMap((statement) => {
    if (statement.type === "FunctionDeclaration") return [statement.id];
    if (statement.type !== "VariableDeclaration") return [];
    return statement.declarations.flatMap(({ id }) => (id.type === "Identifier" ? [id] : []));
  });
}

/** Throws `Unreadable`. A source that passes cannot reach out of a function put around it. */
export function parseScript(source: string): Program {
  const refuse = (at: Pick<Node, "start" | "end">, message: string): never => {
    throw new Unreadable(remarkOn(source, at, message));
  };
  const onToken = (token: Token & { value?: unknown }) => {
    if (token.value === METER) refuse(token, `The name ${METER} is kept for eonlab itself.`);
  };
  let program: Program;
  try {
    program = parse(STRICT + source, { ecmaVersion: 2022, locations: true, onToken });
  } catch (error) {
    if (error instanceof Unreadable) throw error;
    // With no position, it is nested too deeply to read.
    const { message, pos = 0 } = error as Error & { pos?: number };
    const last = STRICT.length + source.trimEnd().length;
    const start = Math.min(pos, last - 1);
    return refuse({ start, end: start + 1 }, syntaxAdvice(message, (STRICT + source).slice(pos)));
  }
  full(program, (node) => {
    if (node.type === "ImportExpression") refuse(node, NO_MODULES);
    if ("async" in node && node.async) {
      refuse(
        { start: node.start, end: node.start + 5 },
        "A script answers at once. Leave out async.",
      );
    }
  });
  if (!topLevel(program).some(({ name }) => name === "route")) {
    const [first = { start: 0, end: 0 }] = topLevel(program).filter(({ name }) =>
      /^r[ou]/i.test(name),
    );
    refuse(first, "A script must define function route(request, net).");
  }
  return program;
}

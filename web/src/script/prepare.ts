// Turns a script's source into JavaScript that counts its steps and sees only what it is given.
// Nothing is added that holds a line break, so errors keep their lines.

import type { AnyNode, CallExpression, Function as FunctionNode } from "acorn";
import { fullAncestor } from "acorn-walk";
import { GLOBALS, METER } from "./names";
import { parseScript, STRICT } from "./parse";

/** The value of a prepared script. The last function runs its top level, and gives its `route`. */
export type Prepared = (fence: object) => (globals: object) => () => unknown;

/** Calls that can make much with no loop or function of the script's own. */
const BULKY = new Set(
  `Array from concat slice flat flatMap map filter join repeat padStart padEnd split keys values
  entries fromEntries assign toSorted toReversed toSpliced with stringify parse call apply`.split(
    /\s+/,
  ),
);

/** Where it is not written out, it may be any. */
function nameCalled({ callee }: CallExpression): string {
  if (callee.type === "MemberExpression" && callee.computed) return "call";
  const named = callee.type === "MemberExpression" ? callee.property : callee;
  return named.type === "Identifier" ? named.name : "";
}

function metered(source: string): string {
  const opening = new Map<number, string>();
  const closing = new Map<number, string>();
  // The walk goes from the inside out.
  const wrap = (start: number, before: string, end = start, after = "") => {
    opening.set(start, before + (opening.get(start) ?? ""));
    closing.set(end, (closing.get(end) ?? "") + after);
  };
  const weigh = ({ start, end }: AnyNode) => wrap(start, ` ${METER}.weigh((`, end, "))");
  const step = `${METER}.step()`;

  fullAncestor(parseScript(source), (node, _, above) => {
    const parent = above[above.length - 2];
    if (/^(For|ForIn|ForOf|While|DoWhile)Statement$|Function/.test(node.type)) {
      const { type, start, end } = (node as { body: AnyNode }).body;
      if (type === "BlockStatement") wrap(start + 1, `${step};`);
      else if (node.type === "ArrowFunctionExpression") wrap(start, ` ${step}?0:`);
      else wrap(start, `{${step};`, end, "}");
    } else if (node.type === "ReturnStatement") {
      const { id } = above.findLast(({ type }) => type.includes("Function")) as FunctionNode;
      if (id?.name === "route")
        wrap(node.start, `{${METER}.returning(${node.loc?.start.line});`, node.end, "}");
    } else if (node.type === "SpreadElement") {
      weigh(node.argument);
    } else if (parent?.type === "NewExpression" && parent.callee === node) {
      // A call put here would take the arguments of `new`.
    } else if (node.type === "NewExpression") {
      weigh(node);
    } else if (node.type === "CallExpression" && !above.some((n) => n.type === "ChainExpression")) {
      const {
        callee,
        arguments: [given],
      } = node;
      const name = nameCalled(node);
      // These two are weighed beforehand, as one call can fill the memory.
      if (name === "from" && given?.type === "ObjectExpression") weigh(given);
      else if (name === "fill" && callee.type === "MemberExpression") {
        if (callee.object.type !== "Super") weigh(callee.object);
      } else if (BULKY.has(name)) weigh(node);
    }
  });

  const text = STRICT + source;
  const places = [...new Set([...opening.keys(), ...closing.keys()])].sort((a, b) => a - b);
  const pieces = places.map(
    (at, i) => text.slice(places[i - 1], at) + (closing.get(at) ?? "") + (opening.get(at) ?? ""),
  );
  return pieces.join("") + text.slice(places.at(-1));
}

/**
 * An expression whose value is `Prepared`, for code that is not in strict mode. Every name that
 * neither the script nor `GLOBALS` has is looked up in the fence. Throws `Unreadable`.
 */
export function prepareScript(source: string): string {
  const head = `function(){"use strict";const{${GLOBALS}}=arguments[0];`;
  return `(function(fence){with(fence)return ${head}return function(){${metered(source)}\n;return route}}})`;
}

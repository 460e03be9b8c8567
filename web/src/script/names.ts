// The names that a script can see.

/** JavaScript's own, less all that could tell one run from another or reach outside. */
export const BUILT_INS = [
  ...["Array", "BigInt", "Boolean", "JSON", "Map", "Number", "Object", "RegExp", "Set", "String"],
  ...["Symbol", "WeakMap", "WeakSet", "Error", "RangeError", "TypeError"],
  ...["Int8Array", "Int16Array", "Int32Array", "Uint8Array", "Uint16Array", "Uint32Array"],
  ...["Float32Array", "Float64Array", "isFinite", "isNaN", "parseFloat", "parseInt"],
  ...["Infinity", "NaN", "undefined"],
];

/** What counts a script's steps. No script may use this name. */
export const METER = "$eonlab";

export const GLOBALS = [...BUILT_INS, "Math", "console", METER];

// The page's one script. It unpacks the rest, and hands on what is unpacked only later.

import { app, editor, wasm } from "eonlab:packed";
import { runPacked } from "../engine/packed";

runPacked(app, { editor, wasm });

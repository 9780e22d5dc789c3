import { join } from "node:path";
import { InterpreterThread } from "../../kernel/thread/interpreter-thread.js";
import { PACKAGE_ROOT } from "../system/package-root.js";
import type { SessionSettings } from "./flags.js";

/** A Session in a thread of its own. A rich one gives the kernel's outputs, and any other the Session's own. */
export function startSessionThread<Output>(settings: SessionSettings): InterpreterThread<Output> {
  return new InterpreterThread(join(PACKAGE_ROOT, "dist", "session-worker.cjs"), settings);
}

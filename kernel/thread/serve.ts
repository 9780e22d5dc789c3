import { parentPort, workerData } from "node:worker_threads";
import type { Interpreter, InterpreterHost } from "../interpreter.js";
import type { ThreadCall, ThreadData, ThreadReport } from "./calls.js";

/** A loop that prints without end must not bury the main thread, which has to hear the interrupt. */
const LONGEST_BACKLOG = 500;

/** The body of the interpreter's thread: makes the interpreter, then answers the calls of an `InterpreterThread`. */
export async function serveInterpreter<Output, Settings>(
  create: (host: InterpreterHost<Output>, settings: Settings) => Promise<Interpreter>,
): Promise<void> {
  const port = parentPort;
  if (!port) throw new Error("an interpreter is served from a worker thread");
  const { settings, interruptFlag, backlog } = workerData as ThreadData<Settings>;
  const report = (message: ThreadReport<Output>): void => port.postMessage(message);

  function emit(output: Output): void {
    const waiting = Atomics.add(backlog, 0, 1) + 1;
    report({ kind: "output", output });
    if (waiting > LONGEST_BACKLOG) Atomics.wait(backlog, 0, waiting);
  }

  const interpreter = await create({ emit, interruptFlag }, settings);
  port.on("message", async ({ method, args }: ThreadCall) => {
    try {
      report({ kind: "result", value: await Reflect.apply(interpreter[method], interpreter, args) });
    } catch (error) {
      report({ kind: "failure", message: (error as Error).message });
    }
  });
  report({ kind: "result" });
}

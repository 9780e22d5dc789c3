// A library's call cannot poll for an interrupt. So a long one runs in a thread of its own, while this one waits and polls.
import { createRequire } from "node:module";
import type * as Threads from "node:worker_threads";
import type { Monitor } from "../diagnostics/monitor.js";

const load = createRequire(import.meta.url);

export interface LibraryCall<Libraries, Input, Output> {
  /** For the progress bar. */
  readonly label: string;
  /** The names of CommonJS packages. */
  readonly libraries: readonly string[];
  /** Its text is what the other thread runs, so it may use nothing but its arguments and JavaScript's globals. */
  readonly work: (libraries: Libraries, input: Input) => Output;
}

/** A shorter call is over before an interrupt would be missed, and a thread takes 50 ms to start. */
const SHORTEST_SECONDS = 0.7;
const POLL_MILLISECONDS = 20;

function threadSource(work: string): string {
  return `
    const { paths, input, port, done } = require("node:worker_threads").workerData;
    (async () => (${work})(paths.map((path) => require(path)), input))()
      .then((output) => port.postMessage({ output }))
      .catch((error) => port.postMessage({ failure: String(error?.message ?? error) }))
      .finally(() => {
        Atomics.store(done, 0, 1);
        Atomics.notify(done, 0);
      });`;
}

/** `expectedSeconds` is a rough guess, which decides whether a thread is worth starting, and paces the progress bar. */
export function callLibrary<Libraries, Input, Output>(
  { label, libraries, work }: LibraryCall<Libraries, Input, Output>,
  input: Input,
  expectedSeconds: number,
  monitor: Monitor,
): Output | Awaited<Output> {
  if (expectedSeconds < SHORTEST_SECONDS) return work(libraries.map((name) => load(name)) as Libraries, input);
  const { MessageChannel, receiveMessageOnPort, Worker } = load("node:worker_threads") as typeof Threads;
  const { port1: replies, port2: port } = new MessageChannel();
  const done = new Int32Array(new SharedArrayBuffer(4));
  const thread = new Worker(threadSource(String(work)), {
    eval: true,
    execArgv: [],
    workerData: { paths: libraries.map((name) => load.resolve(name)), input, port, done },
    transferList: [port],
  });
  thread.unref();
  try {
    for (
      let waited = 0;
      Atomics.wait(done, 0, 0, POLL_MILLISECONDS) === "timed-out";
      waited += POLL_MILLISECONDS / 1000
    )
      monitor.progress(label, 1 - Math.exp((-2 * waited) / expectedSeconds));
    const reply = receiveMessageOnPort(replies)?.message as { output: Awaited<Output> } | { failure: string };
    if ("failure" in reply) throw new Error(reply.failure);
    return reply.output;
  } finally {
    replies.close();
    void thread.terminate();
  }
}

// Preloaded into a kernel. The interpreter's thread then stops when it prints one of these lines.
import { parentPort } from "node:worker_threads";

const FAILURES = {
  "exit now\n": () => process.exit(7),
  "fill the heap\n": () => {
    for (const hoard = []; ;) hoard.push(Array.from({ length: 1000 }, () => ({})));
  },
};

if (parentPort) {
  const post = parentPort.postMessage.bind(parentPort);
  parentPort.postMessage = (report) => (FAILURES[report.output?.text] ?? post)(report);
}

// ferret-kernel run NOTEBOOK: runs it through the real kernel, with no Jupyter.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, extname, join, resolve } from "node:path";
import { parseArgs, stripVTControlCharacters } from "node:util";
import { launchKernel } from "../../../kernel/notebook/launch.js";
import { type Notebook, notebookText, readNotebook, withParameters } from "../../../kernel/notebook/notebook.js";
import { notebookPage } from "../../../kernel/notebook/page.js";
import { runNotebook, type RunResult } from "../../../kernel/notebook/run-notebook.js";
import { replaceFile } from "../../system/replace-file.js";
import { UsageError } from "../flags.js";
import { KERNEL_NAME, kernelspec, LOGO_FOLDER } from "../jupyter/description.js";
import { banner } from "../version.js";
import { highlight } from "./highlight.js";
import { parameterCommands } from "./parameters.js";

const LONGEST_CELL_LABEL = 68;

interface RunRequest {
  readonly input: string;
  readonly output: string;
  readonly parameters: string;
  readonly allowErrors: boolean;
}

function parseRequest(args: string[]): RunRequest {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      parameter: { type: "string", short: "p", multiple: true },
      output: { type: "string", short: "o" },
      "allow-errors": { type: "boolean" },
    },
  });
  const parameters = parameterCommands(values.parameter ?? []);
  if (positionals.length !== 1) throw new UsageError("run needs the name of one notebook");
  const [input] = positionals;
  const output = values.output ?? join("output", `${basename(input, extname(input))}.ipynb`);
  if (extname(output) !== ".ipynb") throw new UsageError(`--output needs a name that ends in .ipynb, not ${output}`);
  return { input, output, parameters, allowErrors: values["allow-errors"] ?? false };
}

function prepare({ input, parameters }: RunRequest): Notebook {
  const notebook = readNotebook(input);
  const { display_name, language } = kernelspec();
  const writtenIn = notebook.metadata.kernelspec?.language ?? notebook.metadata.language_info?.name ?? language;
  if (String(writtenIn).toLowerCase() !== language) throw new Error(`${input} is in ${writtenIn}, not in Ferret`);
  notebook.metadata.kernelspec = { display_name, language, name: KERNEL_NAME };
  return parameters === "" ? notebook : withParameters(notebook, parameters);
}

function showCell(number: number, total: number, code: string): void {
  const commands = code.split("\n").filter((line) => !/^\s*(!|$)/.test(line));
  const label = commands.map((line) => line.trim()).join("; ");
  const shown = label.length > LONGEST_CELL_LABEL ? `${label.slice(0, LONGEST_CELL_LABEL - 3)}...` : label;
  console.error(`[${String(number).padStart(String(total).length)}/${total}] ${shown}`);
}

/** Ctrl-C, or a batch scheduler's SIGTERM, ends the run but keeps what it has made. A second one ends the program. */
async function execute(notebook: Notebook, { input, allowErrors }: RunRequest): Promise<RunResult> {
  const stopping = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => stopping.abort());
  // As in Jupyter, a notebook's paths start from its own folder.
  const kernel = await launchKernel(kernelspec(), { cwd: dirname(resolve(input)) });
  try {
    return await runNotebook(notebook, kernel.client, { allowErrors, signal: stopping.signal, onCell: showCell });
  } finally {
    await kernel.shutDown();
  }
}

/** The output may be the input, so it is never left half written. */
function writeWhole(path: string, text: string): void {
  replaceFile(path, (draft) => writeFileSync(draft, text));
}

export async function run(args: string[]): Promise<number> {
  const request = parseRequest(args);
  const prepared = prepare(request);
  mkdirSync(dirname(request.output), { recursive: true });
  const { notebook, failure } = await execute(prepared, request);
  if (failure) console.error(`ferret-kernel: ${stripVTControlCharacters(failure)}`);

  const page = request.output.replace(/\.ipynb$/, ".html");
  const logoSvg = readFileSync(join(LOGO_FOLDER, "logo-svg.svg"), "utf8");
  writeWhole(request.output, notebookText(notebook));
  writeWhole(page, notebookPage(notebook, { title: basename(request.input), logoSvg, footer: banner(), highlight }));
  console.log(`Executed notebook: ${resolve(request.output)}\nPage for a browser: ${resolve(page)}`);
  return failure ? 1 : 0;
}

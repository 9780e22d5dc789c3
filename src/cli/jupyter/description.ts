// How Jupyter knows this kernel.
import { join } from "node:path";
import type { KernelDescription } from "../../../kernel/interpreter.js";
import type { Kernelspec } from "../../../kernel/kernelspec.js";
import { PACKAGE_ROOT } from "../../system/package-root.js";
import { banner, FERRET_VERSION, packageVersion } from "../version.js";

export const KERNEL_NAME = "ferret";
export const LOGO_FOLDER = join(PACKAGE_ROOT, "kernel", "logo");

export function kernelspec(): Kernelspec {
  return {
    // The whole path of Node, because a Jupyter server often runs with another PATH than the user's shell.
    argv: [process.execPath, join(PACKAGE_ROOT, "dist", "kernel.js"), "{connection_file}"],
    display_name: "Ferret",
    language: "ferret",
  };
}

export function kernelDescription(): KernelDescription {
  return {
    implementation: "ferret-kernel",
    implementation_version: packageVersion(),
    banner: banner(),
    help_links: [{ text: "Ferret User's Guide", url: "https://ferret.pmel.noaa.gov/Ferret/documentation/users-guide" }],
    language_info: {
      name: "ferret",
      version: FERRET_VERSION,
      mimetype: "text/x-ferret",
      file_extension: ".jnl",
      // Neither CodeMirror nor Pygments knows Ferret. Fortran has the same comments, strings and numbers.
      codemirror_mode: "fortran",
      pygments_lexer: "fortran",
    },
  };
}

// What LIST is asked for, and what it makes of each group of variables, gridded or of a collection.
import type { DatasetStore } from "../../datasets/store.js";
import type { Dimension } from "../../grid/dimensions.js";
import type { Region } from "../../grid/region.js";
import type { Wording } from "../grid-changing.js";
import type { ReportContext } from "../report-context.js";
import type { Report } from "../report.js";
import type { LayoutOptions } from "./aligned.js";
import type { Encoding } from "./binary.js";
import type { Listing } from "./listing.js";
import type { TextFormat } from "./text.js";

export type ListFormat = TextFormat | { readonly kind: "stream" | "unformatted"; readonly encoding: Encoding };

export interface ListRequest {
  readonly format: ListFormat;
  readonly layout: LayoutOptions;
  /** The precision was given, and is not simply the usual one. */
  readonly hasPrecision: boolean;
  /** What /ORDER names. */
  readonly order: readonly Dimension[];
  readonly region: Region;
  /** One for each variable, if several stand side by side. */
  readonly wordings?: readonly Wording[];
}

export interface ListContext extends ReportContext {
  readonly datasets: DatasetStore;
}

export interface ListStart extends Required<Report> {
  /** Says what was left out, if anything was. */
  readonly notice?: string;
}

/** Variables that are listed together. Nothing is read until a method is called. */
export interface ListContents {
  /** What an automatic file name is made from. */
  naming(): Listing;
  /** All of it: text with its line ends, or bytes. */
  whole(): Iterable<string> | Iterable<Buffer>;
  /** As much as a notebook shows. */
  start(format: TextFormat): ListStart;
}

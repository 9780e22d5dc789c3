// One page of PostScript that holds a picture. It is valid as an encapsulated file too.
import { deflateSync } from "node:zlib";

/** Red, green, blue and opacity for each pixel, from the top row. The colours are already multiplied by opacity. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;
}

/** PostScript has no opacity, so the picture is laid on white paper. */
function onWhite({ width, height, data }: Pixels): Uint8Array {
  const colours = new Uint8Array(3 * width * height);
  for (let pixel = 0; pixel < width * height; pixel++)
    for (let channel = 0; channel < 3; channel++)
      colours[3 * pixel + channel] = data[4 * pixel + channel] + 255 - data[4 * pixel + 3];
  return colours;
}

/** The page's size is in points. */
export function postscriptPage(pixels: Pixels, pageWidth: number, pageHeight: number, encapsulated: boolean): string {
  const { width, height } = pixels;
  const size = `${Math.ceil(pageWidth)} ${Math.ceil(pageHeight)}`;
  const digits = deflateSync(onWhite(pixels)).toString("hex");
  return [
    `%!PS-Adobe-3.0${encapsulated ? " EPSF-3.0" : ""}`,
    `%%BoundingBox: 0 0 ${size}`,
    "%%LanguageLevel: 3",
    "%%Pages: 1",
    "%%EndComments",
    "%%Page: 1 1",
    ...(encapsulated ? [] : [`<< /PageSize [${size}] >> setpagedevice`]),
    `gsave ${pageWidth} ${pageHeight} scale`,
    "currentfile /ASCIIHexDecode filter",
    // The procedure reads the data to their end before anything after them is taken for a command.
    `{ ${width} ${height} 8 [${width} 0 0 -${height} 0 ${height}] 4 index /FlateDecode filter`,
    "false 3 colorimage flushfile } exec",
    `${digits.replace(/.{128}/g, "$&\n")}>`,
    "grestore showpage",
    "%%EOF",
    "",
  ].join("\n");
}

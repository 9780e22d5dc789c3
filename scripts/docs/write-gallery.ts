// Writes docs/gallery.md and its pictures. Run it with `npm run gallery`, or `npm run gallery -- NAME...` for some.
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { decode } from "fast-png";
import { Session } from "../../src/index.js";
import type { Colour } from "../../src/plot/colour/colour.js";
import { indexedPng } from "../../src/plot/raster/png.js";
import { SearchPath } from "../../src/system/search-path.js";
import { FIGURES, type GalleryFigure, galleryPage } from "./gallery-figures.js";

const FOLDER = fileURLToPath(new URL("../../docs/gallery", import.meta.url));
const WIDTH = 900;
// Only FER_DATA is passed on, so that a user's own palettes and scripts do not change the pictures.
const environment = { FER_DATA: process.env.FER_DATA };

function distance(a: Colour, b: Colour): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
}

/** The commonest colours, then those that they serve worst, which are the soft edges of lines and text. */
function paletteOf(counts: ReadonlyMap<number, number>, colourOf: (packed: number) => Colour): Colour[] {
  const candidates = [...counts].map(([packed, count]) => ({ colour: colourOf(packed), count, error: 500 }));
  const cost = ({ count, error }: (typeof candidates)[number]): number => count * error;
  const palette: Colour[] = [];
  while (palette.length < Math.min(256, candidates.length)) {
    const { colour } = candidates.reduce((worst, each) => (cost(each) > cost(worst) ? each : worst));
    palette.push(colour);
    for (const each of candidates) each.error = Math.min(each.error, distance(each.colour, colour));
  }
  return palette;
}

/** The same picture in 256 colours, at about a third of the size. */
function smallerPng(png: Uint8Array): Buffer {
  const { data, width, height, channels } = decode(png);
  const packed = Int32Array.from({ length: width * height }, (_, i) => {
    const at = i * channels;
    return (data[at] << 16) | (data[at + 1] << 8) | data[at + 2];
  });
  const colourOf = (value: number): Colour => [value >> 16, (value >> 8) & 255, value & 255, 255];
  const counts = new Map<number, number>();
  for (const value of packed) counts.set(value, (counts.get(value) ?? 0) + 1);
  const palette = paletteOf(counts, colourOf);
  const nearest = new Map<number, number>();
  for (const value of counts.keys()) {
    const distances = palette.map((colour) => distance(colour, colourOf(value)));
    nearest.set(value, distances.indexOf(Math.min(...distances)));
  }
  const pixels = Uint8Array.from(packed, (value) => nearest.get(value) ?? 0);
  return indexedPng(pixels, width, palette);
}

async function draw({ name, commands, needs }: GalleryFigure): Promise<void> {
  if (needs && !new SearchPath(FOLDER, environment).find(needs, ["FER_DATA"]))
    return console.log(`${name}: kept, as ${needs} is not on FER_DATA`);
  const session = new Session({ onOutput: () => undefined, workingFolder: FOLDER, environment });
  const outcome = await session.execute(`${commands}\nFRAME/XPIXELS=${WIDTH}/FILE=${name}.png`);
  if (outcome.status === "error") throw new Error(`${name}: ${outcome.error.lines.join("\n")}`);
  const path = `${FOLDER}/${name}.png`;
  writeFileSync(path, smallerPng(readFileSync(path)));
}

const chosen = process.argv.slice(2);
for (const figure of FIGURES) if (chosen.length === 0 || chosen.includes(figure.name)) await draw(figure);
writeFileSync(`${FOLDER}.md`, galleryPage());

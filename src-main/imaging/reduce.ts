import type { GrayImage } from './image.ts';

const EVERY_OTHER_BYTE = 0x00ff00ff;

/** Each step sums two squares at once, in the halves of a 32-bit word. */
function halveRow(source: DataView, start: number, stride: number, into: Uint8Array): void {
  for (let next = 0; next < into.length; next += 2) {
    const x = Math.min(next, into.length - 2);
    const upper = source.getInt32(start + 2 * x, true);
    const lower = source.getInt32(start + 2 * x + stride, true);
    const left = (upper & EVERY_OTHER_BYTE) + (lower & EVERY_OTHER_BYTE);
    const sums = left + ((upper >> 8) & EVERY_OTHER_BYTE) + ((lower >> 8) & EVERY_OTHER_BYTE);
    into[x] = sums >> 2;
    into[x + 1] = sums >> 18;
  }
}

/** Averages squares of `factor` pixels. A remainder at the right and bottom edges is dropped. */
export function reduced(image: GrayImage, factor: number): GrayImage {
  if (factor === 1) return image;
  const [width, height] = [Math.floor(image.width / factor), Math.floor(image.height / factor)];
  const [source, stride] = [image.data, image.width];
  const data = new Uint8Array(width * height);
  if (factor === 2 && width > 1) {
    // The usual case, a page at 300 dpi, is worth a loop of its own.
    const words = new DataView(source.buffer, source.byteOffset, source.length);
    for (let y = 0; y < height; y++)
      halveRow(words, (2 * y * stride) | 0, stride | 0, data.subarray(y * width, (y + 1) * width));
    return { width, height, data };
  }
  const sums = new Uint32Array(width);
  const share = 1 / factor ** 2;
  for (let y = 0; y < height; y++) {
    sums.fill(0);
    for (let row = y * factor; row < (y + 1) * factor; row++) {
      for (let x = 0, from = row * stride; x < width; x++) {
        let total = 0;
        for (const end = from + factor; from < end; from++) total += source[from];
        sums[x] += total;
      }
    }
    for (let x = 0; x < width; x++) data[y * width + x] = sums[x] * share + 0.5;
  }
  return { width, height, data };
}

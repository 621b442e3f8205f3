import type { GrayImage } from './image.ts';

const EVERY_OTHER_BYTE = 0x00ff00ff;

/** The usual case, a page at 300 dpi. Each step sums two squares at once, in the halves of a 32-bit word. */
function halved({ width: stride, height: sourceHeight, data: pixels }: GrayImage): GrayImage {
  const width = stride >> 1;
  const height = sourceHeight >> 1;
  const source = new DataView(pixels.buffer, pixels.byteOffset, pixels.length);
  const data = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    for (let next = 0; next < width; next += 2) {
      const x = Math.min(next, width - 2);
      const upper = source.getInt32(2 * (y * stride + x), true);
      const lower = source.getInt32(2 * (y * stride + x) + stride, true);
      const left = (upper & EVERY_OTHER_BYTE) + (lower & EVERY_OTHER_BYTE);
      const sums = left + ((upper >> 8) & EVERY_OTHER_BYTE) + ((lower >> 8) & EVERY_OTHER_BYTE);
      data[y * width + x] = sums >> 2;
      data[y * width + x + 1] = sums >> 18;
    }
  }
  return { width, height, data };
}

/** Averages squares of `factor` pixels. A remainder at the right and bottom edges is dropped. */
export function reduced(image: GrayImage, factor: number): GrayImage {
  if (factor === 1) return image;
  if (factor === 2 && image.width >= 4) return halved(image);
  const [width, height] = [Math.floor(image.width / factor), Math.floor(image.height / factor)];
  const [source, stride] = [image.data, image.width];
  const data = new Uint8Array(width * height);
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

export function negative({ width, height, data }: GrayImage): GrayImage {
  const flipped = new Uint8Array(data.length);
  for (let i = 0; i < data.length; i++) flipped[i] = 255 - data[i];
  return { width, height, data: flipped };
}

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { reduced } from '../../src-main/imaging/reduce.ts';

const images = fc.tuple(fc.integer({ min: 4, max: 13 }), fc.integer({ min: 4, max: 9 })).chain(([width, height]) => {
  const pixels = fc.uint8Array({ minLength: width * height + 1, maxLength: width * height + 1 });
  // A decoder's bytes need not start at the beginning of their buffer.
  return pixels.map((data) => ({ width, height, data: data.subarray(1) }));
});

test('each reduced pixel is the mean of its square, at any width', () => {
  const property = fc.property(images, fc.integer({ min: 1, max: 4 }), (image, factor) => {
    const { width, height, data } = reduced(image, factor);
    expect([width, height]).toEqual([Math.floor(image.width / factor), Math.floor(image.height / factor)]);
    for (const [at, value] of data.entries()) {
      const corner = (Math.floor(at / width) * image.width + (at % width)) * factor;
      const rows = Array.from({ length: factor }, (_, row) => corner + row * image.width);
      const total = rows.flatMap((start) => [...image.data.subarray(start, start + factor)]).reduce((a, b) => a + b);
      expect(Math.abs(value - total / factor ** 2)).toBeLessThan(1);
    }
  });
  fc.assert(property, { seed: 1 });
});

import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { READER_NAMES } from '../../src-shared/reader-names.ts';
import { runCli } from '../cli.ts';
import { scratchFolder } from '../scratch.ts';
import { slip } from '../slip.ts';

const TEXT = '図書館は毎週月曜日に休みます。';

async function notice(): Promise<string> {
  const path = join(scratchFolder(), 'notice.png');
  writeFileSync(path, await slip(TEXT));
  return path;
}

test.each(READER_NAMES)('--reader %s reads on two threads and exits by itself, in silence', async (reader) => {
  const { status, stdout, stderr } = await runCli([
    'read',
    await notice(),
    await notice(),
    '--reader',
    reader,
    '--jobs',
    '2',
  ]);
  expect(stdout.split(/\s+/).filter(Boolean)).toEqual([TEXT, TEXT]);
  expect(stderr).not.toMatch(/onnx|warn|error/i);
  expect(status).toBe(0);
});

test('reading falls back on WebAssembly where the native runtime does not load', async () => {
  const hook = join(scratchFolder(), 'no-native.mjs');
  writeFileSync(
    hook,
    `import { writeSync } from 'node:fs';
    const { dlopen } = process;
    process.dlopen = (module, path, ...rest) => {
      if (!path.includes('onnxruntime_binding')) return dlopen(module, path, ...rest);
      writeSync(2, 'refused');
      throw new Error('not for this processor');
    };`,
  );
  const env = { NODE_OPTIONS: `--import ${pathToFileURL(hook)}` };
  const { status, stdout, stderr } = await runCli(['read', await notice()], { env });
  expect({ status, stdout, stderr }).toEqual({
    status: 0,
    stdout: `${TEXT}\n`,
    stderr: expect.stringContaining('refused'),
  });
});

test('the native runtime starts no telemetry, which would leave its device id in the home folder', async () => {
  const home = scratchFolder();
  // The runtime also keeps quiet when it sees that it is under test or in CI, so it gets none of our environment.
  const unset = Object.fromEntries(Object.keys(process.env).map((name) => [name, undefined]));
  const env = { ...unset, HOME: home, SystemRoot: process.env.SystemRoot };
  expect((await runCli(['read', await notice()], { env })).stdout).toBe(`${TEXT}\n`);
  expect(readdirSync(home)).toEqual([]);
});

import { closeSync, existsSync, fstatSync, openSync, readdirSync, readSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

function findPackageRoot(folder: string): string {
  const isRoot = existsSync(join(folder, 'package.json')) || dirname(folder) === folder;
  return isRoot ? folder : findPackageRoot(dirname(folder));
}

const PACKAGE_ROOT = findPackageRoot(dirname(fileURLToPath(import.meta.url)));

/** The place of a shipped file, such as `dict/ppal.bin`. */
export function resourcePath(name: string): string {
  return join(PACKAGE_ROOT, name);
}

export type LoadedResources = Map<string, Uint8Array>;

const loaded: LoadedResources = new Map();

/** A shipped file's bytes, read once into memory that worker threads can share. They start at offset 0. */
export function resourceBytes(name: string): Uint8Array {
  let bytes = loaded.get(name);
  if (!bytes) {
    bytes = readShared(resourcePath(name));
    loaded.set(name, bytes);
  }
  return bytes;
}

/** Opens a resource on its first use, and keeps it. */
export function once<T>(open: () => T): () => T {
  let opened: T | undefined;
  return () => {
    opened ??= open();
    return opened;
  };
}

/** The model files of a shipped folder, to hand to worker threads so that all share one copy. */
export function loadResources(folder: string): LoadedResources {
  const names = readdirSync(resourcePath(folder)).filter((name) => name.endsWith('.bin'));
  return new Map(names.map((name) => [`${folder}/${name}`, resourceBytes(`${folder}/${name}`)]));
}

/** Takes over resources that another thread has loaded. */
export function adoptResources(resources: LoadedResources): void {
  for (const [name, bytes] of resources) loaded.set(name, bytes);
}

function readShared(path: string): Uint8Array {
  const file = openSync(path, 'r');
  try {
    const bytes = new Uint8Array(new SharedArrayBuffer(fstatSync(file).size));
    readSync(file, bytes);
    return bytes;
  } finally {
    closeSync(file);
  }
}

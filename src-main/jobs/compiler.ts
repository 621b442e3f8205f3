import { setFlagsFromString } from 'node:v8';

/**
 * Node 20 optimises a function after very little use, and each worker compiles its own copy: that took a third of a
 * batch's processor time. Later versions wait longer by themselves, and lack the flag.
 */
export function optimiseOnlyHotCode(): void {
  if (process.versions.v8.startsWith('11.3.')) setFlagsFromString('--interrupt-budget=1000000');
}

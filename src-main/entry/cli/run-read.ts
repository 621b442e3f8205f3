import { Failure } from '../../../src-shared/failure.ts';
import { deliver } from '../../export/deliver.ts';
import { OutputFolder } from '../../export/output-folder.ts';
import { makeFolder } from '../../export/write.ts';
import { listScans } from '../../intake/files.ts';
import { PagePool } from '../../jobs/pool.ts';
import { type FileResult, type PageRange, readFiles } from '../../jobs/read-file.ts';
import { BatchReport } from './batch-report.ts';
import { NEEDS_FOLDER } from './options.ts';
import { type ReadingFlags, readOptionsOf } from './reading-options.ts';
import { language, print, report, tell } from './terminal.ts';

interface ReadFlags extends ReadingFlags {
  out?: string;
  skipDone?: boolean;
  overlay?: boolean;
  pages?: PageRange[];
}

export async function runRead(operands: string[], flags: ReadFlags): Promise<void> {
  const { inputs, unlisted } = await listInputs(operands, flags);
  checkUsage(inputs, flags);
  const options = await readOptionsOf(flags);
  if (flags.out !== undefined) await makeFolder(flags.out);
  const folder =
    flags.out === undefined ? undefined : new OutputFolder(flags.out, inputs, flags.words ? [flags.words] : []);
  const isDone = (path: string): boolean => flags.to.every(({ extension }) => folder?.has(path, `.${extension}`));
  const undone = flags.skipDone ? inputs.filter((path) => !isDone(path)) : inputs;
  const toRead = undone.filter((path) => canBeSaved(path, flags, folder));

  const batch = new BatchReport(toRead.length, inputs.length - undone.length, unlisted + undone.length - toRead.length);
  const pool = new PagePool({ jobs: flags.jobs });
  try {
    const job = { options, ranges: flags.pages, onPage: () => batch.pageRead(), notify: tell };
    for await (const result of readFiles(pool, toRead, job)) {
      batch.clearProgress();
      result.failures.push(...(await output(result, flags, folder)));
      if (flags.overlay && folder) result.failures.push(...(await saveOverlays(result, pool, folder)));
      result.failures.forEach(report);
      batch.fileDone(result);
    }
  } finally {
    await pool.close();
  }
  batch.summarise();
}

async function listInputs(operands: string[], { out }: ReadFlags): Promise<{ inputs: string[]; unlisted: number }> {
  const inputs: string[][] = [];
  const failures: Failure[] = [];
  for (const operand of operands) {
    try {
      inputs.push(await listScans(operand, { out, onFailure: (failure) => failures.push(failure) }));
    } catch (error) {
      failures.push(Failure.from(error).about(operand));
    }
  }
  failures.forEach(report);
  return { inputs: inputs.flat(), unlisted: failures.length };
}

function checkUsage(inputs: readonly string[], { out, skipDone, overlay, to }: ReadFlags): void {
  if (out !== undefined) return;
  const printable = to.length === 1 && (to[0].concatenates || (inputs.length <= 1 && !process.stdout.isTTY));
  if (printable && !skipDone && !overlay) return;
  throw new Failure('usage', NEEDS_FOLDER);
}

/** Reports an output that would replace an input before the time is spent on reading. */
function canBeSaved(path: string, { to }: ReadFlags, folder?: OutputFolder): boolean {
  try {
    for (const { extension } of to) folder?.check(path, `.${extension}`);
    return true;
  } catch (error) {
    report(error);
    return false;
  }
}

/** Writes or prints a file's outputs, and returns the failures. */
function output({ path, pages, failures }: FileResult, { to }: ReadFlags, folder?: OutputFolder): Promise<Failure[]> {
  return deliver(
    { pages: pages.map((page) => ({ page, file: path })), language },
    {
      formats: to,
      subject: path,
      isPartial: failures.length > 0,
      put: (ending, bytes) => (folder ? folder.write(path, ending, bytes) : print(bytes)),
      notify: tell,
    },
  );
}

async function saveOverlays({ path, pages }: FileResult, pool: PagePool, folder: OutputFolder): Promise<Failure[]> {
  try {
    for (const page of pages) {
      await folder.write(path, `.overlay-${page.number}.png`, await pool.run('drawOverlay', { path, page }));
    }
    return [];
  } catch (error) {
    return [Failure.from(error)];
  }
}

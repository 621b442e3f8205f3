import { change } from './client.ts';
import type { KeyMap } from './keys.ts';
import { announce, notify } from './notices.tsx';
import { t } from './settings.ts';

/** Undoes or redoes a document's last step, and returns the pages that changed. */
export async function retrace(way: 'undo' | 'redo', documentId: number): Promise<number[]> {
  const { pageIds } = await change(way, { documentId });
  const isUndo = way === 'undo';
  if (pageIds.length > 0) announce(isUndo ? t('元に戻しました。', 'Undone.') : t('やり直しました。', 'Redone.'));
  else
    notify(
      isUndo
        ? t('元に戻せる操作はありません。', 'There is nothing to undo.')
        : t('やり直せる操作はありません。', 'There is nothing to redo.'),
    );
  return pageIds;
}

export function historyKeys(step: (way: 'undo' | 'redo') => unknown): KeyMap {
  return { 'Ctrl+Z': () => step('undo'), 'Ctrl+Y': () => step('redo'), 'Ctrl+Shift+Z': () => step('redo') };
}

import { Redo2, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { unsaved } from '../shell/client.ts';
import { historyKeys, retrace } from '../shell/history.ts';
import { useKeys } from '../shell/keys.ts';
import { type DocumentScreen, go } from '../shell/navigation.ts';
import { t } from '../shell/settings.ts';
import { useStore } from '../shell/store.ts';
import { IconButton } from './button.tsx';

/** Undo and redo, which turn to the page that they changed. */
export function HistoryButtons(here: { screen: DocumentScreen; documentId: number; pageId: number }): ReactNode {
  async function step(way: 'undo' | 'redo'): Promise<void> {
    const pageIds = await retrace(way, here.documentId);
    if (pageIds.length > 0 && !pageIds.includes(here.pageId)) go({ ...here, pageId: pageIds[0] }, 'replace');
  }
  useKeys(historyKeys(step));
  return (
    <>
      <IconButton icon={Undo2} label={t('元に戻す', 'Undo')} keys="Ctrl+Z" onClick={() => step('undo')} />
      <IconButton icon={Redo2} label={t('やり直す', 'Redo')} keys="Ctrl+Y" onClick={() => step('redo')} />
    </>
  );
}

export function SaveState(): ReactNode {
  const saving = useStore(unsaved) > 0;
  return (
    <small className="save-state" data-saving={saving || undefined}>
      {saving ? t('保存中…', 'Saving…') : t('保存済み', 'Saved')}
    </small>
  );
}

/** What keeps unsaved work from being lost: the modified mark, the prompt on closing, recovery snapshots. */
import { useEventListener, watchDebounced } from '@vueuse/core';
import { watch, watchEffect } from 'vue';
import { attemptAsync } from '../../core/outcome.ts';
import { api, disconnected, host, listen } from '../api/index.ts';
import { commitTyping } from '../app/shortcuts.ts';
import { t } from '../i18n/index.ts';
import { useProject } from '../stores/project.ts';
import { toast } from '../ui/toasts.ts';
import { useDocument } from './document.ts';

/** A snapshot follows each pause in the editing, and long editing never goes without one. */
const SNAPSHOT_MS = { debounce: 700, maxWait: 5000 };

function keepSnapshots(): void {
  const store = useProject();
  const file = useDocument();
  let failing = false;

  async function keep(): Promise<void> {
    if (!store.modified || disconnected.value) return;
    const kept = await attemptAsync(() =>
      api.recovery.keep({ project: store.project, name: file.name(), handle: file.handle }),
    );
    if (!kept.ok && !failing)
      toast(t('files.noSnapshots', { cause: t(kept.problems[0].message) }), 'warning');
    failing = !kept.ok;
  }

  watchDebounced(() => [store.project, store.modified, file.handle], keep, SNAPSHOT_MS);
  watch(
    () => store.modified,
    (modified) => modified || attemptAsync(() => api.recovery.clear()),
  );
}

function guardClosing(): void {
  const store = useProject();
  if (host === 'browser') {
    useEventListener('beforeunload', (event) => {
      commitTyping();
      if (store.modified) event.preventDefault();
    });
    return;
  }
  watchEffect(() => api.app.setModified(store.modified));
  let asking = false;
  listen('app.closeRequested', async () => {
    if (asking) return;
    commitTyping();
    asking = true;
    const agreed = await useDocument()
      .mayLeave()
      .finally(() => (asking = false));
    if (!agreed) return;
    await api.recovery.clear();
    await api.app.close();
  });
}

export function startSafeguards(): void {
  const store = useProject();
  watchEffect(() => {
    document.title = store.isOpen
      ? `${store.modified ? '● ' : ''}${useDocument().name()} – Armadura`
      : 'Armadura';
  });
  keepSnapshots();
  guardClosing();
}

import { FilePlus, FolderOpen, Save } from '@lucide/vue';
import { api, listen } from '../api/index.ts';
import { defineFeature } from '../app/features.ts';
import { useDocument } from './document.ts';
import { chooseAndOpen, openRecent, openWith } from './open.ts';
import { startSafeguards } from './safeguards.ts';
import { blankProject, startProject } from './start-project.ts';

export default defineFeature({
  setup() {
    startSafeguards();
    listen('project.opened', (opened) => void openWith(() => opened));
    void useDocument().refreshRecent();
    void openWith(() => api.project.openStartFile()).finally(() => (useDocument().starting = false));
  },
  commands: [
    {
      id: 'file.new',
      label: 'files.new',
      start: 'files.newHint',
      icon: FilePlus,
      shortcut: 'Mod+N',
      menu: 'file',
      order: 0,
      run: () => startProject(blankProject()),
    },
    {
      id: 'file.open',
      label: 'files.open',
      start: 'files.openHint',
      icon: FolderOpen,
      shortcut: 'Mod+O',
      menu: 'file',
      order: 10,
      run: chooseAndOpen,
    },
    {
      id: 'file.recent',
      label: 'files.recent',
      menu: 'file',
      order: 11,
      always: true,
      entries: () =>
        useDocument().recent.map(({ id, name }) => ({
          id: `recent.${id}`,
          label: name,
          run: () => openRecent(id),
        })),
    },
    {
      id: 'file.save',
      label: 'files.save',
      icon: Save,
      shortcut: 'Mod+S',
      menu: 'file',
      order: 100,
      run: () => useDocument().save(),
    },
    {
      id: 'file.saveAs',
      label: 'files.saveAs',
      shortcut: 'Mod+Shift+S',
      menu: 'file',
      order: 101,
      run: () => useDocument().save({ asNew: true }),
    },
    { id: 'file.close', label: 'files.close', menu: 'file', order: 990, run: () => useDocument().close() },
  ],
});

import { FilePlus } from '@lucide/vue';
import { text } from '../../core/text.ts';
import { defineFeature } from '../app/features.ts';
import { blankProject, startProject } from './start-project.ts';

export default defineFeature({
  commands: [
    {
      id: 'file.new',
      label: text('New project', 'Proyecto nuevo'),
      start: text('Draw from nothing', 'Dibujar desde cero'),
      icon: FilePlus,
      menu: 'file',
      order: 0,
      run: () => startProject(blankProject()),
    },
  ],
});

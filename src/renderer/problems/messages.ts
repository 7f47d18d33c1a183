import { defineMessages } from '../i18n/define.ts';

export default defineMessages({
  problems: {
    title: ['Problems', 'Problemas'],
    none: ['No problems found.', 'No se encontraron problemas.'],
    show: ['Show it in the view', 'Mostrarlo en la vista'],
    error: ['Error', 'Error'],
    warning: ['Warning', 'Advertencia'],
    note: ['Note', 'Nota'],
  },
});

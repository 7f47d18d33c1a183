import { defineMessages } from '../i18n/define.ts';

export default defineMessages({
  schedule: {
    groups: ['Section schedule', 'Lista de perfiles'],
    hidden: ['with {n} more rows in the exported files', 'con {n} filas más en los archivos exportados'],
  },
});

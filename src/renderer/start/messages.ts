import { defineMessages } from '../i18n/define.ts';

export default defineMessages({
  start: {
    tagline: [
      'Trusses and domes, sized from real steel catalogs.',
      'Armaduras y domos, dimensionados con catálogos reales de acero.',
    ],
    papers: ['Trusses of the papers', 'Armaduras de los artículos'],
    continuous: ['Continuous areas', 'Áreas continuas'],
    examples: ['Examples', 'Ejemplos'],
    groups: ['{n} group | {n} groups', '{n} grupo | {n} grupos'],
    recent: ['Recent', 'Recientes'],
    copy: ['kept copy', 'copia conservada'],
    keptCopy: [
      'Opens the copy that Armadura kept when the browser last opened or saved this file',
      'Abre la copia que Armadura conservó la última vez que el navegador abrió o guardó este archivo',
    ],
    forget: ['Remove from the list', 'Quitar de la lista'],
    recoverable: [
      '"{name}" has changes that were never saved ({when}).',
      '"{name}" tiene cambios que no se guardaron ({when}).',
    ],
    recover: ['Recover', 'Recuperar'],
    discard: ['Discard', 'Descartar'],
    discardQuestion: [
      'Discard the unsaved changes to "{name}"? They cannot be brought back.',
      '¿Descartar los cambios sin guardar de "{name}"? No se podrán recuperar.',
    ],
  },
});

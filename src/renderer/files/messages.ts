import { defineMessages } from '../i18n/define.ts';

export default defineMessages({
  files: {
    new: ['New project', 'Proyecto nuevo'],
    newHint: ['Draw it, or paste its tables', 'Dibújelo, o pegue sus tablas'],
    open: ['Open…', 'Abrir…'],
    openHint: ['Or drop a file on this window', 'O suelte un archivo en esta ventana'],
    recent: ['Open recent', 'Abrir reciente'],
    save: ['Save', 'Guardar'],
    saveAs: ['Save as…', 'Guardar como…'],
    close: ['Close project', 'Cerrar proyecto'],
    kind: ['Armadura projects', 'Proyectos de Armadura'],
    untitled: ['Untitled', 'Sin título'],
    saved: ['Saved {name}.', 'Se guardó {name}.'],
    notSaved: ['The project was not saved', 'No se guardó el proyecto'],
    notOpened: ['The file was not opened', 'No se abrió el archivo'],
    notes: ['How the file was read', 'Cómo se leyó el archivo'],
    changedOnDisk: ['The file has changed on disk', 'El archivo cambió en el disco'],
    overwrite: ['Overwrite', 'Sobrescribir'],
    unsaved: ['Unsaved changes', 'Cambios sin guardar'],
    unsavedQuestion: ['Save the changes to "{name}"?', '¿Guardar los cambios de "{name}"?'],
    discard: ["Don't save", 'No guardar'],
    drop: ['Drop to open or import', 'Suelte para abrir o importar'],
    noSnapshots: [
      'Unsaved changes could not be recovered after a crash, so save often. {cause}',
      'Los cambios sin guardar no podrían recuperarse tras una falla: guarde con frecuencia. {cause}',
    ],
    disconnected: [
      'Armadura has stopped, so this page can no longer analyse or save. Start it again and open its new address.',
      'Armadura se detuvo y esta página ya no puede analizar ni guardar. Inícielo de nuevo y abra su nueva dirección.',
    ],
    rescue: ['Download the project', 'Descargar el proyecto'],
  },
});

import { defineMessages } from '../i18n/define.ts';

export default defineMessages({
  app: {
    menu: ['Menu', 'Menú'],
    workspaces: ['Workspaces', 'Espacios de trabajo'],
    outline: ['Outline', 'Esquema'],
    inspector: ['Inspector', 'Inspector'],
    bottom: ['Tables and charts', 'Tablas y gráficas'],
    undo: ['Undo', 'Deshacer'],
    redo: ['Redo', 'Rehacer'],
    units: ['Units', 'Unidades'],
    customUnits: ['Custom', 'Propias'],
    language: ['Language', 'Idioma'],
    theme: ['Theme', 'Tema'],
  },
  menu: {
    file: ['File', 'Archivo'],
    edit: ['Edit', 'Edición'],
    view: ['View', 'Ver'],
    model: ['Structure', 'Estructura'],
    loads: ['Loads', 'Cargas'],
    design: ['Design', 'Diseño'],
    help: ['Help', 'Ayuda'],
  },
  workspace: {
    model: ['Model', 'Modelo'],
    analyse: ['Analyse', 'Análisis'],
    optimise: ['Optimise', 'Optimización'],
    schedule: ['Schedule', 'Lista de perfiles'],
  },
  theme: {
    system: ['As the system', 'Como el sistema'],
    light: ['Light', 'Claro'],
    dark: ['Dark', 'Oscuro'],
  },
});

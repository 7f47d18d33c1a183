import { defineMessages } from '../i18n/define.ts';

export default defineMessages({
  outline: {
    addGroup: ['Add a group', 'Agregar un grupo'],
    addCase: ['Add a load case', 'Agregar un caso de carga'],
    addMaterial: ['Add a material', 'Agregar un material'],
    editCombinations: ['Add or edit combinations', 'Agregar o editar combinaciones'],
    noGroups: ['The members of a group share one section.', 'Las barras de un grupo comparten un perfil.'],
    noCases: ['No loads yet.', 'Aún no hay cargas.'],
    noCombinations: [
      'With none, each load case acts alone.',
      'Sin combinaciones, cada caso de carga actúa solo.',
    ],
    noMaterials: ['The first group brings A36 steel.', 'El primer grupo trae acero A36.'],
    use: { strength: ['strength', 'resistencia'], service: ['service', 'servicio'], both: ['both', 'ambas'] },
  },
});

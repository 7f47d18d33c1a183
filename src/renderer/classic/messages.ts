import { defineMessages } from '../i18n/define.ts';

export default defineMessages({
  classic: {
    open: ['Classic problems…', 'Problemas clásicos…'],
    title: ['Classic problems', 'Problemas clásicos'],
    start: ['Two-bar truss, welded beam, pressure vessel', 'Dos barras, viga soldada, recipiente a presión'],
    problem: ['Problem', 'Problema'],
    solve: ['Solve', 'Resolver'],
    solving: ['Solving…', 'Resolviendo…'],
    invitation: ['Press Solve to run the search.', 'Presione Resolver para iniciar la búsqueda.'],
    bestPoint: ['Best point, seed {seed}', 'Mejor punto, semilla {seed}'],
    endPoint: ['Least volume, seed {seed}', 'Volumen mínimo, semilla {seed}'],
    infeasible: [
      'No feasible point was found; this is the nearest. Allow more evaluations.',
      'No se encontró un punto factible; este es el más cercano. Permita más evaluaciones.',
    ],
    constraints: ['Constraints, met at 0 or less', 'Restricciones, se cumplen con 0 o menos'],
    frontOf: ['Front of {n} points', 'Frente de {n} puntos'],
  },
});

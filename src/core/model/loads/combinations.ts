import type { Combination, Project } from '../project.ts';

/** The combinations that are analysed: the project's own or, with none, each load case alone. */
export function actingCombinations(project: Project): Combination[] {
  if (project.combinations.length > 0) {
    return project.combinations.map((each) => (project.selfWeight ? each : { ...each, selfWeight: 0 }));
  }
  const selfWeight = project.selfWeight ? 1 : 0;
  if (project.loadCases.length === 0 && project.selfWeight) {
    const name = project.language === 'es' ? 'Peso propio' : 'Self-weight';
    return [{ id: 'self-weight', name, use: 'both', terms: [], selfWeight }];
  }
  return project.loadCases.map(({ id, name }) => ({
    id,
    name,
    use: 'both',
    terms: [{ loadCase: id, factor: 1 }],
    selfWeight,
  }));
}

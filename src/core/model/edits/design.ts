/** Choosing the design code and the steel. */
import { type SteelGrade, STEEL_GRADES, steelMaterial } from '../../sections/grades.ts';
import { matchingPreset, presetCombinations, presetForCode } from '../loads/presets.ts';
import type { DesignCode, Project } from '../project.ts';
import { nameSource } from './names.ts';

/** Combinations that are still the old code's preset become the new code's: their factors go together. */
export function setDesignCode(project: Project, code: DesignCode): Project {
  const [before, after] = [project.design.code, code].map(presetForCode);
  const follow = before !== after && matchingPreset(project) === before;
  return {
    ...project,
    design: { ...project.design, code },
    combinations: follow ? presetCombinations(after, project.loadCases) : project.combinations,
  };
}

/** The material takes the grade's name too, so that no report shows one steel under another's name. */
export function setGrade(project: Project, material: string, grade: SteelGrade): Project {
  const name = nameSource(project.materials.filter(({ id }) => id !== material))(STEEL_GRADES[grade].name);
  return {
    ...project,
    materials: project.materials.map((each) =>
      each.id === material ? { ...steelMaterial(material, grade), name } : each,
    ),
  };
}

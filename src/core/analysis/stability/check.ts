/** The overall stability of a project as it is sized now, against its required factor. */
import { requireCombinations } from '../../checks/assess.ts';
import { currentProfiles } from '../../model/profile.ts';
import type { Project } from '../../model/project.ts';
import { AXES } from '../../model/schema/basics.ts';
import { type Outcome, attempt } from '../../outcome.ts';
import { analyseStructure, areasAndWeights, refuseIllConditioned } from '../analyse.ts';
import { requireStable } from '../mechanism.ts';
import { toNodal } from '../nodal.ts';
import { type Structure, buildStructure } from '../structure.ts';
import { largestMagnitude } from '../vectors.ts';
import { type CombinationStudy, type Critical, criticalOf, lowest, unitShape } from './combination.ts';
import { StabilityGauge } from './gauge.ts';
import type { Equilibrium, Path } from './path.ts';
import type { CombinationStability, LoadPath, LossOfStability, Stability } from './result.ts';

const MODES = 4;
/** A path that stays stable is followed to this multiple of the linear factor or, without one, of the required. */
const REACH = 1.5;
/** About the least number of steps along a path, for a smooth chart. */
const CHART_STEPS = 8;

function describeLoss(structure: Structure, critical: Critical | undefined): LossOfStability | undefined {
  return (
    critical && { kind: critical.kind, factor: critical.factor, shape: unitShape(structure, critical.vector) }
  );
}

function describePath(structure: Structure, path: Path, settlement: Float64Array | undefined): LoadPath {
  const nodal = ({ factor, u }: Equilibrium): Float64Array =>
    toNodal(structure, u).map((part, at) => part + factor * (settlement?.[at] ?? 0));
  const atEnd = nodal(path.last);
  const largest = largestMagnitude(atEnd);
  const at = atEnd.findIndex((part) => Math.abs(part) === largest);
  return {
    node: Math.floor(at / 3),
    axis: AXES[at % 3],
    points: path
      .pointsEvery(path.last.factor / CHART_STEPS)
      .map((point) => ({ factor: point.factor, displacement: nodal(point)[at] })),
    critical: describeLoss(structure, criticalOf(path)),
  };
}

function describeCombination(
  structure: Structure,
  study: CombinationStudy,
  required: number,
): CombinationStability {
  const { id, name, settlement } = study.loadCase.loading;
  const modes = study
    .modes(MODES)
    .map(({ factor, vector }) => ({ factor, shape: unitShape(structure, vector) }));
  const passes = study.passes();
  const reach = REACH * (modes[0]?.factor ?? required);
  // The imperfect paths go first: they usually end soonest, and the others need go no farther.
  const paths = study.paths().reverse();
  let worst = paths[0];
  for (const path of paths) {
    path.advanceTo(worst.ended ? worst.last.factor : reach, reach / CHART_STEPS);
    if (path.ended && (!worst.ended || path.last.factor < worst.last.factor)) worst = path;
  }
  const path = describePath(structure, worst, settlement);
  const critical = lowest([path.critical, describeLoss(structure, study.linearCritical())]);
  return { id, name, modes: modes.sort((a, b) => a.factor - b.factor), path, critical, passes };
}

export function checkStability(project: Project): Outcome<Stability> {
  return attempt(() => {
    const { requiredFactor, imperfection } = project.stability;
    const structure = buildStructure(project);
    requireStable(project, structure);
    requireCombinations({ ...project, displacementLimits: [] }, structure.loadings);
    const profiles = currentProfiles(project);
    const { planar } = analyseStructure(structure, profiles);
    const studies =
      new StabilityGauge(structure, project.stability).studies(...areasAndWeights(profiles)) ??
      refuseIllConditioned();
    const combinations = studies.map((study) => describeCombination(structure, study, requiredFactor));
    return {
      requiredFactor,
      imperfection,
      planar,
      combinations,
      governing: lowest(
        combinations.map(({ critical }, combination) => critical && { factor: critical.factor, combination }),
      ),
      passes: combinations.every(({ passes }) => passes),
    };
  });
}

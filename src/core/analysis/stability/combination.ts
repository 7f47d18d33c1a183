/** The stability of one design under one combination. The check and the optimiser's gauge both ask it. */
import type { StabilitySettings } from '../../model/project.ts';
import { norm, vectorAt } from '../../model/vector.ts';
import { toNodal } from '../nodal.ts';
import type { Structure } from '../structure.ts';
import { type Case, DeformedTruss } from './deformed-truss.ts';
import { LinearBuckling, type Mode } from './linear-buckling.ts';
import { Path } from './path.ts';
import type { LossOfStability } from './result.ts';
import type { TangentMatrix } from './tangent.ts';

/** What serves every design of a structure. */
export interface Workspace {
  structure: Structure;
  settings: StabilitySettings;
  matrix: TangentMatrix;
  shallowness: Float64Array;
}

export interface Critical extends Mode {
  kind: LossOfStability['kind'];
  /** ∂ ln factor / ∂ ln A by member. */
  sensitivities(): Float64Array;
}

/** A movement as x, y, z per node, with the longest nodal vector 1. */
export function unitShape(structure: Structure, vector: Float64Array): Float64Array {
  const nodal = toNodal(structure, vector);
  let longest = 0;
  for (let n = 0; n < structure.nodeCount; n++) longest = Math.max(longest, norm(vectorAt(nodal, n)));
  return nodal.map((part) => part / longest);
}

export function lowest<T extends { factor: number }>(candidates: (T | undefined)[]): T | undefined {
  return candidates.reduce((a, b) => (b && (!a || b.factor < a.factor) ? b : a), undefined);
}

export function criticalOf(path: Path): Critical | undefined {
  if (!path.ended) return undefined;
  const { truss, last } = path;
  const { kind, vector } = path.criticalMode();
  const sensitivities = (): Float64Array => {
    truss.moveTo(last.u, last.factor);
    return truss.sensitivities(last.factor, vector);
  };
  return { kind, factor: last.factor, vector, sensitivities };
}

export class CombinationStudy {
  readonly loadCase: Case;
  private readonly workspace: Workspace;
  private readonly linear: LinearBuckling;
  private knownModes: Mode[] | undefined;
  private modeCount = 1;
  private perfect: Path | undefined;
  private imperfect: Path[] | undefined;
  private passesLinear: boolean | undefined;

  /** `force` is that of the linear analysis. */
  constructor(workspace: Workspace, loadCase: Case, force: Float64Array) {
    this.workspace = workspace;
    this.loadCase = loadCase;
    this.linear = new LinearBuckling(workspace.structure, workspace.matrix, loadCase.k, force);
  }

  /** The first mode is the same, to the bit, however many are asked for. */
  modes(count: number): Mode[] {
    if (!this.knownModes || count > this.modeCount) this.knownModes = this.linear.modes(count, this.required);
    this.modeCount = Math.max(count, this.modeCount);
    return this.knownModes;
  }

  /** The verdict: stable at the required factor by linear buckling, and all the way to it along every path. */
  passes(): boolean {
    const reaches = (path: Path): boolean => path.advanceTo(this.required);
    return this.isLinearlyStable() && reaches(this.perfectPath()) && this.imperfectPaths().every(reaches);
  }

  /** Each followed to the required factor, or to its end before that. */
  paths(): Path[] {
    const paths = [this.perfectPath(), ...this.imperfectPaths()];
    for (const path of paths) path.advanceTo(this.required);
    return paths;
  }

  /** The first linear mode as a loss of stability, on the same side of the required factor as the verdict. */
  linearCritical(): Critical | undefined {
    const [first] = this.modes(1);
    if (!first) return undefined;
    const factor = this.isLinearlyStable()
      ? Math.max(first.factor, this.required)
      : Math.min(first.factor, (1 - Number.EPSILON) * this.required);
    return {
      kind: 'linear',
      factor,
      vector: first.vector,
      sensitivities: () => this.linear.sensitivities(first),
    };
  }

  isLinearlyStable(): boolean {
    return (this.passesLinear ??= this.linear.isStableAt(this.required));
  }

  private get required(): number {
    return this.workspace.settings.requiredFactor;
  }

  private perfectPath(): Path {
    return (this.perfect ??= this.startPath());
  }

  /** A mode has no sign of its own, so the imperfection is tried both ways. */
  private imperfectPaths(): Path[] {
    if (this.imperfect) return this.imperfect;
    const { structure, settings } = this.workspace;
    const [first] = settings.imperfection > 0 ? this.modes(1) : [];
    const shape = first && unitShape(structure, first.vector);
    return (this.imperfect = shape
      ? [1, -1].map((sign) => this.startPath(shape.map((part) => sign * settings.imperfection * part)))
      : []);
  }

  private startPath(offsets?: Float64Array): Path {
    const { structure, matrix, shallowness } = this.workspace;
    return new Path(
      new DeformedTruss(structure, matrix, this.loadCase, offsets),
      structure.dofCount,
      shallowness,
    );
  }
}

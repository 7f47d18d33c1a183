/** Every export analyses and checks the project afresh, so no file can carry results that are out of date. */
import { checkStability } from '../../analysis/stability/check.ts';
import type { Stability } from '../../analysis/stability/result.ts';
import { type Assessment, assess } from '../../checks/assess.ts';
import { diagnose } from '../../model/diagnostics.ts';
import type { Project } from '../../model/project.ts';
import { type Outcome, unwrap } from '../../outcome.ts';
import { type Verdict, designVerdict } from './verdict.ts';

export interface Review {
  project: Project;
  assessment: Outcome<Assessment>;
  stability: Outcome<Stability>;
  verdict: Verdict;
}

/** The review of a model that could be analysed. */
export interface Results extends Omit<Review, 'assessment'> {
  assessment: Assessment;
}

export function reviewDesign(project: Project): Review {
  const assessment = assess(project);
  const stability = assessment.ok ? checkStability(project) : assessment;
  return {
    project,
    assessment,
    stability,
    verdict: designVerdict(project, assessment, stability, diagnose(project)),
  };
}

/** Throws the analysis's `Refusal` if there are no results. */
export function resultsOf(review: Review): Results {
  return { ...review, assessment: unwrap(review.assessment) };
}

/** Every export analyses and checks the project afresh, so no file can carry results that are out of date. */
import { checkStability } from '../../analysis/stability/check.ts';
import type { Stability } from '../../analysis/stability/result.ts';
import { type Assessment, assess } from '../../checks/assess.ts';
import { diagnose } from '../../model/diagnostics.ts';
import type { Project } from '../../model/project.ts';
import { type Outcome, problem, unwrap } from '../../outcome.ts';
import { text } from '../../text.ts';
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

const SKIPPED: Outcome<Stability> = {
  ok: false,
  problems: [
    problem(
      'error',
      'stability-skipped',
      text('The check of overall stability was skipped.', 'Se omitió la revisión de la estabilidad global.'),
    ),
  ],
};

export function reviewDesign(project: Project, skipStability: boolean = false): Review {
  const assessment = assess(project);
  const stability = !assessment.ok ? assessment : skipStability ? SKIPPED : checkStability(project);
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

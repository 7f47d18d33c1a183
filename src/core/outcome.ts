/** Expected failures: values that name the cause and the place, and what to try. */
import type { Text } from './text.ts';

export interface Problem {
  /** Stable kebab-case kind, such as `mechanism`, for programs and tests. */
  code: string;
  severity: 'error' | 'warning' | 'note';
  message: Text;
  nodes?: string[];
  members?: string[];
  groups?: string[];
  /** For a mechanism: how it moves, as x, y, z per node in project order, largest component 1. */
  motion?: number[];
}

export type Place = Pick<Problem, 'nodes' | 'members' | 'groups' | 'motion'>;
export type Outcome<T> = { ok: true; value: T } | { ok: false; problems: Problem[] };

export function problem(
  severity: Problem['severity'],
  code: string,
  message: Text,
  place: Place = {},
): Problem {
  return { code, severity, message, ...place };
}

/** Carries problems up from deep inside a computation, to the `attempt` at its entry. */
export class Refusal extends Error {
  readonly problems: Problem[];

  constructor(problems: Problem[]) {
    super(problems.map(({ message }) => message.en).join('\n'));
    this.name = 'Refusal';
    this.problems = problems;
  }
}

export function refuse(code: string, message: Text, place: Place = {}): never {
  throw new Refusal([problem('error', code, message, place)]);
}

/** Runs `work`, turning a refusal into a value. Any other error is a bug and keeps travelling. */
export function attempt<T>(work: () => T): Outcome<T> {
  try {
    return { ok: true, value: work() };
  } catch (error) {
    if (error instanceof Refusal) return { ok: false, problems: error.problems };
    throw error;
  }
}

/** `attempt` for work that takes time. */
export async function attemptAsync<T>(work: () => Promise<T> | T): Promise<Outcome<T>> {
  try {
    return { ok: true, value: await work() };
  } catch (error) {
    if (error instanceof Refusal) return { ok: false, problems: error.problems };
    throw error;
  }
}

/** The problems that a refusal carries. Any other error is reported as the fault of ours that it is. */
export function problemsOf(error: unknown): Problem[] {
  if (error instanceof Refusal) return error.problems;
  const detail = error instanceof Error ? error.message : String(error);
  return [
    problem('error', 'internal-error', {
      en: `Armadura met an unexpected error: ${detail}`,
      es: `Armadura encontró un error inesperado: ${detail}`,
    }),
  ];
}

export function unwrap<T>(outcome: Outcome<T>): T {
  if (!outcome.ok) throw new Refusal(outcome.problems);
  return outcome.value;
}

/** The command line. A command throws a `Refusal` for bad input, and sets `process.exitCode` otherwise. */
import { Command, CommanderError } from 'commander';
import { Refusal, problemsOf } from '../../core/outcome.ts';
import { APP_VERSION } from '../paths.ts';
import { COMMANDS } from './commands.ts';
import { EXIT, printJson, sayProblems, terminalLanguage } from './terminal.ts';

const program = new Command('armadura')
  .description('Sizes trusses and domes from real steel catalogs.')
  .version(APP_VERSION)
  .showHelpAfterError('Add --help to see the usage.')
  .exitOverride();
for (const add of COMMANDS) add(program);

// A reader such as `head` may leave before the end.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

// The launcher that brought us onto this Node was killed: do not linger without it.
process.on('disconnect', () => process.exit(EXIT.interrupted));
process.channel?.unref();

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT.wrongUsage;
  else {
    const problems = problemsOf(error);
    sayProblems(problems);
    if (!(error instanceof Refusal)) console.error(error);
    if (process.argv.includes('--json')) {
      const language = terminalLanguage();
      printJson({
        problems: problems.map((each) => ({ ...each, message: each.message[language], motion: undefined })),
      });
    }
    process.exitCode = EXIT.badInput;
  }
}

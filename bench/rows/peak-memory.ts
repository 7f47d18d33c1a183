/** Prints the peak megabytes of a whole process that builds and analyses a grid, mechanism test included. */
import { analyse } from '../../src/core/analysis/analyse.ts';
import { unwrap } from '../../src/core/outcome.ts';
import { doubleLayerGrid } from '../../test/support/lattices.ts';

unwrap(analyse(doubleLayerGrid(Number(process.argv[2]))));
console.log(`${Math.round((process.resourceUsage().maxRSS * 1024) / 1e6)}`);

/** zod compiles its schemas with `eval`, which the content security policy forbids. Import this first. */
import { z } from 'zod';

z.config({ jitless: true });

import fc from 'fast-check';

// Property tests are seeded, so that a failure repeats. Set FC_SEED to explore other inputs.
fc.configureGlobal({ seed: Number(process.env.FC_SEED ?? 20040) });

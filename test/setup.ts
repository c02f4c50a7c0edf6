import * as fc from 'fast-check';

// Seeded, so that a failure can be repeated. Set RUNS and SEED for a longer or a different search.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1687), numRuns: Number(process.env.RUNS ?? 120) });

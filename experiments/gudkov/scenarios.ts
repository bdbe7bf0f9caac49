import { vary } from '../framework/vary.ts';
import suite from './suite.json' with { type: 'json' };

export const method = 'splitting-pde';

/** Table 3. The paper leaves unsaid that the term is 1/g, and that both factors start at their means. */
export const svsi = vary(suite.scenarios.svsi);

/** Table 2. */
export const withMortality = vary(suite.scenarios.mortality);

import { ownBehaviours, ownContracts } from './contracts/contract.ts';
import type { OwnBehaviour, OwnContract } from './contracts/own/types.ts';
import { ownFunds } from './funds/fund.ts';
import type { FundModel } from './funds/own.ts';

/** What a plugin may bring for scenarios to name. */
export interface OwnParts {
  readonly models?: readonly FundModel[];
  readonly contracts?: readonly OwnContract[];
  readonly behaviours?: readonly OwnBehaviour[];
}

/** Makes them known until the function returned is called. If one is refused, none stays loaded. */
export function loadOwn({ models = [], contracts = [], behaviours = [] }: OwnParts): () => void {
  const unloads: (() => void)[] = [];
  const unload = (): void => unloads.splice(0).forEach((each) => each());
  try {
    for (const model of models) unloads.push(ownFunds.load(model));
    for (const contract of contracts) unloads.push(ownContracts.load(contract));
    for (const behaviour of behaviours) unloads.push(ownBehaviours.load(behaviour));
  } catch (error) {
    unload();
    throw error;
  }
  return unload;
}

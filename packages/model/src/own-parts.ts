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
    unloads.push(ownFunds.load(models));
    unloads.push(ownContracts.load(contracts));
    unloads.push(ownBehaviours.load(behaviours));
  } catch (error) {
    unload();
    throw error;
  }
  return unload;
}

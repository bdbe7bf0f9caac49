/** The list of contracts. */
import { oneOf } from '../scenario/fields.ts';
import type { Annuity } from './annuity.ts';
import { glwb } from './glwb/rules.ts';
import { gmwb } from './gmwb/rules.ts';
import type { ContractType, Rules } from './rules.ts';
import { gmab, gmdb, gmib } from './single-payment/rules.ts';

const CONTRACTS = { glwb, gmwb, gmab, gmdb, gmib };

export type Contract = Parameters<(typeof CONTRACTS)[keyof typeof CONTRACTS]['summary']>[0];

export const contractField = oneOf<Contract>('type', CONTRACTS);

export const contractType = ({ type }: Contract): ContractType<Contract> => CONTRACTS[type];

export const rulesOf = (annuity: Annuity<Contract>): Rules =>
  contractType(annuity.contract).rules(annuity);

// Made by "npm run schemas" from the fields in packages/model. Do not edit.

/** A number, which may also be written as "5%" or "149bp". */
export type Amount = number | `${number}${'' | ' '}${'' | '%' | 'bp' | 'bps'}`;

/** A scenario as it is written: a contract, its holder and a market. */
export interface ScenarioInput {
  /** The terms. */
  readonly contract:
    | {
        /** A guaranteed lifelong withdrawal benefit. */
        readonly type: 'glwb';
        /** The account and the benefit base at issue. Default: 100. */
        readonly premium?: Amount | null;
        /** The writer's fee, a year. Default: 0. */
        readonly fee?: Amount | null;
        /** The fund manager's fee, a year, on the account. */
        readonly managementFee?: Amount | null;
        /** The share kept of any excess withdrawal: one number for ever, a list by policy year, or steps in time. Default: 0. */
        readonly surrenderCharge?:
          | Amount
          | readonly Amount[]
          | readonly {
              /** In years from issue, inclusive. */
              readonly until: Amount;
              /** The charge up to then. */
              readonly rate: Amount;
            }[]
          | null;
        /** The yearly amount, as a share of the benefit base. A list goes by the year or the age at which income starts. */
        readonly withdrawalRate:
          | Amount
          | readonly Amount[]
          | readonly {
              /** The least age on the date that income starts. */
              readonly fromAge: Amount;
              /** The rate for life. */
              readonly rate: Amount;
            }[];
        /** The dates with a choice in a year: 1 (the default), 2, 4 or 12. */
        readonly withdrawalsPerYear?: Amount | null;
        /** Growth of the benefit base in a year without a withdrawal. Default: 0. */
        readonly bonus?: Amount | null;
        /** There is no bonus after this many years from issue. */
        readonly bonusYears?: Amount | null;
        /** A compound bonus, the default, is a share of the benefit base, and a simple one of the premium. */
        readonly bonusCompounding?: 'compound' | 'simple' | null;
        /** A fee on the account is taken continuously, and one on the benefit base on dates. Default: "account". */
        readonly feeBase?: 'account' | 'benefit-base' | null;
        /** How often a fee on the benefit base is taken: 1, 2, 4 or 12. By default, on withdrawal dates. */
        readonly feesPerYear?: Amount | null;
        /** Every so many years the base rises to the account, if that is higher. 0 means never. Default: 0. */
        readonly ratchetEvery?: Amount | null;
        /** The base does not grow on a date when the age is above this. */
        readonly growthUntilAge?: Amount | null;
        /** When a death is paid: on the next date, or at once. Default: "year-end". */
        readonly deathBenefit?: 'year-end' | 'immediate' | null;
        /** A death pays at least a death base, which starts at the premium. */
        readonly deathGuarantee?: {
          /** Growth of the death base on each anniversary. Default: 0. */
          readonly rollUp?: Amount | null;
          /** Every so many years the base rises to the account, if that is higher. 0 means never. Default: 0. */
          readonly ratchetEvery?: Amount | null;
          /** The base does not grow on a date when the age is above this. */
          readonly growthUntilAge?: Amount | null;
          /** A withdrawal scales the death base as it scales the account, or is subtracted from it. Default: "pro-rata". */
          readonly reduction?: 'pro-rata' | 'dollar' | null;
        } | null;
        /** A phase of saving, in which the holder chooses when income starts. */
        readonly accumulation?: {
          /** The last anniversary on which income may still be put off. */
          readonly years?: Amount | null;
          /** The largest purchase on one anniversary, as a share of the benefit base. Default: 0. */
          readonly purchaseCap?: Amount | null;
        } | null;
        /** An empty account starts the income, and ends the bonus and the death guarantee. By default it does not. */
        readonly settlement?: boolean | null;
      }
    | {
        /** A guaranteed minimum withdrawal benefit. */
        readonly type: 'gmwb';
        /** The account and the benefit base at issue. Default: 100. */
        readonly premium?: Amount | null;
        /** The writer's fee, a year. Default: 0. */
        readonly fee?: Amount | null;
        /** The fund manager's fee, a year, on the account. */
        readonly managementFee?: Amount | null;
        /** The share kept of any excess withdrawal: one number for ever, a list by policy year, or steps in time. Default: 0. */
        readonly surrenderCharge?:
          | Amount
          | readonly Amount[]
          | readonly {
              /** In years from issue, inclusive. */
              readonly until: Amount;
              /** The charge up to then. */
              readonly rate: Amount;
            }[]
          | null;
        /** The yearly amount, as a share of the premium. */
        readonly withdrawalRate: Amount;
        /** In years; 1 / withdrawalRate by default. */
        readonly term?: Amount | null;
        /** The withdrawal dates in a year, or continuous. Default: 1. */
        readonly withdrawalsPerYear?: Amount | 'continuous' | null;
        /** An excess withdrawal caps the guarantee at the account that is left. Default: false. */
        readonly reset?: boolean | null;
        /** An empty guarantee pays the account out at once. Default: false. */
        readonly endsWhenExhausted?: boolean | null;
      }
    | {
        /** A guaranteed minimum accumulation benefit: the term pays at least the benefit base. */
        readonly type: 'gmab';
        /** In whole years. */
        readonly term: Amount;
        /** The account and the benefit base at issue. Default: 100. */
        readonly premium?: Amount | null;
        /** The writer's fee, a year. Default: 0. */
        readonly fee?: Amount | null;
        /** The fund manager's fee, a year, on the account. */
        readonly managementFee?: Amount | null;
        /** The share kept of any excess withdrawal: one number for ever, a list by policy year, or steps in time. Default: 0. */
        readonly surrenderCharge?:
          | Amount
          | readonly Amount[]
          | readonly {
              /** In years from issue, inclusive. */
              readonly until: Amount;
              /** The charge up to then. */
              readonly rate: Amount;
            }[]
          | null;
        /** Growth of the benefit base on each anniversary. Default: 0. */
        readonly rollUp?: Amount | null;
        /** A fee on the account is taken continuously, and one on the benefit base on dates. Default: "account". */
        readonly feeBase?: 'account' | 'benefit-base' | null;
        /** How often a fee on the benefit base is taken: 1, 2, 4 or 12. By default, on withdrawal dates. */
        readonly feesPerYear?: Amount | null;
        /** Every so many years the base rises to the account, if that is higher. 0 means never. Default: 0. */
        readonly ratchetEvery?: Amount | null;
        /** The base does not grow on a date when the age is above this. */
        readonly growthUntilAge?: Amount | null;
        /** When a death is paid: on the next date, or at once. Default: "year-end". */
        readonly deathBenefit?: 'year-end' | 'immediate' | null;
        /** A death pays at least a death base, which starts at the premium. */
        readonly deathGuarantee?: {
          /** Growth of the death base on each anniversary. Default: 0. */
          readonly rollUp?: Amount | null;
          /** Every so many years the base rises to the account, if that is higher. 0 means never. Default: 0. */
          readonly ratchetEvery?: Amount | null;
          /** The base does not grow on a date when the age is above this. */
          readonly growthUntilAge?: Amount | null;
          /** A withdrawal scales the death base as it scales the account, or is subtracted from it. Default: "pro-rata". */
          readonly reduction?: 'pro-rata' | 'dollar' | null;
        } | null;
      }
    | {
        /** A guaranteed minimum death benefit: a death pays at least the benefit base. */
        readonly type: 'gmdb';
        /** In whole years. Without it, the contract runs for life. */
        readonly term?: Amount | null;
        /** The account and the benefit base at issue. Default: 100. */
        readonly premium?: Amount | null;
        /** The writer's fee, a year. Default: 0. */
        readonly fee?: Amount | null;
        /** The fund manager's fee, a year, on the account. */
        readonly managementFee?: Amount | null;
        /** The share kept of any excess withdrawal: one number for ever, a list by policy year, or steps in time. Default: 0. */
        readonly surrenderCharge?:
          | Amount
          | readonly Amount[]
          | readonly {
              /** In years from issue, inclusive. */
              readonly until: Amount;
              /** The charge up to then. */
              readonly rate: Amount;
            }[]
          | null;
        /** Growth of the benefit base on each anniversary. Default: 0. */
        readonly rollUp?: Amount | null;
        /** A fee on the account is taken continuously, and one on the benefit base on dates. Default: "account". */
        readonly feeBase?: 'account' | 'benefit-base' | null;
        /** How often a fee on the benefit base is taken: 1, 2, 4 or 12. By default, on withdrawal dates. */
        readonly feesPerYear?: Amount | null;
        /** Every so many years the base rises to the account, if that is higher. 0 means never. Default: 0. */
        readonly ratchetEvery?: Amount | null;
        /** The base does not grow on a date when the age is above this. */
        readonly growthUntilAge?: Amount | null;
        /** When a death is paid: on the next date, or at once. Default: "year-end". */
        readonly deathBenefit?: 'year-end' | 'immediate' | null;
      }
    | {
        /** A guaranteed minimum income benefit: at the term, the benefit base buys an annuity. */
        readonly type: 'gmib';
        /** In whole years. */
        readonly term: Amount;
        /** The yearly annuity, as a share of the benefit base. */
        readonly annuityRate: Amount;
        /** The value at the term of 1 a year. By default, that of a life annuity in arrears on the scenario's mortality and rates. */
        readonly annuityFactor?: Amount | null;
        /** The account and the benefit base at issue. Default: 100. */
        readonly premium?: Amount | null;
        /** The writer's fee, a year. Default: 0. */
        readonly fee?: Amount | null;
        /** The fund manager's fee, a year, on the account. */
        readonly managementFee?: Amount | null;
        /** The share kept of any excess withdrawal: one number for ever, a list by policy year, or steps in time. Default: 0. */
        readonly surrenderCharge?:
          | Amount
          | readonly Amount[]
          | readonly {
              /** In years from issue, inclusive. */
              readonly until: Amount;
              /** The charge up to then. */
              readonly rate: Amount;
            }[]
          | null;
        /** Growth of the benefit base on each anniversary. Default: 0. */
        readonly rollUp?: Amount | null;
        /** A fee on the account is taken continuously, and one on the benefit base on dates. Default: "account". */
        readonly feeBase?: 'account' | 'benefit-base' | null;
        /** How often a fee on the benefit base is taken: 1, 2, 4 or 12. By default, on withdrawal dates. */
        readonly feesPerYear?: Amount | null;
        /** Every so many years the base rises to the account, if that is higher. 0 means never. Default: 0. */
        readonly ratchetEvery?: Amount | null;
        /** The base does not grow on a date when the age is above this. */
        readonly growthUntilAge?: Amount | null;
        /** When a death is paid: on the next date, or at once. Default: "year-end". */
        readonly deathBenefit?: 'year-end' | 'immediate' | null;
        /** A death pays at least a death base, which starts at the premium. */
        readonly deathGuarantee?: {
          /** Growth of the death base on each anniversary. Default: 0. */
          readonly rollUp?: Amount | null;
          /** Every so many years the base rises to the account, if that is higher. 0 means never. Default: 0. */
          readonly ratchetEvery?: Amount | null;
          /** The base does not grow on a date when the age is above this. */
          readonly growthUntilAge?: Amount | null;
          /** A withdrawal scales the death base as it scales the account, or is subtracted from it. Default: "pro-rata". */
          readonly reduction?: 'pro-rata' | 'dollar' | null;
        } | null;
      };
  /** The life that is insured. */
  readonly holder?: {
    /** At issue. */
    readonly age?: Amount | null;
    /** Chooses the table, where mortality has one for each sex. */
    readonly sex?: 'male' | 'female' | null;
    /** A built-in table, a law, a table, a file, or one of these for each sex. Default: "none". */
    readonly mortality?:
      | 'dav2004r-male'
      | 'dav2004r-female'
      | 'none'
      | 'dav2004r'
      | {
          /** Dahl and Møller: the force of mortality is (α + β c^age) ζ, with dζ = δ (exp(−γt) − ζ) dt + σ √ζ dW. */
          readonly law: 'dahl-moller';
          /** α, the force at any age. Default: 0.000233. */
          readonly alpha?: Amount | null;
          /** β, the part that grows with age. Default: 0.0000658. */
          readonly beta?: Amount | null;
          /** Its growth in a year of age. Default: 1.0959. */
          readonly c?: Amount | null;
          /** δ, the speed at which ζ reverts. Default: 0.2. */
          readonly delta?: Amount | null;
          /** γ, the yearly improvement. Default: 0.008. */
          readonly gamma?: Amount | null;
          /** σ, the volatility of ζ. Default: 0.02. */
          readonly sigma?: Amount | null;
        }
      | {
          /** Gompertz's law. */
          readonly law: 'gompertz';
          /** The most likely age at death. */
          readonly mode: Amount;
          /** The years over which the force of mortality grows by a factor of e. */
          readonly dispersion: Amount;
        }
      | {
          /** Shown at the head of a result. */
          readonly name?: string | number | null;
          /** The age of the first rate. */
          readonly firstAge: Amount;
          /** The probability of dying within a year, by age. */
          readonly q: readonly Amount[];
          /** Select rates, after which q holds. */
          readonly select?: {
            /** The first age at issue. */
            readonly firstAge: Amount;
            /** For each age at issue, the rates of the first policy years. */
            readonly q: readonly (readonly Amount[])[];
          } | null;
          /** Whose lives these are. */
          readonly sex?: 'male' | 'female' | null;
          /** From reading its file. Every result repeats them. */
          readonly warnings?: readonly string[] | null;
        }
      | {
          /** A CSV, xlsx or XTbML file, relative to the scenario file. */
          readonly file: string;
          /** A heading, or a number from 1. */
          readonly column?: string | number | null;
          /** A calendar year, where the file has several. */
          readonly year?: Amount | null;
          /** A sheet of a workbook, by name or by number from 1. */
          readonly sheet?: string | number | null;
        }
      | {
          /** For a male life. */
          readonly male:
            | 'dav2004r-male'
            | 'dav2004r-female'
            | 'none'
            | 'dav2004r'
            | {
                /** Dahl and Møller: the force of mortality is (α + β c^age) ζ, with dζ = δ (exp(−γt) − ζ) dt + σ √ζ dW. */
                readonly law: 'dahl-moller';
                /** α, the force at any age. Default: 0.000233. */
                readonly alpha?: Amount | null;
                /** β, the part that grows with age. Default: 0.0000658. */
                readonly beta?: Amount | null;
                /** Its growth in a year of age. Default: 1.0959. */
                readonly c?: Amount | null;
                /** δ, the speed at which ζ reverts. Default: 0.2. */
                readonly delta?: Amount | null;
                /** γ, the yearly improvement. Default: 0.008. */
                readonly gamma?: Amount | null;
                /** σ, the volatility of ζ. Default: 0.02. */
                readonly sigma?: Amount | null;
              }
            | {
                /** Gompertz's law. */
                readonly law: 'gompertz';
                /** The most likely age at death. */
                readonly mode: Amount;
                /** The years over which the force of mortality grows by a factor of e. */
                readonly dispersion: Amount;
              }
            | {
                /** Shown at the head of a result. */
                readonly name?: string | number | null;
                /** The age of the first rate. */
                readonly firstAge: Amount;
                /** The probability of dying within a year, by age. */
                readonly q: readonly Amount[];
                /** Select rates, after which q holds. */
                readonly select?: {
                  /** The first age at issue. */
                  readonly firstAge: Amount;
                  /** For each age at issue, the rates of the first policy years. */
                  readonly q: readonly (readonly Amount[])[];
                } | null;
                /** Whose lives these are. */
                readonly sex?: 'male' | 'female' | null;
                /** From reading its file. Every result repeats them. */
                readonly warnings?: readonly string[] | null;
              }
            | {
                /** A CSV, xlsx or XTbML file, relative to the scenario file. */
                readonly file: string;
                /** A heading, or a number from 1. */
                readonly column?: string | number | null;
                /** A calendar year, where the file has several. */
                readonly year?: Amount | null;
                /** A sheet of a workbook, by name or by number from 1. */
                readonly sheet?: string | number | null;
              };
          /** For a female life. */
          readonly female:
            | 'dav2004r-male'
            | 'dav2004r-female'
            | 'none'
            | 'dav2004r'
            | {
                /** Dahl and Møller: the force of mortality is (α + β c^age) ζ, with dζ = δ (exp(−γt) − ζ) dt + σ √ζ dW. */
                readonly law: 'dahl-moller';
                /** α, the force at any age. Default: 0.000233. */
                readonly alpha?: Amount | null;
                /** β, the part that grows with age. Default: 0.0000658. */
                readonly beta?: Amount | null;
                /** Its growth in a year of age. Default: 1.0959. */
                readonly c?: Amount | null;
                /** δ, the speed at which ζ reverts. Default: 0.2. */
                readonly delta?: Amount | null;
                /** γ, the yearly improvement. Default: 0.008. */
                readonly gamma?: Amount | null;
                /** σ, the volatility of ζ. Default: 0.02. */
                readonly sigma?: Amount | null;
              }
            | {
                /** Gompertz's law. */
                readonly law: 'gompertz';
                /** The most likely age at death. */
                readonly mode: Amount;
                /** The years over which the force of mortality grows by a factor of e. */
                readonly dispersion: Amount;
              }
            | {
                /** Shown at the head of a result. */
                readonly name?: string | number | null;
                /** The age of the first rate. */
                readonly firstAge: Amount;
                /** The probability of dying within a year, by age. */
                readonly q: readonly Amount[];
                /** Select rates, after which q holds. */
                readonly select?: {
                  /** The first age at issue. */
                  readonly firstAge: Amount;
                  /** For each age at issue, the rates of the first policy years. */
                  readonly q: readonly (readonly Amount[])[];
                } | null;
                /** Whose lives these are. */
                readonly sex?: 'male' | 'female' | null;
                /** From reading its file. Every result repeats them. */
                readonly warnings?: readonly string[] | null;
              }
            | {
                /** A CSV, xlsx or XTbML file, relative to the scenario file. */
                readonly file: string;
                /** A heading, or a number from 1. */
                readonly column?: string | number | null;
                /** A calendar year, where the file has several. */
                readonly year?: Amount | null;
                /** A sheet of a workbook, by name or by number from 1. */
                readonly sheet?: string | number | null;
              };
        }
      | null;
    /** Multiplies each death probability but the last, up to 1. */
    readonly mortalityMultiple?: Amount | null;
    /** The calendar year of the first policy year. A spouse's is by default the holder's. */
    readonly issueYear?: Amount | null;
    /** How mortality falls by calendar year: dav2004r, a rate, a scale, a file, or one of these for each sex. */
    readonly improvement?:
      | 'dav2004r'
      | 'none'
      | {
          /** The yearly fall in every death probability. */
          readonly rate: Amount;
          /** The calendar year of the mortality table. */
          readonly baseYear: Amount;
        }
      | {
          /** Shown at the head of a result. */
          readonly name?: string | number | null;
          /** The calendar year of the mortality table. */
          readonly baseYear: Amount;
          /** The age of the first rate. */
          readonly firstAge: Amount;
          /** The year of the first rate, if rates go by year. */
          readonly firstYear?: Amount | null;
          /** For each age, the yearly fall in q; or a list of them from firstYear. */
          readonly rates: readonly (Amount | readonly Amount[])[];
          /** Whose lives these are. */
          readonly sex?: 'male' | 'female' | null;
          /** From reading its file. Every result repeats them. */
          readonly warnings?: readonly string[] | null;
        }
      | {
          /** A CSV, xlsx or XTbML file, relative to the scenario file. */
          readonly file: string;
          /** The calendar year of the mortality table. */
          readonly baseYear: Amount;
          /** A heading, or a number from 1. */
          readonly column?: string | number | null;
          /** A sheet of a workbook, by name or by number from 1. */
          readonly sheet?: string | number | null;
          /** A year multiplies q by 1 − rate, or by exp(−rate), where the file does not say. */
          readonly compounding?: 'annual' | 'continuous' | null;
          /** Whether the years of a scale are calendar years or years of birth. */
          readonly years?: 'calendar' | 'birth' | null;
        }
      | {
          /** For a male life. */
          readonly male:
            | 'dav2004r'
            | 'none'
            | {
                /** The yearly fall in every death probability. */
                readonly rate: Amount;
                /** The calendar year of the mortality table. */
                readonly baseYear: Amount;
              }
            | {
                /** Shown at the head of a result. */
                readonly name?: string | number | null;
                /** The calendar year of the mortality table. */
                readonly baseYear: Amount;
                /** The age of the first rate. */
                readonly firstAge: Amount;
                /** The year of the first rate, if rates go by year. */
                readonly firstYear?: Amount | null;
                /** For each age, the yearly fall in q; or a list of them from firstYear. */
                readonly rates: readonly (Amount | readonly Amount[])[];
                /** Whose lives these are. */
                readonly sex?: 'male' | 'female' | null;
                /** From reading its file. Every result repeats them. */
                readonly warnings?: readonly string[] | null;
              }
            | {
                /** A CSV, xlsx or XTbML file, relative to the scenario file. */
                readonly file: string;
                /** The calendar year of the mortality table. */
                readonly baseYear: Amount;
                /** A heading, or a number from 1. */
                readonly column?: string | number | null;
                /** A sheet of a workbook, by name or by number from 1. */
                readonly sheet?: string | number | null;
                /** A year multiplies q by 1 − rate, or by exp(−rate), where the file does not say. */
                readonly compounding?: 'annual' | 'continuous' | null;
                /** Whether the years of a scale are calendar years or years of birth. */
                readonly years?: 'calendar' | 'birth' | null;
              };
          /** For a female life. */
          readonly female:
            | 'dav2004r'
            | 'none'
            | {
                /** The yearly fall in every death probability. */
                readonly rate: Amount;
                /** The calendar year of the mortality table. */
                readonly baseYear: Amount;
              }
            | {
                /** Shown at the head of a result. */
                readonly name?: string | number | null;
                /** The calendar year of the mortality table. */
                readonly baseYear: Amount;
                /** The age of the first rate. */
                readonly firstAge: Amount;
                /** The year of the first rate, if rates go by year. */
                readonly firstYear?: Amount | null;
                /** For each age, the yearly fall in q; or a list of them from firstYear. */
                readonly rates: readonly (Amount | readonly Amount[])[];
                /** Whose lives these are. */
                readonly sex?: 'male' | 'female' | null;
                /** From reading its file. Every result repeats them. */
                readonly warnings?: readonly string[] | null;
              }
            | {
                /** A CSV, xlsx or XTbML file, relative to the scenario file. */
                readonly file: string;
                /** The calendar year of the mortality table. */
                readonly baseYear: Amount;
                /** A heading, or a number from 1. */
                readonly column?: string | number | null;
                /** A sheet of a workbook, by name or by number from 1. */
                readonly sheet?: string | number | null;
                /** A year multiplies q by 1 − rate, or by exp(−rate), where the file does not say. */
                readonly compounding?: 'annual' | 'continuous' | null;
                /** Whether the years of a scale are calendar years or years of birth. */
                readonly years?: 'calendar' | 'birth' | null;
              };
        }
      | null;
    /** A second life. The contract goes on while either lives. */
    readonly spouse?: {
      /** At issue. */
      readonly age?: Amount | null;
      /** Chooses the table, where mortality has one for each sex. */
      readonly sex?: 'male' | 'female' | null;
      /** A built-in table, a law, a table, a file, or one of these for each sex. Default: "none". */
      readonly mortality?:
        | 'dav2004r-male'
        | 'dav2004r-female'
        | 'none'
        | 'dav2004r'
        | {
            /** Dahl and Møller: the force of mortality is (α + β c^age) ζ, with dζ = δ (exp(−γt) − ζ) dt + σ √ζ dW. */
            readonly law: 'dahl-moller';
            /** α, the force at any age. Default: 0.000233. */
            readonly alpha?: Amount | null;
            /** β, the part that grows with age. Default: 0.0000658. */
            readonly beta?: Amount | null;
            /** Its growth in a year of age. Default: 1.0959. */
            readonly c?: Amount | null;
            /** δ, the speed at which ζ reverts. Default: 0.2. */
            readonly delta?: Amount | null;
            /** γ, the yearly improvement. Default: 0.008. */
            readonly gamma?: Amount | null;
            /** σ, the volatility of ζ. Default: 0.02. */
            readonly sigma?: Amount | null;
          }
        | {
            /** Gompertz's law. */
            readonly law: 'gompertz';
            /** The most likely age at death. */
            readonly mode: Amount;
            /** The years over which the force of mortality grows by a factor of e. */
            readonly dispersion: Amount;
          }
        | {
            /** Shown at the head of a result. */
            readonly name?: string | number | null;
            /** The age of the first rate. */
            readonly firstAge: Amount;
            /** The probability of dying within a year, by age. */
            readonly q: readonly Amount[];
            /** Select rates, after which q holds. */
            readonly select?: {
              /** The first age at issue. */
              readonly firstAge: Amount;
              /** For each age at issue, the rates of the first policy years. */
              readonly q: readonly (readonly Amount[])[];
            } | null;
            /** Whose lives these are. */
            readonly sex?: 'male' | 'female' | null;
            /** From reading its file. Every result repeats them. */
            readonly warnings?: readonly string[] | null;
          }
        | {
            /** A CSV, xlsx or XTbML file, relative to the scenario file. */
            readonly file: string;
            /** A heading, or a number from 1. */
            readonly column?: string | number | null;
            /** A calendar year, where the file has several. */
            readonly year?: Amount | null;
            /** A sheet of a workbook, by name or by number from 1. */
            readonly sheet?: string | number | null;
          }
        | {
            /** For a male life. */
            readonly male:
              | 'dav2004r-male'
              | 'dav2004r-female'
              | 'none'
              | 'dav2004r'
              | {
                  /** Dahl and Møller: the force of mortality is (α + β c^age) ζ, with dζ = δ (exp(−γt) − ζ) dt + σ √ζ dW. */
                  readonly law: 'dahl-moller';
                  /** α, the force at any age. Default: 0.000233. */
                  readonly alpha?: Amount | null;
                  /** β, the part that grows with age. Default: 0.0000658. */
                  readonly beta?: Amount | null;
                  /** Its growth in a year of age. Default: 1.0959. */
                  readonly c?: Amount | null;
                  /** δ, the speed at which ζ reverts. Default: 0.2. */
                  readonly delta?: Amount | null;
                  /** γ, the yearly improvement. Default: 0.008. */
                  readonly gamma?: Amount | null;
                  /** σ, the volatility of ζ. Default: 0.02. */
                  readonly sigma?: Amount | null;
                }
              | {
                  /** Gompertz's law. */
                  readonly law: 'gompertz';
                  /** The most likely age at death. */
                  readonly mode: Amount;
                  /** The years over which the force of mortality grows by a factor of e. */
                  readonly dispersion: Amount;
                }
              | {
                  /** Shown at the head of a result. */
                  readonly name?: string | number | null;
                  /** The age of the first rate. */
                  readonly firstAge: Amount;
                  /** The probability of dying within a year, by age. */
                  readonly q: readonly Amount[];
                  /** Select rates, after which q holds. */
                  readonly select?: {
                    /** The first age at issue. */
                    readonly firstAge: Amount;
                    /** For each age at issue, the rates of the first policy years. */
                    readonly q: readonly (readonly Amount[])[];
                  } | null;
                  /** Whose lives these are. */
                  readonly sex?: 'male' | 'female' | null;
                  /** From reading its file. Every result repeats them. */
                  readonly warnings?: readonly string[] | null;
                }
              | {
                  /** A CSV, xlsx or XTbML file, relative to the scenario file. */
                  readonly file: string;
                  /** A heading, or a number from 1. */
                  readonly column?: string | number | null;
                  /** A calendar year, where the file has several. */
                  readonly year?: Amount | null;
                  /** A sheet of a workbook, by name or by number from 1. */
                  readonly sheet?: string | number | null;
                };
            /** For a female life. */
            readonly female:
              | 'dav2004r-male'
              | 'dav2004r-female'
              | 'none'
              | 'dav2004r'
              | {
                  /** Dahl and Møller: the force of mortality is (α + β c^age) ζ, with dζ = δ (exp(−γt) − ζ) dt + σ √ζ dW. */
                  readonly law: 'dahl-moller';
                  /** α, the force at any age. Default: 0.000233. */
                  readonly alpha?: Amount | null;
                  /** β, the part that grows with age. Default: 0.0000658. */
                  readonly beta?: Amount | null;
                  /** Its growth in a year of age. Default: 1.0959. */
                  readonly c?: Amount | null;
                  /** δ, the speed at which ζ reverts. Default: 0.2. */
                  readonly delta?: Amount | null;
                  /** γ, the yearly improvement. Default: 0.008. */
                  readonly gamma?: Amount | null;
                  /** σ, the volatility of ζ. Default: 0.02. */
                  readonly sigma?: Amount | null;
                }
              | {
                  /** Gompertz's law. */
                  readonly law: 'gompertz';
                  /** The most likely age at death. */
                  readonly mode: Amount;
                  /** The years over which the force of mortality grows by a factor of e. */
                  readonly dispersion: Amount;
                }
              | {
                  /** Shown at the head of a result. */
                  readonly name?: string | number | null;
                  /** The age of the first rate. */
                  readonly firstAge: Amount;
                  /** The probability of dying within a year, by age. */
                  readonly q: readonly Amount[];
                  /** Select rates, after which q holds. */
                  readonly select?: {
                    /** The first age at issue. */
                    readonly firstAge: Amount;
                    /** For each age at issue, the rates of the first policy years. */
                    readonly q: readonly (readonly Amount[])[];
                  } | null;
                  /** Whose lives these are. */
                  readonly sex?: 'male' | 'female' | null;
                  /** From reading its file. Every result repeats them. */
                  readonly warnings?: readonly string[] | null;
                }
              | {
                  /** A CSV, xlsx or XTbML file, relative to the scenario file. */
                  readonly file: string;
                  /** A heading, or a number from 1. */
                  readonly column?: string | number | null;
                  /** A calendar year, where the file has several. */
                  readonly year?: Amount | null;
                  /** A sheet of a workbook, by name or by number from 1. */
                  readonly sheet?: string | number | null;
                };
          }
        | null;
      /** Multiplies each death probability but the last, up to 1. */
      readonly mortalityMultiple?: Amount | null;
      /** The calendar year of the first policy year. A spouse's is by default the holder's. */
      readonly issueYear?: Amount | null;
      /** How mortality falls by calendar year: dav2004r, a rate, a scale, a file, or one of these for each sex. */
      readonly improvement?:
        | 'dav2004r'
        | 'none'
        | {
            /** The yearly fall in every death probability. */
            readonly rate: Amount;
            /** The calendar year of the mortality table. */
            readonly baseYear: Amount;
          }
        | {
            /** Shown at the head of a result. */
            readonly name?: string | number | null;
            /** The calendar year of the mortality table. */
            readonly baseYear: Amount;
            /** The age of the first rate. */
            readonly firstAge: Amount;
            /** The year of the first rate, if rates go by year. */
            readonly firstYear?: Amount | null;
            /** For each age, the yearly fall in q; or a list of them from firstYear. */
            readonly rates: readonly (Amount | readonly Amount[])[];
            /** Whose lives these are. */
            readonly sex?: 'male' | 'female' | null;
            /** From reading its file. Every result repeats them. */
            readonly warnings?: readonly string[] | null;
          }
        | {
            /** A CSV, xlsx or XTbML file, relative to the scenario file. */
            readonly file: string;
            /** The calendar year of the mortality table. */
            readonly baseYear: Amount;
            /** A heading, or a number from 1. */
            readonly column?: string | number | null;
            /** A sheet of a workbook, by name or by number from 1. */
            readonly sheet?: string | number | null;
            /** A year multiplies q by 1 − rate, or by exp(−rate), where the file does not say. */
            readonly compounding?: 'annual' | 'continuous' | null;
            /** Whether the years of a scale are calendar years or years of birth. */
            readonly years?: 'calendar' | 'birth' | null;
          }
        | {
            /** For a male life. */
            readonly male:
              | 'dav2004r'
              | 'none'
              | {
                  /** The yearly fall in every death probability. */
                  readonly rate: Amount;
                  /** The calendar year of the mortality table. */
                  readonly baseYear: Amount;
                }
              | {
                  /** Shown at the head of a result. */
                  readonly name?: string | number | null;
                  /** The calendar year of the mortality table. */
                  readonly baseYear: Amount;
                  /** The age of the first rate. */
                  readonly firstAge: Amount;
                  /** The year of the first rate, if rates go by year. */
                  readonly firstYear?: Amount | null;
                  /** For each age, the yearly fall in q; or a list of them from firstYear. */
                  readonly rates: readonly (Amount | readonly Amount[])[];
                  /** Whose lives these are. */
                  readonly sex?: 'male' | 'female' | null;
                  /** From reading its file. Every result repeats them. */
                  readonly warnings?: readonly string[] | null;
                }
              | {
                  /** A CSV, xlsx or XTbML file, relative to the scenario file. */
                  readonly file: string;
                  /** The calendar year of the mortality table. */
                  readonly baseYear: Amount;
                  /** A heading, or a number from 1. */
                  readonly column?: string | number | null;
                  /** A sheet of a workbook, by name or by number from 1. */
                  readonly sheet?: string | number | null;
                  /** A year multiplies q by 1 − rate, or by exp(−rate), where the file does not say. */
                  readonly compounding?: 'annual' | 'continuous' | null;
                  /** Whether the years of a scale are calendar years or years of birth. */
                  readonly years?: 'calendar' | 'birth' | null;
                };
            /** For a female life. */
            readonly female:
              | 'dav2004r'
              | 'none'
              | {
                  /** The yearly fall in every death probability. */
                  readonly rate: Amount;
                  /** The calendar year of the mortality table. */
                  readonly baseYear: Amount;
                }
              | {
                  /** Shown at the head of a result. */
                  readonly name?: string | number | null;
                  /** The calendar year of the mortality table. */
                  readonly baseYear: Amount;
                  /** The age of the first rate. */
                  readonly firstAge: Amount;
                  /** The year of the first rate, if rates go by year. */
                  readonly firstYear?: Amount | null;
                  /** For each age, the yearly fall in q; or a list of them from firstYear. */
                  readonly rates: readonly (Amount | readonly Amount[])[];
                  /** Whose lives these are. */
                  readonly sex?: 'male' | 'female' | null;
                  /** From reading its file. Every result repeats them. */
                  readonly warnings?: readonly string[] | null;
                }
              | {
                  /** A CSV, xlsx or XTbML file, relative to the scenario file. */
                  readonly file: string;
                  /** The calendar year of the mortality table. */
                  readonly baseYear: Amount;
                  /** A heading, or a number from 1. */
                  readonly column?: string | number | null;
                  /** A sheet of a workbook, by name or by number from 1. */
                  readonly sheet?: string | number | null;
                  /** A year multiplies q by 1 − rate, or by exp(−rate), where the file does not say. */
                  readonly compounding?: 'annual' | 'continuous' | null;
                  /** Whether the years of a scale are calendar years or years of birth. */
                  readonly years?: 'calendar' | 'birth' | null;
                };
          }
        | null;
    } | null;
    /** What the holder does: a name, or a start year and lapse rates. Default: "optimal". */
    readonly behaviour?:
      | 'optimal'
      | 'static'
      | 'no-surrender'
      | 'no-deferral'
      | {
          /** The first anniversary with a withdrawal. Default: 1. */
          readonly startYear?: Amount | null;
          /** The share that surrenders each year. A list goes by policy year, and its last entry repeats. Default: 0. */
          readonly lapse?: Amount | readonly Amount[] | null;
          /** Scales lapses by the American Academy of Actuaries' multiplier. A number is its sensitivity. */
          readonly dynamicLapse?:
            | {
                /** How fast lapses fall as the benefit base rises above the account. Default: 1.25. */
                readonly sensitivity?: Amount | null;
                /** The benefit base over the account at which the multiplier is 1. Default: 1.1. */
                readonly trigger?: Amount | null;
                /** The least multiplier. Default: 0.5. */
                readonly floor?: Amount | null;
                /** The greatest multiplier. Default: 1. */
                readonly cap?: Amount | null;
              }
            | boolean
            | Amount
            | null;
        }
      | null;
  } | null;
  /** The interest rate and the fund. */
  readonly market: {
    /** A continuously compounded rate, a curve, or a model. */
    readonly rate:
      | Amount
      | {
          /** Rates, in the order of their times. Forward rates are flat between them, and after the last. */
          readonly curve: readonly {
            /** In years from the valuation date. */
            readonly time: Amount;
            /** The zero rate to that time, or a rate of the given kind. */
            readonly rate: Amount;
          }[];
          /** Of the rates; zero unless a file says otherwise. Swap rates are par. A forward rate is instantaneous, and a period-forward rate holds from the time before. */
          readonly kind?: 'zero' | 'par' | 'forward' | 'period-forward' | null;
          /** Of par yields, or of the fixed leg of swaps. */
          readonly couponsPerYear?: Amount | null;
          /** Of zero or forward rates. Default: "continuous". */
          readonly compounding?: 'continuous' | 'annual' | null;
          /** From reading its file. Every result repeats them. */
          readonly warnings?: readonly string[] | null;
        }
      | {
          /** A CSV or xlsx file of rates or discount factors, relative to the scenario file. */
          readonly file: string;
          /** A sheet of a workbook, by name or by number from 1. */
          readonly sheet?: string | number | null;
          /** A heading, or a number from 1. It may also be the date or label of a row, or of a stack of rows. */
          readonly column?: string | number | null;
          /** The column of tenors, where the file leaves doubt. */
          readonly tenors?: string | number | null;
          /** Of the numbers, where the file does not say. */
          readonly unit?: 'decimal' | 'percent' | 'basis-points' | 'discount-factor' | null;
          /** Of the rates; zero unless a file says otherwise. Swap rates are par. A forward rate is instantaneous, and a period-forward rate holds from the time before. */
          readonly kind?: 'zero' | 'par' | 'forward' | 'period-forward' | null;
          /** Of par yields, or of the fixed leg of swaps. */
          readonly couponsPerYear?: Amount | null;
          /** Of zero or forward rates; continuous unless the file says otherwise. */
          readonly compounding?: 'continuous' | 'annual' | null;
        }
      | {
          /** Cox, Ingersoll and Ross: dr = reversion (mean − r) dt + volatility √r dW. */
          readonly model: 'cir';
          /** The short rate on the valuation date. */
          readonly initial: Amount;
          /** The level that it reverts to. */
          readonly mean: Amount;
          /** The speed at which it does. */
          readonly reversion: Amount;
          /** Per unit of the root of the rate. */
          readonly volatility: Amount;
          /** Of its noise with the fund's. Default: 0. */
          readonly fundCorrelation?: Amount | null;
          /** Of its noise with the variance's. Default: 0. */
          readonly varianceCorrelation?: Amount | null;
        }
      | {
          /** Hull and White: dr = (θ(t) − reversion × r) dt + volatility dW, fitted to today's curve. */
          readonly model: 'hull-white';
          /** The speed at which the rate reverts. */
          readonly reversion: Amount;
          /** Of the short rate itself, such as 1%. */
          readonly volatility: Amount;
          /** Of its noise with the fund's. Default: 0. */
          readonly fundCorrelation?: Amount | null;
          /** Of its noise with the variance's. Default: 0. */
          readonly varianceCorrelation?: Amount | null;
          /** A flat, continuously compounded curve. */
          readonly initial?: Amount | null;
          /** Rates by time, in place of initial. */
          readonly curve?:
            | readonly {
                /** In years from the valuation date. */
                readonly time: Amount;
                /** The zero rate to that time, or a rate of the given kind. */
                readonly rate: Amount;
              }[]
            | null;
          /** Of the rates; zero unless a file says otherwise. Swap rates are par. A forward rate is instantaneous, and a period-forward rate holds from the time before. */
          readonly kind?: 'zero' | 'par' | 'forward' | 'period-forward' | null;
          /** Of par yields, or of the fixed leg of swaps. */
          readonly couponsPerYear?: Amount | null;
          /** Of those rates; continuous by default. */
          readonly compounding?: 'continuous' | 'annual' | null;
          /** From reading its file. Every result repeats them. */
          readonly warnings?: readonly string[] | null;
        }
      | {
          /** Vasicek: dr = reversion (mean − r) dt + volatility dW. */
          readonly model: 'vasicek';
          /** The short rate on the valuation date. */
          readonly initial: Amount;
          /** The level that it reverts to. */
          readonly mean: Amount;
          /** The speed at which the rate reverts. */
          readonly reversion: Amount;
          /** Of the short rate itself, such as 1%. */
          readonly volatility: Amount;
          /** Of its noise with the fund's. Default: 0. */
          readonly fundCorrelation?: Amount | null;
          /** Of its noise with the variance's. Default: 0. */
          readonly varianceCorrelation?: Amount | null;
        }
      | {
          /** Hull and White, fitted to the curve in a file. */
          readonly model: 'hull-white';
          /** The speed at which the rate reverts. */
          readonly reversion: Amount;
          /** Of the short rate itself, such as 1%. */
          readonly volatility: Amount;
          /** Of its noise with the fund's. Default: 0. */
          readonly fundCorrelation?: Amount | null;
          /** Of its noise with the variance's. Default: 0. */
          readonly varianceCorrelation?: Amount | null;
          /** A CSV or xlsx file of rates or discount factors, relative to the scenario file. */
          readonly file: string;
          /** A sheet of a workbook, by name or by number from 1. */
          readonly sheet?: string | number | null;
          /** A heading, or a number from 1. It may also be the date or label of a row, or of a stack of rows. */
          readonly column?: string | number | null;
          /** The column of tenors, where the file leaves doubt. */
          readonly tenors?: string | number | null;
          /** Of the numbers, where the file does not say. */
          readonly unit?: 'decimal' | 'percent' | 'basis-points' | 'discount-factor' | null;
          /** Of the rates; zero unless a file says otherwise. Swap rates are par. A forward rate is instantaneous, and a period-forward rate holds from the time before. */
          readonly kind?: 'zero' | 'par' | 'forward' | 'period-forward' | null;
          /** Of par yields, or of the fixed leg of swaps. */
          readonly couponsPerYear?: Amount | null;
          /** Of zero or forward rates; continuous unless the file says otherwise. */
          readonly compounding?: 'continuous' | 'annual' | null;
        };
    /** The fund's model, under the risk-neutral measure. */
    readonly fund:
      | {
          /** Geometric Brownian motion. */
          readonly model: 'gbm';
          /** Of the continuous part, a year. */
          readonly volatility: Amount;
        }
      | {
          /** Heston: dv = κ (θ − v) dt + ξ √v dW. */
          readonly model: 'heston';
          /** v, on the valuation date. */
          readonly variance: Amount;
          /** θ, the level that the variance reverts to. */
          readonly meanVariance: Amount;
          /** κ, the speed at which it does. */
          readonly reversion: Amount;
          /** ξ, the volatility of the variance. */
          readonly volOfVariance: Amount;
          /** Of the variance's noise with the fund's. */
          readonly correlation: Amount;
        }
      | {
          /** The 3/2 model: dv = κ v (θ − v) dt + ξ v^(3/2) dW. */
          readonly model: 'three-halves';
          /** v, on the valuation date. */
          readonly variance: Amount;
          /** θ, the level that the variance reverts to. */
          readonly meanVariance: Amount;
          /** κ, the speed at which it does. */
          readonly reversion: Amount;
          /** ξ, the volatility of the variance. */
          readonly volOfVariance: Amount;
          /** Of the variance's noise with the fund's. */
          readonly correlation: Amount;
        }
      | {
          /** ONE: dv = κ (θ − v) dt + ξ v dW. */
          readonly model: 'one';
          /** v, on the valuation date. */
          readonly variance: Amount;
          /** θ, the level that the variance reverts to. */
          readonly meanVariance: Amount;
          /** κ, the speed at which it does. */
          readonly reversion: Amount;
          /** ξ, the volatility of the variance. */
          readonly volOfVariance: Amount;
          /** Of the variance's noise with the fund's. */
          readonly correlation: Amount;
        }
      | {
          /** Merton's jump diffusion. */
          readonly model: 'merton';
          /** Of the continuous part, a year. */
          readonly volatility: Amount;
          /** The expected number of jumps a year. */
          readonly jumpIntensity: Amount;
          /** The mean of a jump in the log of the fund. */
          readonly jumpMean: Amount;
          /** The standard deviation of a jump in the log of the fund. */
          readonly jumpVolatility: Amount;
        }
      | {
          /** Kou's jump diffusion. */
          readonly model: 'kou';
          /** Of the continuous part, a year. */
          readonly volatility: Amount;
          /** The expected number of jumps a year. */
          readonly jumpIntensity: Amount;
          /** The share of jumps that go up. */
          readonly upProbability: Amount;
          /** The mean jump up, in the log of the fund, is 1 / upRate. */
          readonly upRate: Amount;
          /** The mean jump down is 1 / downRate. */
          readonly downRate: Amount;
        }
      | {
          /** Bates: Heston's variance, with Merton's jumps. */
          readonly model: 'bates';
          /** v, on the valuation date. */
          readonly variance: Amount;
          /** θ, the level that the variance reverts to. */
          readonly meanVariance: Amount;
          /** κ, the speed at which it does. */
          readonly reversion: Amount;
          /** ξ, the volatility of the variance. */
          readonly volOfVariance: Amount;
          /** Of the variance's noise with the fund's. */
          readonly correlation: Amount;
          /** The expected number of jumps a year. */
          readonly jumpIntensity: Amount;
          /** The mean of a jump in the log of the fund. */
          readonly jumpMean: Amount;
          /** The standard deviation of a jump in the log of the fund. */
          readonly jumpVolatility: Amount;
        }
      | {
          /** A volatility and a rate that switch between regimes. */
          readonly model: 'regime-switching';
          /** Two to eight regimes. */
          readonly regimes: readonly {
            /** Of the continuous part, a year. */
            readonly volatility: Amount;
            /** Added to the short rate in this regime. Default: 0. */
            readonly rateShift?: Amount | null;
          }[];
          /** Risk-neutral yearly intensities, from the row to the column. The diagonal is ignored. */
          readonly switching: readonly (readonly Amount[])[];
          /** Today's, from 1. Default: 1. */
          readonly regime?: Amount | null;
        };
  };
  /** For a policy in force: its position just after any event at that time. */
  readonly state?: {
    /** In years from issue. */
    readonly time: Amount;
    /** The account at that time. */
    readonly account: Amount;
    /** The benefit base, or for a GMWB the remaining guarantee. */
    readonly benefitBase: Amount;
    /** With accumulation or rates by age, the date on which income began, if it has. */
    readonly incomeStart?: Amount | null;
    /** With a death guarantee, its base. */
    readonly deathBase?: Amount | null;
    /** With a spouse, who is alive; both by default. */
    readonly alive?: 'both' | 'holder' | 'spouse' | null;
  } | null;
}

/** A paper as data, for `reproduce`. */
export interface SuiteInput {
  /** The source, by author and year. */
  readonly title?: string | null;
  /** Its full reference. */
  readonly reference?: string | null;
  /** Scenarios by name. */
  readonly scenarios: Readonly<Record<string, ScenarioInput>>;
  /** For cells that give none. */
  readonly tolerance?: Amount | null;
  /** Words for the report. Default: []. */
  readonly tables?:
    | readonly {
        /** As the cells give it. */
        readonly table: string | number;
        /** What it shows. */
        readonly title: string;
        /** What counts as a match, and why. */
        readonly tolerance?: string | null;
      }[]
    | null;
  /** The printed numbers. */
  readonly cells: readonly {
    /** The table that it is in. Default: "1". */
    readonly table?: string | number | null;
    /** Its row. */
    readonly row?: string | number | null;
    /** Its column. */
    readonly column?: string | number | null;
    /** The name of one of the scenarios. */
    readonly scenario: string | number;
    /** Changes to that scenario, by dotted key. */
    readonly set?: Readonly<Record<string, unknown>> | null;
    /** Whether the number is a value or a fair fee. */
    readonly quantity: 'value' | 'fee';
    /** The printed number. A fee may be written as 95.81bp. */
    readonly published: Amount;
    /** The decimals printed: 6 for 95.81bp. By default, those of the number. */
    readonly decimals?: Amount | null;
    /** The paper's rounding, and its own grid or sampling error. */
    readonly tolerance?: Amount | null;
    /** What is known of the cause, should it not match. Without a note, a cell that does not match fails. */
    readonly note?: string | null;
    /** The authors whose number it is, if the paper only quotes it. */
    readonly source?: string | number | null;
    /** An input that the paper does not give. The cell is tallied apart. */
    readonly assumed?: string | null;
    /** The method to compute it by; auto by default. */
    readonly method?: string | number | null;
    /** The method's options. With level, the cell is about that grid. */
    readonly options?: Readonly<Record<string, unknown>> | null;
    /** The options of further runs, to show and not to judge. */
    readonly beside?: readonly Readonly<Record<string, unknown>>[] | null;
    /** Whether it runs only under --full. */
    readonly full?: boolean | null;
    /** The time that the paper took. */
    readonly seconds?: Amount | null;
  }[];
}

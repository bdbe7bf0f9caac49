import { filesNamedIn, valuesOf } from '@gmxb/files';
import { InputError } from '@gmxb/model';
import { sweepChart, sweepSheet } from '@gmxb/report';
import * as workbench from '@gmxb/workbench';
import { defineCommand, numeric, repeated } from '../command.ts';
import { checkDestinations } from '../destinations.ts';
import * as common from '../flags.ts';
import { inParts, queueFlag } from '../long-run.ts';
import { CSV_FLAG, OUT_FLAGS, PLOT_FLAG, present } from '../output.ts';
import { PLUGIN_FLAGS } from '../plugins.ts';

function gridOf(texts: readonly string[]) {
  const lists = texts.map((text) => {
    const [key, values] = common.splitAssignment('--vary', text);
    return [key, valuesOf(values, `--vary ${key}`, workbench.MOST_SWEEP_ROWS, key)] as const;
  });
  if (new Map(lists).size < lists.length) throw new InputError('--vary: a key is given twice.');
  return Object.fromEntries(lists);
}

export const sweep = defineCommand({
  name: 'sweep',
  description: 'find values or fair fees over a grid of scenario keys',
  argument: ['<scenario>', common.SCENARIO_HELP],
  flags: {
    ...common.SET_FLAGS,
    ...common.METHOD_FLAGS,
    ...PLOT_FLAG,
    ...OUT_FLAGS,
    ...queueFlag(),
    ...PLUGIN_FLAGS,
    '--vary <key=values>': { ...repeated('from:to:step, or a list with commas'), required: true },
    '--quantity <value|fee>': 'values (the default) or fair fees',
    '--tolerance <error>': numeric('the error to aim for in each row'),
    ...CSV_FLAG,
  },
  example:
    'sweep glwb-gbm --vary contract.bonus=0:0.08:0.02 --vary "market.rate=3%,4%" --quantity fee',
  async run(flags, terminal, source: string) {
    const scenario = await common.baseScenarioFrom(source, flags);
    const [quantity, vary] = [workbench.readQuantity(flags.quantity), gridOf(flags.vary)];
    const keys = Object.keys(vary);
    const across = keys.find((key) => vary[key].every((value) => typeof value === 'number'));
    if (flags.plot && (keys.length > 2 || !across))
      throw new InputError(
        '--plot: a sweep is drawn over one or two keys, of which one must be numeric.',
      );
    await checkDestinations(flags, filesNamedIn(vary));

    const asked = { ...common.optionsFrom(flags, terminal), vary, quantity };
    await inParts(flags, terminal, async (runner) => {
      const result = await workbench.sweep(scenario, { ...asked, runner }, common.readFiles);
      const sheet = () => sweepSheet(result, keys, quantity);
      const by = keys.find((key) => key !== across);
      await present(result, flags, terminal, {
        text: () => [sheet().table],
        records: () => sheet().records(),
        charts: () => [sweepChart(result, quantity, across ?? '', by)],
        failed: result.rows.some(({ problem }) => problem),
      });
    });
  },
});

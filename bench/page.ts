/** The time from a slider's move until the page has drawn the new value. */
import { setTimeout } from 'node:timers/promises';
import { quantile } from '@gmxb/numerics';
import { duration } from '@gmxb/report';
import type { Case } from './case.ts';

const SLIDER = 'input[aria-label="market.fund.volatility, slider"]';
const MOVES = 30;
/** Long enough for the other methods to have started on the last value, so they compete for the processor. */
const PAUSE_MILLISECONDS = 400;

/** Runs in the page, and gives seconds. */
function timeOfMove(slider: HTMLInputElement, step: number): Promise<number> {
  const started = performance.now();
  return new Promise((resolve) => {
    new MutationObserver((_, observer) => {
      if (!document.getElementById('value')?.textContent?.includes('±')) return;
      observer.disconnect();
      requestAnimationFrame(() => resolve((performance.now() - started) / 1000));
    }).observe(document.getElementById('value') as Node, {
      characterData: true,
      childList: true,
      subtree: true,
    });
    slider.stepUp(step);
    slider.dispatchEvent(new Event('input', { bubbles: true }));
  });
}

export const PAGE: Case = {
  name: 'page: a moved slider, GBM',
  async run() {
    // Loaded here, or it would count in the memory of every other benchmark.
    const { launch, startUi } = await import('../scripts/browsers.js');
    const [{ address, stop }, browser] = await Promise.all([startUi(), launch('chromium')]);
    try {
      const page = await browser.newPage();
      await page.goto(address);
      await page.waitForSelector('[aria-label="Fair fee"] .agree');
      const times: number[] = [];
      for (let move = 0; move < MOVES; move++) {
        times.push(await page.$eval(SLIDER, timeOfMove, 1));
        await setTimeout(PAUSE_MILLISECONDS);
      }
      times.sort((a, b) => a - b);
      const [median, most] = [0.5, 0.9].map((share) => duration(quantile(times, share)));
      return `median ${median}, nine in ten within ${most}; the target is 100 ms`;
    } finally {
      stop();
      await browser.close();
    }
  },
};

import { render } from 'preact';
import { App } from './app.tsx';
import { stateInAddress } from './scenario/address.ts';

/** Keeps the keyboard's focus on the page, and out from under the `bar` that stays at the top. */
function keepFocusInView(root: HTMLElement, bar: HTMLElement): void {
  new ResizeObserver(() => {
    document.documentElement.style.scrollPaddingTop = `${bar.offsetHeight + 8}px`;
  }).observe(bar);

  // When the control that has the focus goes, what held that control takes it.
  let path: HTMLElement[] = [];
  root.addEventListener('focusin', (event) => (path = event.composedPath() as HTMLElement[]));
  new MutationObserver(() => {
    if (document.activeElement !== document.body || path.at(0)?.isConnected) return;
    const holder = path.find(({ isConnected }) => isConnected);
    if (holder && !holder.hasAttribute('tabindex')) holder.tabIndex = -1;
    holder?.focus({ preventScroll: true });
  }).observe(root, { childList: true, subtree: true });
}

const root = document.getElementById('app') as HTMLElement;
const opening = await stateInAddress();
root.replaceChildren();
render(<App opening={opening} />, root);
keepFocusInView(root, root.querySelector('.summary') as HTMLElement);

import { render } from 'preact';
import { App } from './app.tsx';
import { keepFocusInView } from './parts/focus.ts';
import { stateInAddress } from './scenario/address.ts';

const root = document.getElementById('app') as HTMLElement;
const opening = await stateInAddress();
root.replaceChildren();
render(<App opening={opening} />, root);
keepFocusInView(root, root.querySelector('.summary') as HTMLElement);

import { render } from 'preact';
import { App } from './app.tsx';
import { openingState } from './scenario/address.ts';

const root = document.getElementById('app') as HTMLElement;
const opening = await openingState();
root.replaceChildren();
render(<App opening={opening} />, root);

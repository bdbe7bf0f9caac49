/** `npm start` shows the flagship example; `npm start -- ARGS` runs the command. */
import './build.js';

const FLAGSHIP = ['compare', 'glwb-heston'];
const NEXT = `
Try next:
  npm start fee glwb-heston                             the fair fee
  npm start policy glwb-heston                          what the holder does
  npm start examples                                    scenarios to start from
  npm start reproduce lu-dang/7.6                       check a published table
  npm start "--" price glwb-heston --set holder.age=70  change any key
  npm start help                                        every command`;

const bare = process.argv.length === 2;
if (bare) process.argv.push(...FLAGSHIP);

// npm runs scripts in the project's root, but paths are typed from where the user stands.
process.chdir(process.env.INIT_CWD ?? '.');
if (bare) process.once('beforeExit', () => console.log(NEXT));
await import(new URL('../dist/gmxb.cjs', import.meta.url).href);

/** The output that the manual shows for a command: all of it, or some of its paragraphs. */

const SHOWN = [
  /```sh\n(?<line>gmxb [^\n]*)\n```\n\n```text\n(?<shown>[^`]*)```/dg,
  /```csv\n(?<file>[^`]*)```\n\n```console\n\$ (?<line>[^\n]*)\n(?<shown>[^`]*)```/dg,
  /```sh\n(?<line>npm start) [^`]*```\n[^`]*```text\n(?<shown>[^`]*)```/dg,
];

/** Each command of a page that has its output below it, with any file that is shown above it. */
export const shownIn = (page) =>
  SHOWN.flatMap((pattern) => [...page.matchAll(pattern)])
    .map(({ groups, indices }) => ({ ...groups, place: indices.groups.shown }))
    .sort((a, b) => a.place[0] - b.place[0]);

const paragraphs = (text) => text.trimEnd().split('\n\n');
const firstWord = (paragraph) => /\S+/.exec(paragraph)[0];

/** A time also sets the width of its column. */
const untimed = (paragraph) =>
  paragraph.replace(/[\d.]+ m?s\b/g, 'TIME').replace(/([ ─])\1+/g, '$1');

/** `shown`, with each paragraph as it is now printed. One that differs only in its times is kept. */
export function renewed(shown, printed) {
  let rest = paragraphs(printed);
  const now = paragraphs(shown).map((old) => {
    const at = rest.findIndex((each) => firstWord(each) === firstWord(old));
    if (at < 0) throw new Error(`This is no longer printed:\n${old}\n\nThe output is:\n${printed}`);
    const found = rest[at];
    rest = rest.slice(at + 1);
    return untimed(found) === untimed(old) ? old : found;
  });
  return `${now.join('\n\n')}\n`;
}

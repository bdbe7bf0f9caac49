import { defaultKeymap } from '@codemirror/commands';
import { yaml } from '@codemirror/lang-yaml';
import { syntaxHighlighting } from '@codemirror/language';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { inWords, rangeOf } from './scenario/problems.ts';
import type { Page } from './use-page.ts';

/** The least change that makes `after` of `before`. */
function changeBetween(before: string, after: string) {
  const most = Math.min(before.length, after.length);
  let [from, kept] = [0, 0];
  while (from < most && before[from] === after[from]) from++;
  while (from + kept < most && before.at(-1 - kept) === after.at(-1 - kept)) kept++;
  return { from, to: before.length - kept, insert: after.slice(from, after.length - kept) };
}

/** Tab is left to the browser, so that the keyboard can leave the editor, and undo is left to the page. */
export function YamlEditor({ page: { source, problems, edit } }: { readonly page: Page }) {
  const text = source.text.replace(/\r\n?/g, '\n');
  const parent = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView | undefined>(undefined);
  const latest = useRef(text);
  latest.current = text;

  useLayoutEffect(() => {
    const view = (editor.current = new EditorView({
      parent: parent.current as HTMLElement,
      doc: text,
      extensions: [
        lineNumbers(),
        lintGutter(),
        keymap.of(defaultKeymap),
        yaml(),
        syntaxHighlighting(classHighlighter),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': 'The scenario as YAML' }),
        // A dropped file is opened by the page, and not pasted in.
        EditorView.domEventHandlers({ drop: (event) => !!event.dataTransfer?.files.length }),
        EditorView.updateListener.of(({ docChanged, state }) => {
          if (docChanged && state.doc.toString() !== latest.current)
            edit(state.doc.toString(), 'YAML');
        }),
      ],
    }));
    return () => view.destroy();
  }, []);

  useLayoutEffect(() => {
    const view = editor.current as EditorView;
    const changes = changeBetween(view.state.doc.toString(), text);
    if (changes.to > changes.from || changes.insert)
      view.dispatch({ changes, selection: { anchor: changes.from + changes.insert.length } });
    const marks = problems.map((problem) => ({
      ...rangeOf(text, problem.path),
      severity: 'error' as const,
      message: inWords(problem),
    }));
    view.dispatch(setDiagnostics(view.state, marks));
  }, [text, problems]);

  return <div class="editor" ref={parent} />;
}

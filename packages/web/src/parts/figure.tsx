import { useMemo } from 'preact/hooks';
import { loadDrawing, type Chart } from '@gmxb/report';
import { download, fileNameOf } from './download.ts';
import { lazily } from './lazy.ts';

const useDrawing = lazily('The charts', loadDrawing);

/** The same SVG as `--plot` writes. The drawing escapes all text. */
function Figure({ chart }: { readonly chart: Chart }) {
  const { value: drawing, problem } = useDrawing();
  const svg = useMemo(() => drawing?.draw([chart]), [drawing, JSON.stringify(chart)]);
  if (!svg) return problem ? <p class="problem">{problem}</p> : null;
  return (
    <figure>
      <div dangerouslySetInnerHTML={{ __html: svg }} />
      <button
        type="button"
        class="link"
        aria-label={`Download SVG: ${chart.title}`}
        onClick={() => download(fileNameOf(chart.title, 'svg'), 'image/svg+xml', svg)}
      >
        Download SVG
      </button>
    </figure>
  );
}

export const Figures = ({ charts }: { readonly charts: readonly Chart[] }) => (
  <div class="figures">
    {charts.map((chart, k) => (
      <Figure key={k} chart={chart} />
    ))}
  </div>
);

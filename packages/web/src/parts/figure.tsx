import { useEffect, useState } from 'preact/hooks';
import { drawCharts, type Chart } from '@gmxb/report';
import { download, fileNameOf } from './download.ts';

/** The same SVG as `--plot` writes. The drawing escapes all text. */
function Figure({ chart }: { readonly chart: Chart }) {
  const [svg, setSvg] = useState('');
  useEffect(() => {
    let wanted = true;
    void drawCharts([chart]).then((drawn) => wanted && setSvg(drawn));
    return () => void (wanted = false);
  }, [JSON.stringify(chart)]);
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

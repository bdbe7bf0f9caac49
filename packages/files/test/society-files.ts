/** Writes made-up tables in the Society of Actuaries' two formats. */

/**
 * A part is { about, axes, rows, columns, scaling }. Each row is [place, ...values], and `columns`
 * are the places on the second axis. `flat` leaves a second axis of one place out of the values.
 */
const places = ({ rows, columns }) => [rows.map(([place]) => place), columns];
const scaled = (value, { scaling = 0 }) =>
  typeof value === 'number' ? Number((value * 10 ** scaling).toPrecision(12)) : value;

function xmlPart(part) {
  const { about = '', axes = ['Age'], rows, columns, scaling = 0, flat } = part;
  const y = (t, value) => `<Y t="${t}">${scaled(value, part)}</Y>`;
  const definitions = axes.map(
    (axis, i) =>
      `<AxisDef id="${axis}"><AxisName>${axis}</AxisName><MinScaleValue>${Math.min(...places(part)[i])}</MinScaleValue><MaxScaleValue>${Math.max(...places(part)[i])}</MaxScaleValue></AxisDef>`,
  );
  const values =
    axes.length === 1 || flat
      ? `<Axis>${rows.map(([t, value]) => y(t, value)).join('\n')}</Axis>`
      : rows
          .map(
            ([t, ...row]) =>
              `<Axis t="${t}"><Axis>${row.map((value, i) => y(columns[i], value)).join('')}</Axis></Axis>`,
          )
          .join('\n');
  return `<Table><MetaData><ScalingFactor>${scaling}</ScalingFactor><TableDescription>${about}</TableDescription>${definitions.join('')}</MetaData><Values>${values}</Values></Table>`;
}

export const asXtbml = ({ type = 'Annuitant Mortality', title = 'Made up', parts }) =>
  `<?xml version="1.0"?>\n<XTbML><ContentClassification><ContentType>${type}</ContentType><TableName>${title}</TableName></ContentClassification>${parts.map(xmlPart).join('\n')}</XTbML>`;

function csvPart(part, index) {
  const { about = '', axes = ['Age'], rows, columns = [1], scaling = 0, flat } = part;
  const bounds = (end) => axes.map((_, i) => end(...places(part)[i]));
  return [
    '',
    `Table # ,${index + 1}`,
    `Table Description:,"${about}"`,
    `Scaling Factor:,${scaling}`,
    `"Row, Column (if applicable)->AxisName:",${axes}`,
    `"Row, Column (if applicable)->MinScaleValue:",${bounds(Math.min)}`,
    `"Row, Column (if applicable)->MaxScaleValue:",${bounds(Math.max)}`,
    '',
    `Row\\Column,${flat ? 1 : columns}`,
    ...rows.map(([t, ...row]) => `${t},${row.map((value) => scaled(value, part))}`),
  ];
}

export const asExport = ({ type = 'Annuitant Mortality', title = 'Made up', parts }) =>
  [`Table Name:,"${title}"`, `Content Type:,"${type}"`, ...parts.flatMap(csvPart), ''].join('\r\n');

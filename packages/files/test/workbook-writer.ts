import { crc32 } from 'node:zlib';

/**
 * A small xlsx file, from the XML of the rows of one sheet, or of several by name. A sheet named
 * Hidden is so. Style 1 is a date, 2 a percentage, and 3 has the `format`.
 */
export function workbookOf(rows, { strings = '', properties = '', format = '' } = {}) {
  const sheets = Object.entries<string>(typeof rows === 'string' ? { 'A &amp; B': rows } : rows);
  const link = (type, target) => `<Relationship Id="${type}" Type="x/${type}" Target="${target}"/>`;
  const tabs = sheets.map(
    ([name], k) =>
      `<sheet name="${name}" state="${name === 'Hidden' ? 'hidden' : 'visible'}" r:id="s${k}"/>`,
  );
  const links = sheets.map((_, k) => link(`s${k}`, `/xl/${k}.xml`));
  return zipOf({
    'xl/workbook.xml': `<workbook>${properties}<sheets>${tabs.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${links.join('')}${link('styles', 'styles.xml')}${link('sharedStrings', 'text.xml')}</Relationships>`,
    'xl/styles.xml': `<styleSheet><numFmts><numFmt numFmtId="164" formatCode='${format}'/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="10"/><xf numFmtId="164"/></cellXfs></styleSheet>`,
    'xl/text.xml': `<sst>${strings}</sst>`,
    ...Object.fromEntries(
      sheets.map(([, xml], k) => [
        `xl/${k}.xml`,
        `<x:worksheet><x:sheetData>${xml.replace(/<(\/?)/g, '<$1x:')}</x:sheetData></x:worksheet>`,
      ]),
    ),
  });
}

function zipOf(parts) {
  const [files, directory] = [[], []];
  let offset = 0;
  for (const [path, text] of Object.entries(parts)) {
    const [name, data] = [Buffer.from(path), Buffer.from(String(text))];
    const [local, entry] = [Buffer.alloc(30), Buffer.alloc(46)];
    local.writeUInt32LE(0x04034b50);
    [crc32(data), data.length, data.length, name.length].forEach((value, k) =>
      local.writeUInt32LE(value, 14 + 4 * k),
    );
    entry.writeUInt32LE(0x02014b50);
    local.copy(entry, 16, 14);
    entry.writeUInt32LE(offset, 42);
    files.push(local, name, data);
    directory.push(entry, name);
    offset += 30 + name.length + data.length;
  }
  const end = Buffer.alloc(22);
  end.writeUInt32LE(0x06054b50);
  for (const at of [8, 10]) end.writeUInt16LE(directory.length / 2, at);
  end.writeUInt32LE(Buffer.concat(directory).length, 12);
  end.writeUInt32LE(offset, 16);
  return Buffer.concat([...files, ...directory, end]);
}

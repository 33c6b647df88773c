// Other tools doing less of the same job. None is a dependency: each runs only if it is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { markdown, write } from './corpus.js';

const here = (name) => fileURLToPath(new URL(name, import.meta.url));

function installed(path) {
  const found = resolve(process.env.PINAKES_PEERS ?? '.', 'node_modules', path);
  return existsSync(found) ? found : undefined;
}

/** Each program of this name on the PATH, with its version. */
function programs(name, asking) {
  const found = process.env.PATH.split(delimiter)
    .map((folder) => join(folder, name))
    .filter((file) => existsSync(file));
  return [...new Set(found.map((file) => realpathSync(file)))].map((file) => ({
    file,
    version: /\d+\.\d+/.exec(spawnSync(file, [asking], { encoding: 'utf8' }).stdout)?.[0],
  }));
}

const page = (body) =>
  `<!doctype html><html><head><meta charset="utf-8"><title>Bibliography</title></head><body>${body}</body></html>`;

function hugo(program, folder, records) {
  const entry =
    '<p>{{ delimit .Params.author ", " }} <a href="{{ .RelPermalink }}">{{ .Title }}</a>. {{ .Params.place }}{{ .Params.journal }}, {{ .Params.year }}. {{ .Params.pages }}</p>{{ .Content }}';
  write(join(folder, 'config.toml'), 'disableKinds = ["taxonomy", "term", "RSS", "sitemap", "section"]\n');
  write(join(folder, 'layouts/_default/single.html'), page(entry));
  write(
    join(folder, 'layouts/index.html'),
    page(`<ol>{{ range .Site.RegularPages.ByTitle }}<li>${entry}</li>{{ end }}</ol>`),
  );
  for (const record of records) {
    // To Hugo, "lang" names a translation of the site.
    write(join(folder, `content/${record.id}.md`), markdown(record).replace(/^lang:.*\n/m, ''));
  }
  return (out) => [program, '--quiet', '--destination', out];
}

function eleventy(folder, records) {
  const command = installed('@11ty/eleventy/cmd.cjs');
  if (!command) return undefined;
  const entry = (data) =>
    `<p>{{ ${data}author | join(", ") }} {{ ${data}title }}. {{ ${data}place }}{{ ${data}journal }}, {{ ${data}year }}. {{ ${data}pages }}</p>`;
  write(join(folder, '_includes/entry.njk'), page(`${entry('')}{{ content | safe }}`));
  write(
    join(folder, 'entries/entries.json'),
    '{ "layout": "entry.njk", "tags": "entry", "templateEngineOverride": "md" }',
  );
  write(
    join(folder, 'index.njk'),
    page(
      `<ol>{% for item in collections.entry %}<li>${entry('item.data.')}{{ item.content | safe }}</li>{% endfor %}</ol>`,
    ),
  );
  for (const record of records) write(join(folder, `entries/${record.id}.md`), markdown(record));
  return (out) => [process.execPath, command, '--quiet', `--output=${out}`];
}

function writeTypst(folder, records) {
  const hayagriva = records.map(
    ({ id, fields: { lang, author, title, year, journal, issue, pages, place, publisher } }) => [
      id,
      {
        author,
        title,
        date: year,
        language: lang,
        ...(journal
          ? { type: 'article', 'page-range': pages, parent: { type: 'periodical', title: journal, issue } }
          : { type: 'book', 'page-total': pages, publisher: { name: publisher, location: place } }),
      },
    ],
  );
  write(join(folder, 'records.yml'), JSON.stringify(Object.fromEntries(hayagriva)));
  write(
    join(folder, 'main.typ'),
    '#set page(paper: "a5", numbering: "1")\n#set text(size: 9.5pt)\n#set par(justify: true)\n' +
      '#bibliography("records.yml", full: true, style: "gost-r-705-2008-numeric")\n',
  );
}

function typst(program, folder, records) {
  writeTypst(folder, records);
  return (out) => [program, 'compile', 'main.typ', `${out}.pdf`];
}

function typstInNode(folder, records) {
  const compiler = installed('@myriaddreamin/typst-ts-node-compiler');
  if (!compiler) return undefined;
  writeTypst(folder, records);
  return (out) => [process.execPath, here('typst.js'), compiler, `${out}.pdf`];
}

/** Each prepares a folder and returns its command for an output path, or nothing if the tool is not installed. */
export const PEERS = [
  ...programs('hugo', 'version').map(({ file, version }) => ({
    name: `Hugo ${version}`,
    job: 'site',
    prepare: hugo.bind(null, file),
  })),
  { name: 'Eleventy', job: 'site', prepare: eleventy },
  ...programs('typst', '--version').map(({ file, version }) => ({
    name: `Typst ${version}`,
    job: 'book',
    prepare: typst.bind(null, file),
  })),
  { name: 'Typst in Node', job: 'book', prepare: typstInNode },
];

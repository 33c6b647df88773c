import { spawn, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { folderWith } from './folders.js';

const MODULES = ['x86_64', 'aarch64'].map((machine) => `/usr/lib/${machine}-linux-gnu/idzebra-2.0/modules`);
const modules = MODULES.find((folder) => existsSync(join(folder, 'mod-dom.so')));

export const hasZebra = modules !== undefined && spawnSync('zebraidx', ['-V']).status === 0;

const sheet = (body: string) => `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:m="http://www.loc.gov/MARC21/slim" xmlns:z="http://indexdata.com/zebra-2.0">${body}</xsl:stylesheet>`;

const freePort = () =>
  new Promise<number>((done) => {
    const server = createServer().listen(0, '127.0.0.1', () => {
      const { port } = server.address() as AddressInfo;
      server.close(() => done(port));
    });
  });

/** Index Data's Zebra, the server behind Koha, on loopback with these MARCXML records and this name for its ISBN index. */
export async function startZebra(records: string[], index: string) {
  const port = await freePort();
  const cwd = folderWith({
    'zebra.cfg': `modulePath: ${modules}\nprofilePath: .\nindex: default.idx\nrecordType: dom.dom.xml\n`,
    'default.idx': 'index 0\ncompleteness 0\n',
    'dom.xml': `<dom xmlns="http://indexdata.com/zebra-2.0">
      <extract name="index"><xslt stylesheet="index.xsl"/></extract>
      <retrieve name="marcxml"><xslt stylesheet="copy.xsl"/></retrieve>
      <input><xmlreader level="1"/></input></dom>`,
    'index.xsl': sheet(`<xsl:template match="/m:record"><z:record>
      <xsl:for-each select="m:datafield[@tag='020']/m:subfield[@code='a']">
        <z:index name="isbn:0"><xsl:value-of select="translate(., '-', '')"/></z:index>
      </xsl:for-each></z:record></xsl:template>`),
    'copy.xsl': sheet('<xsl:template match="/"><xsl:copy-of select="."/></xsl:template>'),
    'cql.txt': `set.cql = info:srw/cql-context-set/1/cql-v1.1\nset.dc = info:srw/cql-context-set/1/dc-v1.1
set.bath = http://zing.z3950.org/cql/bath/2.0/\nindex.${index} = 1=isbn\nrelation.eq = 2=3\nstructure.* = 4=3\nposition.any = 3=3\n`,
    'server.xml': `<yazgfs><listen id="own">tcp:127.0.0.1:${port}</listen>
      <server id="own" listenref="own"><config>zebra.cfg</config><cql2rpn>cql.txt</cql2rpn></server></yazgfs>`,
    'records.xml': `<collection xmlns="http://www.loc.gov/MARC21/slim">${records.join('')}</collection>`,
  });
  const indexed = spawnSync('zebraidx', ['update', 'records.xml'], { cwd, encoding: 'utf8' });
  if (indexed.status !== 0) throw new Error(indexed.stderr);
  const server = spawn('zebrasrv', ['-S', '-f', 'server.xml'], { cwd, stdio: 'ignore' });
  const address = `http://127.0.0.1:${port}/Default`;
  while (!(await fetch(address).then(Boolean, () => false))) {
    if (server.exitCode !== null) throw new Error('zebrasrv did not start');
    await sleep(50);
  }
  return { address, stop: () => void server.kill() };
}

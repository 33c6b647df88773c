import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { ROOT } from '../support/project.js';
import { observe } from './observe.js';

const RELEASES = join(ROOT, 'test/fixtures/releases');

// A failure here is a broken promise. Only the correction of a wrong result may change an expected.json.
describe.each(readdirSync(RELEASES))('a project made with release %s', (release) => {
  const { exact, least } = JSON.parse(readFileSync(join(RELEASES, release, 'expected.json'), 'utf8'));
  let today;
  beforeAll(async () => {
    today = await observe(ROOT, join(RELEASES, release));
  }, 600_000);

  it.each(Object.keys(exact))('gets the same from %s', (name) => {
    expect({ [name]: today.exact[name] }).toMatchObject({ [name]: exact[name] });
  });

  it.each(Object.keys(least))('still has all of %s', (name) => {
    expect(least[name].filter((item) => !today.least[name]?.includes(item))).toEqual([]);
  });
});

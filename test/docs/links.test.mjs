import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { deadLinks } from '../../scripts/lib/links.mjs';

test('every relative link and anchor resolves', () => {
  expect(deadLinks()).toEqual([]);
});

test('a missing file, image or anchor is found, and code is no link', () => {
  const folder = mkdtempSync(join(tmpdir(), 'kollect-links-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'docs/deep'), { recursive: true });
  const page = ['# `a.b`, or c?', '## Twice', '## Twice', '```sh\n# comment\n```', '[](#gone)'];
  writeFileSync(join(folder, 'docs/deep/page.md'), page.join('\n\n'));
  const home = [
    '[](docs/deep/page.md#ab-or-c) [](docs/deep/page.md#twice-1) [](docs/) [](https://a.test/)',
    '`list[0](code)` <!-- <a href="comment"> -->',
    '[](docs/deep/page.md#comment) [a][b] ![](gone.svg) <a href="html.md">a</a> [](..)',
    '[b]: gone.md',
  ];
  writeFileSync(join(folder, 'README.md'), home.join('\n\n'));
  expect(deadLinks(folder)).toEqual([
    'README.md: docs/deep/page.md#comment',
    'README.md: gone.md',
    'README.md: gone.svg',
    'README.md: html.md',
    'README.md: ..',
    'docs/deep/page.md: #gone',
  ]);
});

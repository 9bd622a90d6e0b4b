import { diffFiles } from '../../src/core/diff';
import { textFiles } from '../../src/core/files';
import { toVerdict } from '../../src/core/verdict';
import { inlineStyle } from '../../src/workshop/html/assets';
import { fileView } from '../../src/workshop/html/code';
import { diffView } from '../../src/workshop/html/diff';
import { highlightLines } from '../../src/workshop/html/highlight';
import { html } from '../../src/workshop/html/html';
import { lightView } from '../../src/workshop/html/light';
import { page } from '../../src/workshop/html/page';
import { verdictView } from '../../src/workshop/html/verdict';

describe('html', () => {
  it('escapes text, between tags and in attributes', () => {
    const text = `<b>"Tom" & 'Ann'`;
    const escaped = '&lt;b&gt;&quot;Tom&quot; &amp; &#39;Ann&#39;';
    expect(html`<p title="${text}">${text}</p>`.markup).toBe(
      `<p title="${escaped}">${escaped}</p>`,
    );
  });

  it('nests markup and lists without escaping twice', () => {
    const items = ['<', 0].map((item) => html`<li>${item}</li>`);
    expect(html`<ul>${items}</ul>`.markup).toBe('<ul><li>&lt;</li><li>0</li></ul>');
  });

  it('leaves out what is absent', () => {
    expect(html`a${false}${undefined}${null}b`.markup).toBe('ab');
  });
});

describe('highlighting', () => {
  it('colours each line of a comment that spans lines', () => {
    expect(highlightLines('/* a\nb */', 'ts').map(({ markup }) => markup)).toEqual([
      '<span class="hljs-comment">/* a</span>',
      '<span class="hljs-comment">b */</span>',
    ]);
  });

  it('keeps an unknown language as text', () => {
    expect(highlightLines('<b>', 'klingon').map(({ markup }) => markup)).toEqual(['&lt;b&gt;']);
  });

  it('names a binary file without showing its bytes', () => {
    expect(fileView('logo.png', Buffer.from([1, 0, 2])).markup).toContain('A binary file');
  });
});

describe('a diff', () => {
  it('marks the lines that went and those that came', () => {
    const [before, after] = [textFiles({ a: 'same\nold\n' }), textFiles({ a: 'same\n<new>\n' })];
    expect(diffView(diffFiles(before, after)).markup).toContain(
      '<span class="line">same\n</span><del class="line">old\n</del><ins class="line">&lt;new&gt;\n</ins>',
    );
  });

  it('says so when nothing changed', () => {
    expect(diffView([]).markup).toContain('Nothing changed');
  });
});

describe('a verdict', () => {
  it('shows a light as a word and a colour', () => {
    expect(lightView('amber').markup).toBe('<span class="light light-amber">amber</span>');
  });

  it('names skipped tests', () => {
    const test = { name: 'waits', message: '', file: 'a.test.ts', line: 1, assertions: 0 };
    const verdict = toVerdict({ tests: [{ ...test, status: 'skipped' }] });
    expect(verdictView(verdict).markup).toContain('Skipped: waits');
  });
});

describe('a page', () => {
  it('links its styles and scripts', () => {
    const text = page({ title: 'A & B', styles: ['a.css'], scripts: ['a.js'], main: html`` });
    expect(text).toContain('<title>A &amp; B</title>');
    expect(text).toContain('<link rel="stylesheet" href="a.css">');
    expect(text).toContain('<script defer src="a.js"></script>');
  });

  it('can carry its style, to travel as one file', () => {
    const text = page({ title: 'One', head: inlineStyle('base.css'), main: html`` });
    expect(text).toMatch(/<style>.*\.light-red.*<\/style>/s);
  });
});

import { renderToString } from 'preact-render-to-string';
import { diffFiles } from '../../src/common/diff';
import { textFiles } from '../../src/common/files';
import { Diffs } from '../../src/components/diff';

it('marks the lines that went and those that came', () => {
  const [before, after] = [textFiles({ a: 'same\nold\n' }), textFiles({ a: 'same\n<new>\n' })];
  expect(renderToString(<Diffs diffs={diffFiles(before, after)} />)).toContain(
    '<span class="line">same\n</span><del class="line">old\n</del><ins class="line">&lt;new>\n</ins>',
  );
});

it('says so when nothing changed', () => {
  expect(renderToString(<Diffs diffs={[]} />)).toContain('Nothing changed');
});

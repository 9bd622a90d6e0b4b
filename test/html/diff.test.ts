import { diffFiles } from '../../src/common/diff';
import { textFiles } from '../../src/common/files';
import { diffView } from '../../src/html/diff';

it('marks the lines that went and those that came', () => {
  const [before, after] = [textFiles({ a: 'same\nold\n' }), textFiles({ a: 'same\n<new>\n' })];
  expect(diffView(diffFiles(before, after)).markup).toContain(
    '<span class="line">same\n</span><del class="line">old\n</del><ins class="line">&lt;new&gt;\n</ins>',
  );
});

it('says so when nothing changed', () => {
  expect(diffView([]).markup).toContain('Nothing changed');
});

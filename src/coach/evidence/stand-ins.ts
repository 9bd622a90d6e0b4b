// Sources on which a learner's tests can load, although they import things that only the learner has.
import { textFiles } from '../../common/files';
import { nameOf } from '../../common/paths';
import { modulesOf, overlay, type Side } from '../../runner/project';
import { encode } from '../../common/text';

/**
 * It loads, so that the other tests of a file can be judged, and fails whichever test uses it. The
 * message is put together as it runs: one that stands in the source counts as the author's own.
 */
const STAND_IN = `module.exports = new Proxy({}, {
  get(_, name) {
    if (name === '__esModule') return true;
    throw new ReferenceError([String(name), 'is not', 'defined'].join(' '));
  },
});`;

/** Our source, with a stand-in for each module that only theirs has. */
export function withStandIns(ours: Side, theirs: Side): Side {
  const onlyTheirs = modulesOf(theirs).filter((path) => !ours.files.has(path));
  const standIns = Object.fromEntries(onlyTheirs.map((path) => [path, STAND_IN]));
  return onlyTheirs.length > 0 ? overlay(ours, textFiles(standIns)) : ours;
}

/** Their source, in which every export that we have too is ours. */
export function withOurExports(theirs: Side, ours: Side): Side {
  const files = new Map([...theirs.files, ...ours.files]);
  for (const path of modulesOf(ours).filter((it) => theirs.files.has(it))) {
    const [own, our] = ['own', 'our'].map((whose) => path.replace(/\.\w+$/, `.${whose}$&`));
    const both = [own!, our!].map((it) => `...require(${JSON.stringify(`./${nameOf(it)}`)})`);
    files.set(own!, theirs.files.get(path)!).set(our!, ours.files.get(path)!);
    files.set(path, encode(`module.exports = { __esModule: true, ${both.join(', ')} };`));
  }
  return { ...theirs, files };
}

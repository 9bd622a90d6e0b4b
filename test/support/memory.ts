// Ports that keep everything in memory. test/contracts holds them to the same rules as the real ones.
import { DamagedSaveError, stateAt } from '../../src/workspace/progress';
import { filterFiles, hashFiles, textFiles } from '../../src/common/files';
import { isIgnored } from '../../src/common/paths';
import { candidatesOf, toProject } from '../../src/runner/project';
import { differingPaths, toFiles, toTree } from '../../src/common/tree';

export function memoryFolder(contents, dir = 'kata') {
  const toText = (it) => (typeof it === 'string' ? it : JSON.stringify(it));
  const files = textFiles(
    Object.fromEntries(Object.entries(contents).map(([path, it]) => [path, toText(it)])),
  );
  const inside = (prefix) =>
    Object.entries(contents).flatMap(([path, it]) =>
      path.startsWith(`${prefix}/`) ? [[path.slice(prefix.length + 1), it]] : [],
    );
  const folders = [...files.keys()].flatMap((path) => path.match(/^[^./][^/]*(?=\/)/) ?? []);
  return {
    dir,
    root: 'kata',
    label: (path = '') => [dir, path].filter(Boolean).join('/'),
    subfolders: () => [...new Set(folders)].sort(),
    at: (path) => memoryFolder(Object.fromEntries(inside(path)), `${dir}/${path}`),
    read: (path) => files.get(path),
    files: () => candidatesOf(filterFiles(files, (path) => !isIgnored(path))),
  };
}

export class MemoryWorkspace {
  dir = 'workspace';
  tree = new Map();
  history = new Map();
  state;
  turn = Promise.resolve();

  constructor(progress) {
    void this.record(undefined, { event: 'start', stepNumber: null, progress }, this.tree);
  }

  write(texts) {
    this.tree = new Map([...this.tree, ...toTree(textFiles(texts))]);
  }

  async read() {
    const project = toProject(this.dir, candidatesOf(toFiles(this.tree)), []);
    return { project, tree: this.tree };
  }

  head = async () => this.state.head;
  entries = async () => [...this.history.values()];
  takeRepairs = () => [];
  load = async () => this.state;
  store = async (state) => void (this.state = state);

  locked(work) {
    const done = this.turn.then(work);
    this.turn = Promise.allSettled([done]) as never;
    return done;
  }

  async record(_state, entry, tree) {
    const id = String(this.history.size).padStart(40, '0');
    const treeId = hashFiles(toFiles(tree));
    this.history.set(id, { ...entry, id, time: this.history.size, treeId, tracksAll: true, tree });
    return (this.state = stateAt(id, entry));
  }

  async recall(id) {
    if (!this.history.has(id)) throw new DamagedSaveError(`${id} is damaged.`, '');
    return this.history.get(id);
  }

  async replace(saved, entry, wanted) {
    const before = this.history.get(saved.head).tree;
    this.tree = wanted;
    const state = await this.record(saved, { ...entry, replaces: saved.head }, wanted);
    return { state, before, wanted, done: differingPaths(before, wanted) };
  }
}

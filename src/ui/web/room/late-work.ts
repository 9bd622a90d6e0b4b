// What someone typed before they learnt that the keyboard had gone. It comes back as a saved state.
import { toFiles, type Tree } from '../../../common/tree';
import { treeIdOf } from '../../../git/objects';
import { pack } from '../../../room/sharing/screen';
import { saveLateWork } from '../../../workspace/moves/file-moves';
import type { App } from '../app';
import { askLink } from './link';
import type { Pairing } from './stored';

const RETRY_MS = 1000;

export class LateWork {
  private retry?: ReturnType<typeof setInterval>;

  constructor(
    private readonly app: App,
    private readonly pairing: Pairing,
  ) {}

  /** Only the driver can add to the history, and may be away. So it is sent until it is there. */
  handIn(tree: Tree): void {
    const { practice } = this.app;
    practice.say(
      'The keyboard went while you were still working. Nothing is lost: "More" has your own version as another attempt, and the driver gets your last files in "History".',
    );
    const send = (): void => {
      if (this.app.practice !== practice || this.isSaved(tree)) return this.stop();
      askLink(this.pairing, 'late', { files: pack(toFiles(tree)) }).catch(() => {});
    };
    this.stop();
    this.retry = setInterval(send, RETRY_MS);
    send();
  }

  async save(name: string, tree: Tree): Promise<void> {
    const { practice } = this.app;
    if (practice.isFollowing.value || this.isSaved(tree)) return;
    await saveLateWork(practice.workspace, name, tree);
    practice.say(`${name} was still typing when the keyboard went. "History" has those files.`);
  }

  stop(): void {
    clearInterval(this.retry);
  }

  private isSaved(tree: Tree): boolean {
    const id = treeIdOf(tree);
    return this.app.practice.entries.value.some(({ treeId }) => treeId === id);
  }
}

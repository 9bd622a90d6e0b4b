// The driver's work, as far as a seat's stream has brought it.
import { KataError } from '../../common/errors';
import { leadsOutside } from '../../common/paths';
import { toTree, type Tree } from '../../common/tree';
import type { ObjectStore } from '../../git/objects';
import { History } from '../../workspace/history';
import type { Change, Screen } from './protocol';
import { applyChange, unpack } from './screen';

export class Replica {
  screen: Screen = {};
  /** It holds the objects of every attempt that the seat has shared. */
  readonly history = new History(new Map());

  get tree(): Tree {
    return toTree(unpack(this.screen.files));
  }

  apply(change: Change): void {
    this.screen = applyChange(this.screen, change);
    for (const [id, bytes] of unpack(change.objects)) this.history.objects.set(id, bytes);
  }

  /** Adds the entries up to `head` that a history lacks. Reading them checks each object. */
  copyInto({ objects }: History, head: string): void {
    const copied = new Map<string, Uint8Array>();
    const source = this.history.objects;
    const reader = new History<ObjectStore>({
      get: (id) => (source.has(id) ? copied.set(id, source.get(id)!).get(id) : undefined),
      set: () => {},
    });
    for (const { id } of this.history.entries(head).filter(({ id }) => !objects.has(id))) {
      if (![...reader.tree(id).keys()].some(leadsOutside)) continue;
      throw new KataError(
        "a path in the driver's history leads outside its folder.",
        'Leave the room.',
      );
    }
    for (const [id, bytes] of copied) objects.set(id, bytes);
  }
}

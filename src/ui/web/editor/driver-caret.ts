// Shows a follower where the driver's cursor is, and what they have selected.
import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, WidgetType } from '@codemirror/view';

export const setDriverCaret = StateEffect.define<{ anchor: number; head: number } | undefined>();

class CaretWidget extends WidgetType {
  toDOM(): HTMLElement {
    return Object.assign(document.createElement('span'), { className: 'driver-caret' });
  }
}

const CARET = Decoration.widget({ widget: new CaretWidget(), side: 1 });
const SELECTED = Decoration.mark({ class: 'driver-selection' });

export const driverCaret = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(before, { changes, effects }) {
    const fresh = effects.find((effect) => effect.is(setDriverCaret));
    if (!fresh) return before.map(changes);
    if (!fresh.value) return Decoration.none;
    const { anchor, head } = fresh.value;
    const selected =
      anchor === head ? [] : [SELECTED.range(Math.min(anchor, head), Math.max(anchor, head))];
    return Decoration.set([...selected, CARET.range(head)], true);
  },
  provide: (field) => EditorView.decorations.from(field),
});

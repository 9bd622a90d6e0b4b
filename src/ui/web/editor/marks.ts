// What the last run says about a file's lines. A mark follows its line while the learner types.
import { Annotation, StateEffect, StateField, type Text } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';

export interface Mark {
  line: number;
  kind: 'red' | 'amber' | 'unreached';
  note: string;
}

export const setMarks = StateEffect.define<Mark[]>();

/** Says that another file has changed, which may make or mend an error in this one. */
export const filesChanged = Annotation.define<true>();

export const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(before, { changes, effects, newDoc }) {
    const fresh = effects.find((effect) => effect.is(setMarks));
    return fresh ? decorate(fresh.value, newDoc) : before.map(changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** The style sheet shows a note, so that it is never part of the text that is edited or copied. */
function decorate(list: Mark[], doc: Text): DecorationSet {
  const ranges = list
    .filter(({ line }) => line >= 1 && line <= doc.lines)
    .map(({ line, kind, note }) => {
      const attributes = { [kind === 'unreached' ? 'title' : 'data-note']: note };
      return Decoration.line({ class: `mark-${kind}`, attributes }).range(doc.line(line).from);
    });
  return Decoration.set(ranges, true);
}

// Shows what the last run says about a file's lines. A mark follows its line while the learner types.
import {
  type Extension,
  RangeSet,
  type RangeValue,
  StateEffect,
  StateField,
  type Text,
} from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, gutter, GutterMarker } from '@codemirror/view';
import type { TestResult } from '../../../runner/verdict';
import type { Mark, TestMark } from './marks-of';

export const setMarks = StateEffect.define<{ marks: Mark[]; tests: TestMark[] }>();

/** The style sheet shows a note, so that it is never part of the text that is edited or copied. */
const NOTE_ATTRIBUTES = {
  red: 'data-note',
  amber: 'data-note',
  values: 'data-values',
  unreached: 'title',
  ran: 'title',
};

class TestMarker extends GutterMarker {
  override readonly elementClass: string;

  constructor(readonly mark: TestMark) {
    super();
    this.elementClass = `test-mark test-${mark.test.status} ${mark.isChosen ? 'chosen' : ''}`;
  }
}

const lineMarks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(before, { changes, effects, newDoc }) {
    const fresh = effects.find((effect) => effect.is(setMarks));
    return fresh ? atLines(fresh.value.marks, toDecoration, newDoc) : before.map(changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});

const testMarks = StateField.define<RangeSet<TestMarker>>({
  create: () => RangeSet.empty,
  update(before, { changes, effects, newDoc }) {
    const fresh = effects.find((effect) => effect.is(setMarks));
    const toMarker = (mark: TestMark): TestMarker => new TestMarker(mark);
    return fresh ? atLines(fresh.value.tests, toMarker, newDoc) : before.map(changes);
  },
});

/** `onChoose` is called for a click on a test's mark. */
export function marks(onChoose: (test: TestResult) => void): Extension {
  const click = ({ state }: EditorView, { from }: { from: number }): boolean => {
    state.field(testMarks).between(from, from, (_from, _to, { mark }) => onChoose(mark.test));
    return true;
  };
  const markers = ({ state }: EditorView): RangeSet<TestMarker> => state.field(testMarks);
  return [
    lineMarks,
    testMarks,
    gutter({ class: 'test-gutter', markers, domEventHandlers: { click } }),
  ];
}

function toDecoration({ kind, note }: Mark): Decoration {
  const attributes = note ? { [NOTE_ATTRIBUTES[kind]]: note } : {};
  return Decoration.line({ class: `mark-${kind}`, attributes });
}

function atLines<Item extends { line: number }, Value extends RangeValue>(
  items: Item[],
  toValue: (item: Item) => Value,
  doc: Text,
): RangeSet<Value> {
  const ranges = items.map((item) => toValue(item).range(doc.line(item.line).from));
  return RangeSet.of(ranges, true);
}

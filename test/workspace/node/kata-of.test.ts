import { beginPractice } from '../../../src/workspace/begin';
import { toReport, UNCHECKED } from '../../../src/coach/report';
import { findKata } from '../../../src/kata/node/catalogue';
import { glanceAtKata } from '../../../src/workspace/node/kata-of';

it.each(['fizzbuzz', 'wallet'])(
  'reports each step of %s from a glance as from the whole',
  (name) => {
    const kata = findKata(name);
    for (const { slug } of kata.steps) {
      const progress = { ...beginPractice(kata).progress, step: slug };
      const reportFrom = (read) => toReport('.', read, progress, UNCHECKED);
      expect(reportFrom(glanceAtKata(progress, '.'))).toEqual(reportFrom(kata));
    }
  },
);

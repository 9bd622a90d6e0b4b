// Tells the book's home page how far the learner is.
import { type KataProgress, progressKey } from '../../workspace/kata-progress';
import type { Practice } from './practice';

let noted: unknown;

export function noteProgress(practice: Practice): void {
  const { kata, number } = practice;
  const [{ check }, report] = [practice.state.value, practice.report.value];
  if (!kata || !check || check === noted || report.lights.length === 0) return;
  noted = check;
  const { step, finished } = report;
  const progress: KataProgress = {
    format: 1,
    step,
    steps: report.progress.total,
    done: report.progress.done,
    finished,
    attempt: number,
    time: Date.now(),
  };
  try {
    localStorage.setItem(progressKey(kata.name), JSON.stringify(progress));
  } catch {
    // It is only a signpost, and the page has said already that storage fails.
  }
}

import type { Kata } from '../../kata/kata';
import { courseIfAny } from '../../workspace/course';
import type { Progress } from '../../workspace/progress';
import { freePractice } from './free';
import type { PracticeMode } from './mode';
import { openPractice } from './open';
import { stepsPractice } from './steps/steps';

export function chooseMode(kata: Kata | undefined, progress: Progress): PracticeMode {
  if (!kata) return freePractice;
  const course = courseIfAny(kata, progress);
  return course ? stepsPractice(course) : openPractice(kata);
}

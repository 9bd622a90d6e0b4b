// Each step replaces README.md with its lesson, so a rebase that drops or moves a step would stop there.
import { git, type Repository } from './git';

export const LESSON_ATTRIBUTES = '/README.md merge=lesson\n';

/** In a repository that we have just made, the commit that is being replayed keeps its own lesson. */
export function addLessonMerge(repository: Repository): void {
  git(repository, ['config', 'merge.lesson.driver', 'cp %B %A']);
}

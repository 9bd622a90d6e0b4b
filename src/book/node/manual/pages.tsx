import type { JSX } from 'preact';
import { type Files, mergeFiles, moveFiles, textFiles } from '../../../common/files';
import { Header, Main } from '../../../components/landmarks';
import { Page, renderPage } from '../../../components/page';
import { MANUAL } from '../addresses';
import { BOOK_TITLE, SearchButton } from '../frame';
import { Lesson } from '../lesson';
import { meetingSlides } from './meeting-slides';
import type { ManualPage } from './read';

export function buildManual(manual: ManualPage[]): Files {
  const pages: Record<string, string> = {};
  for (const page of manual) {
    pages[page.file] = renderPage(<ManualText page={page} />);
    if (page.slidesFile) pages[page.slidesFile] = meetingSlides(page);
  }
  return moveFiles(mergeFiles(textFiles(pages), ...manual.map(({ images }) => images)), MANUAL);
}

function ManualText({ page }: { page: ManualPage }): JSX.Element {
  const { title, part, slidesFile } = page;
  const present = slidesFile && (
    <p class="actions">
      <a class="button main" href={slidesFile}>
        Present this meeting
      </a>
    </p>
  );
  return (
    <Page
      title={`${title} · ${part}`}
      styles={['../base.css', '../book.css']}
      scripts={['../book.js']}
    >
      <Header>
        <nav aria-label="Book">
          <a href="../index.html">{BOOK_TITLE}</a> /{' '}
          <a href={part === 'Course' ? 'course.html' : 'index.html'}>{part}</a>
        </nav>
        <SearchButton />
      </Header>
      <Main>
        <Lesson text={page} action={present} />
      </Main>
    </Page>
  );
}

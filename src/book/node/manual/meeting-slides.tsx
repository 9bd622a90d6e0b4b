// Each block quote of a meeting is a slide, under its section's heading. The rest is for the teacher alone.
import type { Token } from 'markdown-it';
import { Markup } from '../../../components/markup';
import { renderPage } from '../../../components/page';
import { plainText, renderTokens } from '../markdown';
import { Presentation } from '../presentation';
import { splitSections } from '../sections';
import type { ManualPage } from './read';

export function meetingSlides({ title, tokens, file }: ManualPage): string {
  const slides = splitSections(tokens).flatMap(({ heading, body }) =>
    blockQuotes(body).map((quote) => ({ heading: plainText(heading), quote })),
  );
  return renderPage(
    <Presentation title={title}>
      {slides.map(({ heading, quote }, index) => (
        <section
          class="slide slide-talk"
          hidden
          data-id={`slide-${index + 1}`}
          data-place={`Slide ${index + 1} of ${slides.length}`}
          data-lesson={file}
        >
          <header>
            <h2 tabIndex={-1}>{heading}</h2>
          </header>
          <div class="lead">
            <Markup html={renderTokens(quote)} />
          </div>
        </section>
      ))}
    </Presentation>,
  );
}

function blockQuotes(tokens: Token[]): Token[][] {
  return tokens.flatMap(({ type }, start) => {
    if (type !== 'blockquote_open') return [];
    const end = tokens.findIndex((it, index) => index > start && it.type === 'blockquote_close');
    return [tokens.slice(start + 1, end)];
  });
}

import type { JSX } from 'preact';
import { twoDigits } from '../../../common/text';
import { Header } from '../../../components/landmarks';
import { useApp } from '../app';
import { openDialog } from '../dialog';
import { downloadZip } from '../zip-actions';
import { CommandButton } from './command-button';
import { MoreDialog } from './dialogs/more';
import { openReview } from './dialogs/review';
import { Seat } from './room';
import { ZipPicker } from './zip-picker';

export function TopBar(): JSX.Element {
  const app = useApp();
  const { step, title } = app.practice.report.value;
  const hasRun = app.practice.hasRun.value;
  return (
    <Header>
      <nav aria-label="Book">
        <a href="../index.html">TDD katas</a> / <a href="index.html">{app.kata.title}</a>
      </nav>
      <h1 id="title">{step === null ? title : `Step ${twoDigits(step)}: ${title}`}</h1>
      <Seat />
      <div class="tools">
        {hasRun && <button onClick={() => app.safely(() => openReview(app))}>Review</button>}
        <button onClick={() => app.safely(() => downloadZip(app.practice))}>Download</button>
        <CommandButton command="keys">Keys</CommandButton>
        <button onClick={() => openDialog(<MoreDialog />)}>More</button>
      </div>
      <ZipPicker />
    </Header>
  );
}

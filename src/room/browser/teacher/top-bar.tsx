import type { JSX } from 'preact';
import { Header } from '../../../components/landmarks';
import { Countdown } from '../announcements';
import { areNamesHidden, hideNames } from '../names';
import { settings } from '../store';
import { roomTop } from '../top';
import { DebriefButton } from './debrief-button';

export function TopBar(): JSX.Element {
  return (
    <Header>
      <h1>The room</h1>
      <span id="invitation">
        Join at <b id="join">{settings.value?.join}</b>
      </span>
      <Countdown as="span" />
      <a id="projector" href={`${roomTop}projector#`} target="projector">
        Projector
      </a>
      <a id="book" href={`${roomTop}book/`} target="_blank">
        The book
      </a>
      <DebriefButton />
      <label>
        <input
          type="checkbox"
          id="hide-names"
          autocomplete="off"
          checked={areNamesHidden.value}
          onChange={({ currentTarget }) => hideNames(currentTarget.checked)}
        />{' '}
        Hide names
      </label>
    </Header>
  );
}

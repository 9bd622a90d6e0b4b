// The top of the home page. The book holds it without progress, and the browser draws it again with.
import type { JSX } from 'preact';
import { LightBadge } from '../../components/light';
import { whatNext } from '../../workspace/next-kata';
import { KataCard, type ListedKata } from './kata-card';

export function Overview({ katas }: { katas: ListedKata[] }): JSX.Element {
  // A room puts its own kata first, for the invitation. The path keeps its order.
  const inOrder = [...katas].sort((a, b) => a.order - b.order);
  const sideTrips = katas.length > 1 ? inOrder.filter(({ sideTrip }) => sideTrip) : [];
  const path = inOrder.filter((kata) => !sideTrips.includes(kata));
  return (
    <>
      <div class="welcome">
        <Invitation katas={katas} />
        <Cycle />
      </div>
      <h2>{katas.length > 1 ? 'The path' : 'The kata'}</h2>
      {katas.length > 1 && <p>Each kata adds one skill to those before it.</p>}
      <ol class="katas">
        {path.map((kata, index) => (
          <KataCard kata={kata} number={path.length > 1 ? index + 1 : undefined} />
        ))}
      </ol>
      {sideTrips.length > 0 && <SideTrips katas={sideTrips} />}
    </>
  );
}

function SideTrips({ katas }: { katas: ListedKata[] }): JSX.Element {
  return (
    <>
      <h2>Side trips</h2>
      <p>Take any of these once you know the cycle.</p>
      <ul class="katas">
        {katas.map((kata) => (
          <KataCard kata={kata} />
        ))}
      </ul>
    </>
  );
}

function Invitation({ katas }: { katas: ListedKata[] }): JSX.Element {
  const { kata, label } = whatNext(katas);
  return (
    <div>
      <h1>Learn test-driven development by doing it</h1>
      <p>
        A kata is a small exercise that you repeat to practise a way of working. Here you write the
        tests and the code, in TypeScript with Jest, and a coach checks each move.
      </p>
      <p class="actions">
        <a id="first-action" class="button main" href={kata.practiceAddress}>
          {label}
        </a>
        <a href={kata.statementAddress}>Read about {kata.title}</a>
      </p>
    </div>
  );
}

function Cycle(): JSX.Element {
  return (
    <ol class="cycle" aria-label="The cycle">
      <li>
        <LightBadge light="red" /> Write one small test, and watch it fail.
      </li>
      <li>
        <LightBadge light="green" /> Make it pass in the simplest way.
      </li>
      <li>
        <span class="light">refactor</span> Tidy up, with every test passing.
      </li>
    </ol>
  );
}

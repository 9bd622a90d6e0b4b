// The projector's page: the address, one run, or one seat live. It never draws a name.
import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { renderSVG } from 'uqr';
import { count } from '../../common/text';
import { Main } from '../../components/landmarks';
import { Markup } from '../../components/markup';
import { CalledStep, Countdown } from './announcements';
import { LiveScreen, NOT_LIVE } from './live/live-screen';
import { projectedRun } from './projected-run';
import { cards, live, settings, watchedSeat } from './store';
import { Trouble } from './trouble';

export function Projector(): JSX.Element {
  return (
    <Main>
      <Shown />
      <Trouble />
    </Main>
  );
}

function Shown(): JSX.Element {
  if (watchedSeat.value)
    return (
      <FromTheRoom title="Live from the room">
        {live.value ? <LiveScreen live={live.value} hidesNames /> : <p>{NOT_LIVE}</p>}
      </FromTheRoom>
    );
  if (!projectedRun.value) return <Welcome />;
  return (
    <FromTheRoom title="From the room">
      <Markup id="snapshot" html={projectedRun.value} />
    </FromTheRoom>
  );
}

function Welcome(): JSX.Element {
  const address = settings.value?.join;
  return (
    <section id="welcome">
      <h1>Join at</h1>
      {address && <Address address={address} />}
      {address && <p id="joined">{count(cards.value.length, 'pair')} in the room</p>}
      <p id="offer">
        <CalledStep />
      </p>
      <Countdown as="p" />
    </section>
  );
}

/** The style sheet makes the address as large as its characters allow. */
function Address({ address }: { address: string }): JSX.Element {
  const svg = useMemo(() => renderSVG(address, { border: 4 }), [address]);
  return (
    <>
      <p id="join" style={{ '--characters': address.length }}>
        {address}
      </p>
      <img
        id="qr"
        alt="The same address, as a QR code"
        src={`data:image/svg+xml,${encodeURIComponent(svg)}`}
      />
    </>
  );
}

function FromTheRoom({
  title,
  children,
}: {
  title: string;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <section id="run">
      <div class="bar">
        <h1>{title}</h1>
        <a href="#">Back to the address</a>
      </div>
      {children}
    </section>
  );
}

import type { JSX } from 'preact';
import { Main } from '../../../components/landmarks';
import type { KataOutline } from '../../page-data';
import { SeatDialog } from '../seat-dialog/seat-dialog';
import { Trouble } from '../trouble';
import { CallForm } from './call-form';
import { ConstraintChoice, KataChoice } from './choices';
import { Overview } from './overview';
import { Pairs } from './pairs';
import { TimerForm } from './timer-form';
import { TopBar } from './top-bar';

export function TeacherPage({ katas }: { katas: KataOutline[] }): JSX.Element {
  return (
    <>
      <TopBar />
      <Main>
        <div class="controls">
          <KataChoice katas={katas} />
          <CallForm katas={katas} />
          <ConstraintChoice />
          <TimerForm />
        </div>
        <Overview katas={katas} />
        <Pairs />
        <Trouble />
      </Main>
      <SeatDialog />
    </>
  );
}

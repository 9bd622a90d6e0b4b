// A pair's screen as they type, on the teacher's page or on the projector.
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { isProgram, isTestSide } from '../../../common/paths';
import { decode } from '../../../common/text';
import { FailureListing } from '../../../components/failure';
import { highlightLines, languageOf } from '../../../components/highlight';
import { Line, Listing } from '../../../components/listing';
import { Words } from '../../../components/words';
import { type Hide, hideInFailure, hidingNames } from '../../hide';
import { unpack } from '../../sharing/screen';
import type { LiveScreen as Live } from '../../stream';

interface Props {
  live: Live;
  hidesNames: boolean;
}

interface FileProps {
  path: string;
  text: string;
  /** Where the driver's cursor is, if it is in this file. */
  cursor?: number;
  hide: Hide;
}

export const NOT_LIVE = 'Waiting for their screen. Only a pair in a browser can be seen live.';

export function LiveScreen({
  live: { files, cursor, view, names },
  hidesNames,
}: Props): JSX.Element {
  const hide: Hide = hidesNames ? hidingNames(names) : (text) => text;
  const { title, due, task, light, summary, failure } = view!;
  const code = [...unpack(files)].filter(([path]) => isProgram(path) || path === cursor?.path);
  const side = (isTests: boolean): JSX.Element[] =>
    code
      .filter(([path]) => isTestSide(path) === isTests)
      .map(([path, bytes]) => (
        <LiveFile
          key={path}
          path={path}
          text={decode(bytes)}
          cursor={path === cursor?.path ? cursor.head : undefined}
          hide={hide}
        />
      ));
  return (
    <div id="live">
      <section aria-label="Task" tabIndex={0}>
        <h3>{title}</h3>
        <p>
          <b>{due}.</b> <Words text={hide(task)} />
        </p>
      </section>
      <section aria-label="Result" tabIndex={0}>
        <p class="headline">
          <span class={`light light-${light}`}>{light}</span> {summary}
        </p>
        {failure && <FailureListing failure={hideInFailure(failure, hide)} />}
      </section>
      <section aria-label="Tests" tabIndex={0}>
        {side(true)}
      </section>
      <section aria-label="Source" tabIndex={0}>
        {side(false)}
      </section>
    </div>
  );
}

function LiveFile({ path, text, cursor, hide }: FileProps): JSX.Element {
  const place = useRef<HTMLDivElement>(null);
  const line = cursor === undefined ? -1 : text.slice(0, cursor).split('\n').length - 1;
  useLayoutEffect(
    () => place.current!.querySelector('mark')?.scrollIntoView({ block: 'nearest' }),
    [line],
  );
  return (
    <div ref={place}>
      <Listing caption={hide(path)} kind="numbered">
        {highlightLines(hide(text), languageOf(path)).map((code, index) => (
          <Line as={index === line ? 'mark' : 'span'} code={code} />
        ))}
      </Listing>
    </div>
  );
}

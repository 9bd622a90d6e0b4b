import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { roomLimits } from '../limits';
import { enterRoom } from './enter-room';
import { Form } from './form';
import { sayTrouble, Trouble } from './trouble';

export function JoinForm(): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const join = (): void => {
    const name = input.current!.value.replace(/\s+/g, ' ').trim();
    if (name) return void enterRoom(name);
    sayTrouble('Type a name first, so that the teacher can tell you from the others.');
    input.current!.focus();
  };
  return (
    <>
      <Form id="enter" noValidate onSubmit={join}>
        <label for="name">Name</label>
        <input
          ref={input}
          id="name"
          maxLength={roomLimits.nameLength}
          autocomplete="off"
          aria-describedby="name-help"
          required
          autofocus
        />
        <button>Join</button>
      </Form>
      <Trouble />
      <p id="name-help" class="quiet">
        One name for the pair, such as both your first names. If it is taken, yours gets a number.
      </p>
    </>
  );
}

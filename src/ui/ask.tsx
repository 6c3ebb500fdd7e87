import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Dialog } from './Dialog';
import { t } from './messages';
import { closeOverlay, showOverlay } from './overlay';
import { TextField } from './TextField';
import { attempt } from './toast';

const SUGGESTIONS_SHOWN = 30;

const caseless = (text: string): string => text.trim().normalize().toLowerCase();

interface Question {
  title: string;
  label: string;
  initial: string;
  hint?: string;
  /** Answers that can be taken with one tap. Typing narrows them. */
  suggestions?: string[];
  onAnswer: (answer: string) => Promise<unknown>;
}

function TextQuestion({ title, label, initial, hint, suggestions = [], onAnswer }: Question): VNode {
  const [answer, setAnswer] = useState(initial);
  const [wanted, setWanted] = useState('');
  const shown = suggestions
    .filter((suggestion) => caseless(suggestion).includes(wanted))
    .slice(0, SUGGESTIONS_SHOWN);
  const type = (text: string): void => {
    setAnswer(text);
    setWanted(caseless(text));
  };
  const submit = (): void => {
    closeOverlay();
    attempt(onAnswer(answer.trim()));
  };
  return (
    <Dialog title={title} submit={{ label: t.common.save, run: submit }}>
      <TextField label={label} value={answer} onValue={type} autofocus />
      {hint && <p class="hint">{hint}</p>}
      {shown.length > 0 && (
        <div class="chips">
          {shown.map((suggestion) => (
            <button
              key={suggestion}
              type="button"
              class="chip"
              dir="auto"
              onClick={() => setAnswer(suggestion)}
            >
              {suggestion}
            </button>
          ))}
        </div>
      )}
    </Dialog>
  );
}

/** Asks for one line of text. */
export function askForText(question: Question): void {
  showOverlay(<TextQuestion {...question} />);
}

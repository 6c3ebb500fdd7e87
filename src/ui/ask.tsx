import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Dialog } from './Dialog';
import { t } from './messages';
import { closeOverlay, showOverlay } from './overlay';
import { TextField } from './TextField';
import { attempt } from './toast';

interface Question {
  title: string;
  label: string;
  initial: string;
  hint?: string;
  /** Answers that can be taken with one tap. */
  suggestions?: string[];
  onAnswer: (answer: string) => Promise<unknown>;
}

function TextQuestion({ title, label, initial, hint, suggestions = [], onAnswer }: Question): VNode {
  const [answer, setAnswer] = useState(initial);
  const submit = (): void => {
    closeOverlay();
    attempt(onAnswer(answer.trim()));
  };
  return (
    <Dialog title={title} submit={{ label: t.common.save, run: submit }}>
      <TextField label={label} value={answer} onValue={setAnswer} autofocus />
      {hint && <p class="hint">{hint}</p>}
      {suggestions.length > 0 && (
        <div class="chips">
          {suggestions.map((suggestion) => (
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

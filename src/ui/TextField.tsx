import type { InputHTMLAttributes, VNode } from 'preact';

type TextFieldProps = Pick<
  InputHTMLAttributes<HTMLInputElement>,
  'autofocus' | 'placeholder' | 'inputMode' | 'autocapitalize' | 'spellcheck'
> & { label: string; value: string; onValue: (value: string) => void };

export function TextField({ label, onValue, ...input }: TextFieldProps): VNode {
  return (
    <label class="field">
      {label}
      <input
        class="input"
        type="text"
        dir="auto"
        autocomplete="off"
        onInput={(event) => onValue(event.currentTarget.value)}
        {...input}
      />
    </label>
  );
}

/** The web address that a dialog asks for. */
export function AddressField(props: TextFieldProps): VNode {
  return <TextField inputMode="url" autocapitalize="none" spellcheck={false} autofocus {...props} />;
}

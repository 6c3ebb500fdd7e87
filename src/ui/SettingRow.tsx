import type { ComponentChildren, VNode } from 'preact';
import { useId } from 'preact/hooks';
import './SettingRow.css';

export function SettingGroup({ title, children }: { title: string; children: ComponentChildren }): VNode {
  return (
    <section class="setting-group">
      <h2>{title}</h2>
      <div>{children}</div>
    </section>
  );
}

interface SettingRowProps {
  label: string;
  hint?: string;
  /** The id of the control that the label names. */
  controlId?: string;
  children?: ComponentChildren;
}

export function SettingRow({ label, hint, controlId, children }: SettingRowProps): VNode {
  return (
    <div class="setting-row">
      <div class="setting-text">
        {controlId ? <label for={controlId}>{label}</label> : <p>{label}</p>}
        {hint && <p class="hint">{hint}</p>}
      </div>
      {children}
    </div>
  );
}

interface ChoiceRowProps<Value> {
  label: string;
  hint?: string;
  value: Value;
  choices: readonly Value[];
  nameOf: (value: Value) => string;
  onChoose: (value: Value) => void;
}

export function ChoiceRow<Value extends string | number>(props: ChoiceRowProps<Value>): VNode {
  const { label, hint, value, choices, nameOf, onChoose } = props;
  const id = useId();
  return (
    <SettingRow label={label} hint={hint} controlId={id}>
      <select
        id={id}
        class="input"
        value={value}
        onChange={(event) => onChoose(choices[event.currentTarget.selectedIndex] ?? value)}
      >
        {choices.map((choice) => (
          <option key={choice} value={choice}>
            {nameOf(choice)}
          </option>
        ))}
      </select>
    </SettingRow>
  );
}

interface SwitchRowProps {
  label: string;
  hint?: string;
  isOn: boolean;
  disabled?: boolean;
  onTurn: (isOn: boolean) => void;
}

export function SwitchRow({ label, hint, isOn, disabled, onTurn }: SwitchRowProps): VNode {
  const id = useId();
  return (
    <SettingRow label={label} hint={hint} controlId={id}>
      <button
        id={id}
        type="button"
        class="switch"
        role="switch"
        aria-checked={isOn}
        disabled={disabled}
        onClick={() => onTurn(!isOn)}
      />
    </SettingRow>
  );
}

import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { labelOf } from '../../formats/list/labels';
import { changeSubscriptions, type Feed, type SubscriptionChange } from '../../store/feeds';
import { Dialog } from '../../ui/Dialog';
import { t } from '../../ui/messages';
import { closeOverlay } from '../../ui/overlay';
import { ChoiceRow } from '../../ui/SettingRow';
import { TextField } from '../../ui/TextField';
import { attempt } from '../../ui/toast';
import { DEFAULT_NAMES } from './coordinates';

/** Only what has changed is stamped, so that it does not outrank a choice made on another device. */
function save(feed: Feed, chosen: SubscriptionChange): void {
  const changed = Object.entries(chosen).filter(
    ([name, value]) => (Reflect.get(feed, name) ?? null) !== value,
  );
  closeOverlay();
  if (changed.length > 0) attempt(changeSubscriptions([[feed.id, Object.fromEntries(changed)]]));
}

export function FieldsDialog({ feed, fieldNames }: { feed: Feed; fieldNames: string[] }): VNode {
  const [title, setTitle] = useState(feed.titleField ?? '');
  const [id, setId] = useState(feed.idField ?? '');
  const choices = ['', ...fieldNames];
  const nameOf = (name: string): string => labelOf(name) || t.lists.automatic;
  const run = (): void => save(feed, { titleField: title || null, idField: id || null });
  return (
    <Dialog title={t.lists.options} submit={{ label: t.common.save, run }}>
      <div class="setting-rows">
        <ChoiceRow
          label={t.lists.titleField}
          value={title}
          choices={choices}
          nameOf={nameOf}
          onChoose={setTitle}
        />
        <ChoiceRow
          label={t.lists.idField}
          hint={t.lists.idFieldHint}
          value={id}
          choices={choices}
          nameOf={nameOf}
          onChoose={setId}
        />
      </div>
    </Dialog>
  );
}

export function ParametersDialog({ feed }: { feed: Feed }): VNode {
  const [latitude, setLatitude] = useState(feed.latitudeName ?? DEFAULT_NAMES.latitudeName);
  const [longitude, setLongitude] = useState(feed.longitudeName ?? DEFAULT_NAMES.longitudeName);
  const latitudeName = latitude.trim() || DEFAULT_NAMES.latitudeName;
  const longitudeName = longitude.trim() || DEFAULT_NAMES.longitudeName;
  const areSame = latitudeName === longitudeName;
  const run = (): void => save(feed, { latitudeName, longitudeName });
  const asTyped = { autocapitalize: 'none', spellcheck: false } as const;
  return (
    <Dialog title={t.lists.options} submit={{ label: t.common.save, disabled: areSame, run }}>
      <TextField label={t.lists.latitudeName} value={latitude} onValue={setLatitude} {...asTyped} />
      <TextField label={t.lists.longitudeName} value={longitude} onValue={setLongitude} {...asTyped} />
      {areSame && (
        <p class="problem" role="alert">
          {t.lists.sameNames}
        </p>
      )}
    </Dialog>
  );
}

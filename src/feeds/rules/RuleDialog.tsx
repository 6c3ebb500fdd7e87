import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Feed } from '../../store/feeds';
import { randomId } from '../../store/ids';
import { BLANK_RULE, changeRule, type RuleFields } from '../../store/rules';
import type { Rule } from '../../store/schema';
import { Dialog } from '../../ui/Dialog';
import { t } from '../../ui/messages';
import { closeOverlay, showOverlay } from '../../ui/overlay';
import { TextField } from '../../ui/TextField';
import { attempt, offerUndo } from '../../ui/toast';
import { isListLike } from '../lists/kinds';
import { byTitle } from '../subscriptions/folders';
import { hasCondition } from './condition';
import { formatPhrases, parsePhrases } from './phrases';

type Choices = Omit<RuleFields, 'deleted'>;

const ACTIONS = ['mute', 'star'] as const;

function choicesOf({ action, words, searchesText, authors, feedId }: Choices): Choices {
  return { action, words, searchesText, authors, feedId };
}

async function save(rule: Rule | undefined, choices: Choices): Promise<void> {
  const id = rule?.id ?? randomId();
  await changeRule(id, choices);
  closeOverlay();
  offerUndo(t.rules.saved, () => changeRule(id, rule ? choicesOf(rule) : { deleted: true }));
}

function RuleDialog({ rule, feeds }: { rule: Rule | undefined; feeds: Feed[] }): VNode {
  const initial = rule ?? BLANK_RULE;
  const [action, setAction] = useState(initial.action);
  const [words, setWords] = useState(formatPhrases(initial.words));
  const [searchesText, setSearchesText] = useState(initial.searchesText);
  const [authors, setAuthors] = useState(formatPhrases(initial.authors));
  const [feedId, setFeedId] = useState(initial.feedId);
  const choices = {
    action,
    words: parsePhrases(words),
    searchesText,
    authors: parsePhrases(authors),
    feedId,
  };
  const offered = feeds
    .filter((feed) => (feed.subscribed && !isListLike(feed)) || feed.id === initial.feedId)
    .toSorted(byTitle);

  return (
    <Dialog
      title={rule ? t.rules.edit : t.rules.addTitle}
      submit={{
        label: t.common.save,
        disabled: !hasCondition(choices),
        run: () => attempt(save(rule, choices)),
      }}
    >
      <div class="tabs" role="group" aria-label={t.rules.action}>
        {ACTIONS.map((each) => (
          <button key={each} type="button" aria-pressed={each === action} onClick={() => setAction(each)}>
            {t.rules.actions[each]}
          </button>
        ))}
      </div>
      <div>
        <TextField
          label={t.rules.words}
          value={words}
          onValue={setWords}
          placeholder={t.rules.wordsExample}
          autocapitalize="none"
          autofocus
        />
        <label class="rule-option">
          <input
            type="checkbox"
            checked={searchesText}
            onChange={(event) => setSearchesText(event.currentTarget.checked)}
          />
          {t.rules.searchesText}
        </label>
      </div>
      <TextField label={t.rules.authors} value={authors} onValue={setAuthors} placeholder={t.rules.anyone} />
      <label class="field">
        {t.rules.feed}
        <select
          class="input"
          value={feedId ?? ''}
          onChange={(event) => setFeedId(event.currentTarget.value || null)}
        >
          <option value="">{t.rules.anyFeed}</option>
          {offered.map(({ id, title }) => (
            <option key={id} value={id}>
              {title}
            </option>
          ))}
        </select>
      </label>
      <p class="hint">{t.rules.hint}</p>
    </Dialog>
  );
}

/** Edits a rule, or without one makes a new one. */
export function showRuleDialog(feeds: Feed[], rule?: Rule): void {
  showOverlay(<RuleDialog rule={rule} feeds={feeds} />);
}

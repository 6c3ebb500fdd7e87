import { startNote } from '../notes/drafts';
import { ACCESS_FRAGMENT_KEY } from '../server/protocol';
import { t } from '../ui/messages';
import { currentPath, navigate } from '../ui/navigation';
import { setPreference } from '../ui/preferences';
import { showToast } from '../ui/toast';

/** Takes the code out of the link that the server prints, and out of the address bar. */
function takeAccessCode(): void {
  const code = new URLSearchParams(location.hash.slice(1)).get(ACCESS_FRAGMENT_KEY);
  if (!code) return;
  setPreference('accessCode', code);
  navigate(currentPath.value, { replace: true });
  showToast(t.app.accessSaved);
}

/** Acts on the addresses that are commands rather than screens. */
export function followCommandLinks(): void {
  takeAccessCode();
  addEventListener('hashchange', takeAccessCode);
  if (currentPath.value === '/notes/new') {
    navigate('/notes', { replace: true });
    startNote();
  }
}

import { startNote } from '../notes/drafts';
import { accessCodeIn, invitation, secretIn } from '../sync/pairing';
import { t } from '../ui/messages';
import { currentPath, navigate } from '../ui/navigation';
import { setPreference } from '../ui/preferences';
import { showToast } from '../ui/toast';

/** Takes the secrets out of the server's link or a pairing link, and out of the address bar and its history. */
function takeSecrets(): void {
  const [code, secret] = [accessCodeIn(location.hash), secretIn(location.hash)];
  if (secret) invitation.value = secret;
  if (code) setPreference('accessCode', code);
  if (code && !secret) showToast(t.app.accessSaved);
  if (code || secret) navigate(currentPath.value, { replace: true });
}

/** Acts on the addresses that are commands rather than screens. */
export function followCommandLinks(): void {
  takeSecrets();
  addEventListener('hashchange', takeSecrets);
  if (currentPath.value === '/notes/new') {
    navigate('/notes', { replace: true });
    startNote();
  }
}

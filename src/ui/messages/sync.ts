import type { SyncFault } from '../../store/sync-schema';
import { counted } from './plural';

const FAULTS: Record<SyncFault, string> = {
  offline: 'The server cannot be reached. Check your connection, then try again.',
  'no-server': 'Sync needs the Commonplace server, and this address only serves the app’s files.',
  'access-code-needed':
    'The server needs its access code to hold your library. Open the link that it printed, or enter the code below.',
  'foreign-origin': 'The server does not expect to be reached at this address. Start it with --public-url.',
  'rate-limited': 'The server is taking too many requests. Sync will go on shortly.',
  'no-vault':
    'This server holds nothing under that link. Check that the link is whole, and is for this server.',
  'history-lost': 'The server has lost some of what it held. This device will fill it again.',
  'vault-closed':
    'The key was changed, or the server’s copy was deleted. Everything here is kept. To go on, use a new pairing link.',
  'request-too-large':
    'Something is too large for the server or its proxy to take, and stays on this device.',
  'vault-full':
    'Your library has reached the server’s quota. Delete large attachments and empty the trash, or have the quota raised.',
  'server-full': 'The server holds as many libraries as it may. Ask whoever runs it to make room.',
  unavailable: 'The server or its database is down. Sync will go on when it is back.',
  'bad-request': 'The server did not understand the app. One of the two needs updating.',
  internal: 'The server ran into an error. Its log says more.',
  'storage-full':
    'This device’s storage is full, so changes from elsewhere cannot be stored. Free some space.',
  'unreadable-file':
    'The browser can no longer read an attachment, so it is not sent. Everything else is. Making a backup names the file.',
};

export const sync = {
  name: 'Sync',
  synced: 'Synced',
  syncing: 'Syncing…',
  progress: (share: number): string => `Syncing… ${share.toLocaleString(undefined, { style: 'percent' })}`,
  waiting: (count: number): string => `${counted(count, 'change')} waiting`,
  offline: (count: number): string =>
    count > 0 ? `Offline, ${counted(count, 'change')} waiting` : 'Offline',
  stopped: 'Not syncing',
  // A newer server may name a fault that this release does not know.
  fault: (fault: SyncFault): string => FAULTS[fault] ?? FAULTS['bad-request'],
  syncedButDamaged: 'Some records are damaged',
  damaged: (count: number): string =>
    `${counted(count, 'record')} on the server could not be read; all the others are in step. To mend this, choose “Send everything again” on a device that has it all, and then here.`,

  offLabel: 'Keep your devices in step',
  offHint: 'No account. Everything is encrypted here, and the server cannot read it.',
  turnOn: 'Turn on sync',
  needsHttps: 'Sync needs an HTTPS address, because browsers offer encryption nowhere else.',
  haveLink: 'Already on elsewhere?',
  enterLink: 'Enter its link',
  onHint: 'Notes, attachments, subscriptions and what you have read, end-to-end encrypted.',
  addDevice: 'Add a device',
  showLink: 'Show link',
  hideLink: 'Hide link',
  pairingLink: 'Pairing link',
  qrCode: 'The link as a QR code',
  pairingHow: 'On your other device, scan the code or open this link.',
  linkIsKey: 'This link is the key.',
  linkWarning:
    'Anyone who has it can read and change your library. It is also your only recovery code: if you lose every device, nobody can get your library back without it.',
  loopbackHint: 'This address works only on this computer. For a phone, the server needs an HTTPS address.',
  copyLink: 'Copy',
  saveRecoveryCode: 'Save as recovery code',
  recoveryFile: (link: string): string =>
    `Commonplace recovery code\n\nOpen this link to get your library back. Keep it secret: it is the key.\n\n${link}\n`,

  options: 'Sync options',
  resend: 'Send everything again',
  useAnotherLink: 'Use another link',
  leave: 'Leave sync on this device',
  left: 'This device no longer syncs. Its library is kept.',
  changeKey: 'Change the key',
  deleteServerCopy: 'Delete the server’s copy',
  confirmations: {
    changeKey: {
      title: 'Change the key?',
      text: 'The old link stops working, which shuts out a lost device, though it keeps what it already has. Your other devices need the new link.',
      done: 'The key is changed. Open the new link on your other devices.',
    },
    deleteServerCopy: {
      title: 'Delete the server’s copy?',
      text: 'Sync stops on every device, and the link stops working. Each device keeps its own library.',
      done: 'The server’s copy is deleted.',
    },
  },

  joinTitle: 'Sync this device',
  joinText:
    'What is already here is merged with the library behind the link. Use only a link that you made yourself.',
  joinReplaces:
    'This device already syncs under another link. It will leave that one, and merge its library into this one. Use only a link that you made yourself.',
  join: 'Join',
  notALink: 'This is not a whole pairing link. Copy it again from Settings on the other device.',
};

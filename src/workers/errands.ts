// What the service worker does while the app is closed. It is a script of its own, which sw/errands.ts loads.
export { refreshInBackground } from './sw/new-items';
export { sendOutbox } from './sw/outbox';

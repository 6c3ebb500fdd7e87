import { readPosition, storePosition } from '../../store/recordings';

/** A kill gives no warning, so the position is stored this often while playing. */
const STORE_EVERY_SECONDS = 2;
const SKIP_SECONDS = { seekbackward: -15, seekforward: 30 } as const;

/** Null hands the lock screen back to whatever plays next. */
function describeToSystem(media: HTMLMediaElement, about: MediaMetadataInit | null): void {
  // Android's WebView, for one, has no media session.
  if (!('mediaSession' in navigator)) return;
  const session = navigator.mediaSession;
  session.metadata = about && new MediaMetadata(about);
  for (const action of ['seekbackward', 'seekforward'] as const) {
    session.setActionHandler(action, about && (() => (media.currentTime += SKIP_SECONDS[action])));
  }
}

/** Gives a player its source, remembers where it is, and names it on the lock screen. */
export class Playback {
  readonly #media: HTMLMediaElement;
  readonly #id: string;
  readonly #closed = new AbortController();
  #position: number | undefined;
  #stored = 0;

  constructor(media: HTMLMediaElement, id: string, about: MediaMetadataInit) {
    this.#media = media;
    this.#id = id;
    const on = (type: keyof HTMLMediaElementEventMap, listener: () => void): void =>
      media.addEventListener(type, listener, { signal: this.#closed.signal });
    on('timeupdate', () => this.#note(STORE_EVERY_SECONDS));
    for (const type of ['pause', 'seeked', 'ended'] as const) on(type, () => this.#note(0));
    on('play', () => describeToSystem(media, about));
  }

  #note(leastChange: number): void {
    const media = this.#media;
    // A player that is changing its source is back at zero for a moment.
    if (media.readyState === media.HAVE_NOTHING) return;
    this.#position = media.ended ? 0 : media.currentTime;
    if (Math.abs(this.#position - this.#stored) <= leastChange) return;
    this.#stored = this.#position;
    // Losing the position loses little, and must not interrupt listening.
    storePosition(this.#id, this.#position).catch(() => {});
  }

  #release(): void {
    this.#note(0);
    if (this.#media.src.startsWith('blob:')) URL.revokeObjectURL(this.#media.src);
  }

  /** Goes on from the same place, and goes on playing if it was. */
  async load(source: string | Blob): Promise<void> {
    this.#position ??= this.#stored = await readPosition(this.#id);
    if (this.#closed.signal.aborted) return;
    const media = this.#media;
    const wasPlaying = !media.paused && !media.error;
    const { playbackRate } = media;
    this.#release();
    // The publisher is not contacted until Play is pressed.
    media.preload = typeof source === 'string' ? 'none' : 'metadata';
    media.src = typeof source === 'string' ? source : URL.createObjectURL(source);
    media.currentTime = this.#position;
    media.playbackRate = playbackRate;
    // A source that cannot be played raises the player's own error event.
    if (wasPlaying) media.play().catch(() => {});
  }

  close(): void {
    this.#closed.abort();
    this.#release();
    this.#media.removeAttribute('src');
    this.#media.load();
    describeToSystem(this.#media, null);
  }
}

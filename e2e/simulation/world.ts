import { vi } from 'vitest';
import { Device, type App } from './device';
import { Random } from './random';
import { SimulatedServer } from './server';
import { User } from './user';

const START = Date.UTC(2026, 0, 1);
const YEAR_MS = 365 * 86_400_000;
export const CONTEXT = { signal: new AbortController().signal, onProgress: () => {} };

/** A request on its way to the server, or once `response` is set, the reply on its way back. */
interface Message {
  device: Device;
  path: string;
  init: RequestInit;
  response?: Response;
  /** Absent on a repeated request, which nobody is waiting for. */
  settle?: (response: Response | Promise<Response>) => void;
}

/**
 * Devices, a server and a network that does whatever the seed says. Only one thing runs at a time: after each
 * step, every round of sync has either ended or is waiting for the network.
 */
export class World {
  readonly server = new SimulatedServer();
  readonly random: Random;
  readonly user: User;
  readonly devices: Device[];
  readonly #messages: Message[] = [];
  #isReliable = true;
  #acting: Device | undefined;
  #ticks = 0;
  #onRest = () => {};
  #failure: unknown;

  constructor(seed: number, apps: App[]) {
    this.random = new Random(seed);
    this.user = new User(this.random);
    this.devices = apps.map((app) => new Device(app));
    vi.spyOn(Date, 'now').mockImplementation(
      () => START + this.#ticks * 1000 + (this.#acting?.clockSkew ?? 0),
    );
  }

  engineOf(device: Device) {
    return new device.app.SyncEngine((path, init) => {
      if (this.#isReliable) return this.server.handle(path, init);
      return new Promise((settle) => {
        this.#messages.push({ device, path, init, settle });
        this.#onRest();
      });
    });
  }

  sync(device: Device, pushOnly = false) {
    return this.engineOf(device).sync({ pushOnly }, CONTEXT);
  }

  async pair() {
    for (const device of this.devices) await device.start();
    const [first, ...others] = this.devices;
    await this.engineOf(first!).turnOn();
    const { secret } = (await first!.app.readSyncState())!;
    for (const device of others) await this.engineOf(device).join(secret);
  }

  async runAmok(steps: number) {
    this.#isReliable = false;
    for (let step = 0; step < steps; step++) {
      this.#ticks++;
      const device = (this.#acting = this.random.pick(this.devices)!);
      await this.random.weighted<() => unknown>([
        [25, () => this.user.act(device)],
        [17, () => this.#startRound(device)],
        [50, () => this.#moveMessage()],
        [3, () => (device.isCutOff = !device.isCutOff)],
        [2, () => (device.clockSkew = (this.random.below(11) - 5) * YEAR_MS)],
        [1, () => this.server.backUp()],
        [1, () => (this.random.oneIn(2) ? this.server.rollBack() : this.server.empty())],
      ])();
    }
    while (this.#messages.length > 0) await this.#moveMessage();
    this.#isReliable = true;
  }

  /** Syncs every device until none has anything to send or to pull. Resolves with how many passes that took. */
  async calmDown() {
    for (let pass = 1; pass <= 10; pass++) {
      const cursors = new Set<string>();
      for (const device of this.devices) {
        const fault = await this.sync(device);
        const { cursor, checkpoint } = (await device.app.readSyncState())!;
        cursors.add(JSON.stringify([fault, cursor, checkpoint]));
      }
      if (cursors.size === 1) return pass;
    }
    throw new Error('The devices never stop sending.');
  }

  #startRound(device: Device) {
    // Two rounds can overlap on one device, when a frozen page has let go of the lock.
    if (this.#messages.filter((message) => message.device === device && message.settle).length >= 2)
      return undefined;
    return this.#untilRest(device, () => {
      void this.sync(device, this.random.oneIn(4))
        .catch((error: unknown) => device.transactionsLeft >= 0 && (this.#failure = error))
        .then(() => this.#onRest());
    });
  }

  /** Lets a device run until its round ends or waits. Now and then it crashes on the way. */
  async #untilRest(device: Device, run: () => void) {
    this.#acting = device;
    if (this.random.oneIn(12)) device.transactionsLeft = this.random.below(12);
    await new Promise<void>((resolve) => {
      this.#onRest = resolve;
      run();
    });
    device.transactionsLeft = Infinity;
    if (this.#failure) throw this.#failure;
  }

  /** Any message, not the oldest: this is what reorders them. */
  async #moveMessage() {
    const [message] = this.#messages.splice(this.random.below(this.#messages.length), 1);
    if (!message) return;
    const { device, response, settle } = message;
    if (device.isCutOff || this.random.oneIn(10)) {
      if (settle)
        await this.#untilRest(device, () => settle(Promise.reject(new TypeError('The message was lost.'))));
    } else if (response) {
      if (settle) await this.#untilRest(device, () => settle(response));
    } else {
      if (this.random.oneIn(8)) this.#messages.push({ ...message, settle: undefined });
      this.#messages.push({ ...message, response: await this.server.handle(message.path, message.init) });
    }
  }
}

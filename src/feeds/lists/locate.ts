import type { Coordinates } from './coordinates';

export type LocationProblem = 'denied' | 'unavailable' | 'insecure';

const OPTIONS: PositionOptions = { timeout: 20_000 };

export function locate(): Promise<Coordinates | LocationProblem> {
  if (!isSecureContext) return Promise.resolve('insecure');
  return new Promise((resolve) =>
    navigator.geolocation.getCurrentPosition(
      ({ coords: { latitude, longitude } }) => resolve({ latitude, longitude }),
      (error) => resolve(error.code === error.PERMISSION_DENIED ? 'denied' : 'unavailable'),
      OPTIONS,
    ),
  );
}

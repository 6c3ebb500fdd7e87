import { expect, test } from 'vitest';
import { newSecret } from './keys';
import { Vault } from './vault';

test.each([
  [410, '{"error":{"code":"vault-closed","message":"Deleted."}}', 'vault-closed'],
  [400, '{"error":{"code":"from-a-newer-server","message":"New."}}', 'from-a-newer-server'],
  [404, '{"error":{"code":"not-found","message":"No such path."}}', 'no-server'],
  [401, '{"error":"Unauthorized"}', 'no-server'],
  [404, '{"error":{"code":"404","message":"Not found"}}', 'no-server'],
  [502, '{"error":{"code":502,"message":"Bad gateway"}}', 'unavailable'],
  [503, '{"error":{}}', 'unavailable'],
  [413, '<h1>Too large</h1>', 'request-too-large'],
  [200, '<!doctype html>', 'no-server'],
  [200, '{"ok":true}', 'no-server'],
])('a %i with %s is the fault "%s"', async (status, body, fault) => {
  const vault = await Vault.open(newSecret(), async () => new Response(body, { status }));
  await expect(vault.find({ orMake: true })).rejects.toMatchObject({ fault });
});

import { expect, test } from 'vitest';
import { explainFailure } from './explain-failure';

// The causes that a server on loopback cannot produce.
test.each([
  ['ENOTFOUND', 'unknown-host'],
  ['EAI_AGAIN', 'unknown-host'],
  ['ENETUNREACH', 'unreachable'],
  ['ETIMEDOUT', 'timeout'],
  ['UND_ERR_CONNECT_TIMEOUT', 'timeout'],
  ['CERT_HAS_EXPIRED', 'bad-certificate'],
  ['DEPTH_ZERO_SELF_SIGNED_CERT', 'bad-certificate'],
  ['UNABLE_TO_VERIFY_LEAF_SIGNATURE', 'bad-certificate'],
  ['ERR_TLS_CERT_ALTNAME_INVALID', 'bad-certificate'],
])('reports %s as %s', (code, expected) => {
  expect(explainFailure(Object.assign(new Error(), { code }), 'a.example')).toMatchObject({
    code: expected,
    message: expect.stringContaining('a.example'),
  });
});

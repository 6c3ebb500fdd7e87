import { ApiFailure, codeOf, messageOf } from '../errors';

const TIMEOUT = /TIMEOUT$|^ETIMEDOUT$/;
const UNKNOWN_HOST = /^ENOTFOUND$|^EAI_/;
const CERTIFICATE = /CERT|^UNABLE_TO_|^INVALID_(CA|PURPOSE)$/;
const HANDSHAKE = /^ERR_(SSL|TLS)_|^EPROTO$/;
const NOT_HTTP = /^HPE_|^UND_ERR_(HEADERS_OVERFLOW|RES_CONTENT_LENGTH_MISMATCH)$/;
const CUT_OFF = /^(UND_ERR_SOCKET|ECONNRESET|EPIPE)$/;

/** Turns an error from DNS, TLS or the HTTP client into one that names its cause for a reader. */
export function explainFailure(error: unknown, host: string): ApiFailure {
  if (error instanceof ApiFailure) return error;
  const code = codeOf(error);
  const name = error instanceof Error ? error.name : '';

  if (name === 'TimeoutError' || TIMEOUT.test(code)) {
    return new ApiFailure('timeout', `${host} took too long to answer.`);
  }
  if (UNKNOWN_HOST.test(code)) {
    return new ApiFailure(
      'unknown-host',
      `${host} was not found. Check the address and the server's network.`,
    );
  }
  if (CERTIFICATE.test(code)) {
    return new ApiFailure('bad-certificate', `The certificate of ${host} is not valid (${code}).`);
  }
  if (HANDSHAKE.test(code)) {
    return new ApiFailure('unreachable', `No secure connection to ${host} could be made (${code}).`);
  }
  if (name === 'HTTPParserError' || NOT_HTTP.test(code)) {
    return new ApiFailure('broken-reply', `${host} did not send a complete, valid HTTP reply.`);
  }
  if (CUT_OFF.test(code)) {
    return new ApiFailure('broken-reply', `${host} closed the connection before its reply was complete.`);
  }
  return new ApiFailure('unreachable', `${host} could not be reached (${code || messageOf(error)}).`);
}

import type { ApiError } from '../server/protocol';
import { fromUtf8 } from './bytes';

/** Any code of this form counts, since a newer server may have added some. */
const CODE = /^[a-z]+(?:-[a-z]+)*$/;

/** The code in an error from our server. Null for anything else, such as a proxy's own JSON. */
export function errorCodeIn<Code extends string>(reply: Uint8Array): Code | null {
  try {
    const { code } = (JSON.parse(fromUtf8(reply)) as ApiError<Code>).error;
    return typeof code === 'string' && CODE.test(code) ? code : null;
  } catch {
    return null;
  }
}

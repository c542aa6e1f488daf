// Who the client is to the server.
import { EMPTY, equal } from '../../primitives/bytes.js';
import { unlessFault } from '../../primitives/fault.js';
import type { ClientConfig, Identity } from '../config.js';
import { type CertificateRequest, readCertificateRequest } from '../messages/certificate.js';
import type { Session } from '../session.js';
import type { CertificateAnswer } from '../state.js';

export function answerOf(request: CertificateRequest, identity: Identity | undefined): CertificateAnswer {
  return { request: request.body, certificate: identity?.chain[0] ?? EMPTY };
}

/** To resume is to act under the session's certificate, so it must be the one that this client would show. */
export function isSameClient(config: ClientConfig, { answer, version }: Session): boolean {
  if (!answer) return true;
  const present = unlessFault(() => {
    const request = readCertificateRequest(answer.request, version);
    return answerOf(request, config.identity(request));
  });
  return present !== undefined && equal(present.certificate, answer.certificate);
}

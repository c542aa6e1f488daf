// The protocol's numbers, under the names that the RFCs give them.

export const TLS_1_0 = 0x0301;
export const TLS_1_1 = 0x0302;
export const TLS_1_2 = 0x0303;
export const TLS_1_3 = 0x0304;

export const versionName = (version: number): string =>
  version >= TLS_1_0 && version <= TLS_1_3 ? `TLS 1.${version - TLS_1_0}` : `version 0x${version.toString(16)}`;

export type Role = 'client' | 'server';

export const peerOf = (role: Role): Role => (role === 'client' ? 'server' : 'client');

/** The most plaintext in one record (RFC 8446 §5.1). */
export const MAX_FRAGMENT = 16384;
export const RECORD_HEADER_SIZE = 5;
export const RANDOM_SIZE = 32;

export const CONTENT = {
  change_cipher_spec: 20,
  alert: 21,
  handshake: 22,
  application_data: 23,
  heartbeat: 24,
} as const;

export const MESSAGE = {
  hello_request: 0,
  client_hello: 1,
  server_hello: 2,
  new_session_ticket: 4,
  encrypted_extensions: 8,
  certificate: 11,
  server_key_exchange: 12,
  certificate_request: 13,
  server_hello_done: 14,
  certificate_verify: 15,
  client_key_exchange: 16,
  finished: 20,
  key_update: 24,
} as const;

export type MessageName = keyof typeof MESSAGE;

export const EXTENSION = {
  server_name: 0,
  supported_groups: 10,
  ec_point_formats: 11,
  signature_algorithms: 13,
  heartbeat: 15,
  application_layer_protocol_negotiation: 16,
  extended_master_secret: 23,
  session_ticket: 35,
  pre_shared_key: 41,
  early_data: 42,
  supported_versions: 43,
  cookie: 44,
  psk_key_exchange_modes: 45,
  certificate_authorities: 47,
  key_share: 51,
  renegotiation_info: 0xff01,
} as const;

export type ExtensionName = keyof typeof EXTENSION;

/** The name that one of these tables has for a number. */
export function nameOf<Name extends string>(table: Readonly<Record<Name, number>>, code: number): Name | undefined {
  return (Object.keys(table) as Name[]).find((name) => table[name] === code);
}

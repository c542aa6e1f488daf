// The values of `constants.RSA_*`, and two that OpenSSL takes though Node has no name for them.
export const PKCS1_PADDING = 1;
export const NO_PADDING = 3;
export const OAEP_PADDING = 4;
export const X931_PADDING = 5;
export const PSS_PADDING = 6;
export const TLS_PADDING = 7;
export const PKCS1_PADDING_WITHOUT_IMPLICIT_REJECTION = 8;

export const SALT_AS_DIGEST = -1;
/** The longest when signing, and any when verifying. */
export const SALT_AUTO = -2;
export const SALT_MAX = -3;
/** As the digest, or the longest if that is less, when signing; any when verifying. */
export const SALT_AUTO_UP_TO_DIGEST = -4;

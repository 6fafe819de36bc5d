const base32s = (name) => [name, `${name}upper`, `${name}pad`, `${name}padupper`];

const BECH32 = ['bc', 'a1b', '1', '?', 'age-secret-key-'];

/** For each envelope, labels that it gives back as they are. */
export const LABELS = {
  BECH32,
  BECH32M: BECH32,
  PEM: ['CERTIFICATE', 'X509 CRL', 'a-b:c', ''],
  DATA_URL: ['image/png', 'text/plain;charset=utf-8', 'a/b;c="d;base64"'],
  MULTIBASE: [
    ...['base58btc', 'base2', 'base8', 'base10', 'base16', 'base16upper'],
    ...base32s('base32'),
    ...base32s('base32hex'),
    ...['base32z', 'base36', 'base36upper', 'base45', 'base58flickr'],
    ...['base64', 'base64pad', 'base64url', 'base64urlpad'],
  ],
};

// The library's names, as the command spells them.

/** The name on the command line of one of the library's exports. */
export const commandName = (name: string): string => name.toLowerCase().replaceAll('_', '-');

/** Puts the command's names in the place of the library's. */
export const inCommandTerms = (message: string): string =>
  message
    .replace(/use PEM\.decode$/, 'use data-encoding decode pem')
    .replace(/use decodeWords$/, 'use --words')
    .replace(
      /(?<=; use |, | or )\b(BASE|HEX|BECH32|SEGWIT)[A-Z\d_]*(?=$|,| for | or )/g,
      commandName,
    )
    .replace('give BASE64 the text', 'give decode base64 the text')
    .replace('use a Radix', 'use --radix in the place of --symbols')
    .replace('signed: true', '--signed')
    .replace('leave endian out', 'leave --endian out')
    .replace('the option limit is', '--limit is')
    .replace('; use streams', '');

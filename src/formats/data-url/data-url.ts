import type { Bytes } from '../../core/arguments.js';
import type { Core } from '../../core/codec/create.js';
import { createEnvelope, quote, type Envelope, type Labelled } from '../../core/codec/envelope.js';
import type { Codec } from '../../core/codec/types.js';
import { coreOf } from '../../core/codec/user-codec.js';
import { Fault, shiftFault } from '../../core/fault.js';
import type { Hint } from '../../core/hints/hint.js';
import { blameSpace, checkSpaces, findLostPlus } from '../../core/hints/lost-plus.js';
import { prefixFault } from '../../core/text/text.js';
import { toCodes } from '../../platform/codes.js';
import { match, matches, remove, replace, search } from '../../platform/patterns.js';
import { fromCodes } from '../../platform/strings.js';
import { findLoneSurrogate, viewUtf8 } from '../../platform/utf8.js';
import { parseMediaType } from './media-type.js';
import { dropBreaks, escapeBytes, positionOfByte, unescapeBytes } from './percent.js';
import { couldHaveLostPlus } from './spaces.js';

const SCHEME = 'data:';
const BASE64_SUFFIX = /; *base64$/i;
const DEFAULT_TYPE = 'text/plain;charset=US-ASCII';

/** What a URL parser makes of the text before the comma. From a `?` on, it sees a query. */
function escapeHeader(header: string): string {
  const escaped = escapeBytes(header, /[^ -~]/g);
  return replace(escaped, / ?\?.*/, (query) => escapeBytes(query, /[ "<>]/g));
}

function formatLabel(label: string): string {
  const refuse = (why: string): never => {
    throw new RangeError(`a data URL cannot hold the label ${quote(label)}: ${why}`);
  };
  if (matches(label, /[^ -~]|[,#]/)) refuse('it has a comma, a "#" or what is not printable ASCII');
  if (label === '') return label;
  const type = parseMediaType(label) ?? refuse('it is no media type, such as image/png');
  if (type.isLossy) refuse('a parameter is repeated, or is not name=value');
  if (escapeHeader(type.text) !== type.text) refuse('a URL would change what follows its "?"');
  return type.text;
}

/** `tail` is any white space with a space in it after the URL, which a parser trims. */
function readBase64(base64: Core, body: string, tail: string): Bytes | Fault {
  if (!body.includes('%')) {
    const text = body + tail;
    const bytes = checkSpaces(text, base64.decode(body, false));
    return couldHaveLostPlus(text) ? blameSpace(bytes, text.indexOf(' ')) : bytes;
  }
  const codes = unescapeBytes(toCodes(dropBreaks(body + tail)));
  const decoded = base64.decode(codes, false);
  // Where the line breaks were tells indentation from a lost "+".
  const unescaped = fromCodes(unescapeBytes(toCodes(body + tail)));
  const text = fromCodes(codes);
  const checked = findLostPlus(unescaped) < 0 ? decoded : checkSpaces(text, decoded);
  const bytes = couldHaveLostPlus(unescaped) ? blameSpace(checked, text.indexOf(' ')) : checked;
  if (!(bytes instanceof Fault)) return bytes;
  return new Fault(bytes.kind, positionOfByte(body, bytes.position), bytes.explanation);
}

/** Where the URL lies in `text`: inside any spaces and controls, and before any fragment. */
function findUrl(text: string): { start: number; end: number } {
  const fragment = text.indexOf('#');
  let end = fragment < 0 ? text.length : fragment;
  while (fragment < 0 && end > 0 && text[end - 1]! <= ' ') end--;
  let start = 0;
  while (start < end && text[start]! <= ' ') start++;
  return { start, end };
}

/**
 * After `data:/`, a URL parser checks a host and resolves `..`, in the body too. Only what it would
 * leave as it is can be read here.
 */
function isChangedAsPath(afterScheme: string): boolean {
  if (!afterScheme.startsWith('/')) return false;
  const hasPlainHost = matches(afterScheme, /^\/(\/([\w.-]+(:\d{0,4})?)?\/|(?!\/))/);
  return !hasPlainHost || matches(afterScheme, /\/(\.|%2e){1,2}(\/|\?|$)|^[^,]* base64/i);
}

const COMMA_HINT: Hint = [
  'found a comma inside the media type, where a URL would start its data; ',
  ['write it as %2C, or give ', { term: 'BASE64.decode' }, ' the text after ";base64,"'],
];

/** Whether the first comma cuts a parameter's list, such as `codecs=vp8,opus`, of a base64 URL. */
function isCutList(type: string, body: string): boolean {
  const parameter = type.slice(type.lastIndexOf(';') + 1).trimStart();
  if (!type.includes(';') || !matches(parameter, /^(?!charset=)[\w-]+=/i)) return false;
  const end = search(body, /; *base64 *,/i);
  return end >= 0 && !matches(body.slice(0, end), /[^\w ,;="'.+%-]/);
}

function readUrl(
  base64: Core,
  url: string,
  tail: string,
  toUtf8: (text: string) => Uint8Array,
): Labelled | Fault {
  const comma = url.indexOf(',');
  const head = dropBreaks(comma < 0 ? url : url.slice(0, comma));
  if (head.slice(0, SCHEME.length).toLowerCase() !== SCHEME) {
    return prefixFault(url.slice(0, SCHEME.length).toLowerCase(), SCHEME)!;
  }
  if (comma < 0) return new Fault('length', url.length, 'expected a comma before the data');
  if (head[SCHEME.length] === '/' && isChangedAsPath(dropBreaks(url).slice(SCHEME.length))) {
    return new Fault('symbol', url.indexOf('/'), 'expected a media type, not a host or a path');
  }

  const header = escapeHeader(fromCodes(toUtf8(head.slice(SCHEME.length)))).trim();
  const type = remove(header, BASE64_SUFFIX);
  const label = parseMediaType(type.startsWith(';') ? `text/plain${type}` : type)?.text;
  const body = url.slice(comma + 1);
  if (type === header && isCutList(type, body)) return new Fault('symbol', comma, COMMA_HINT);
  const bytes =
    type === header ? unescapeBytes(toUtf8(dropBreaks(body))) : readBase64(base64, body, tail);
  return bytes instanceof Fault
    ? shiftFault(bytes, comma + 1)
    : { label: label ?? DEFAULT_TYPE, bytes };
}

function read(base64: Core, text: string, isBytes: boolean): Labelled | Fault {
  const { start, end } = findUrl(text);
  const url = text.slice(start, end);
  const tail = text.includes(' ', end) ? match(text.slice(end), /^[ \t\r\n]*/)![0] : '';
  const lone = findLoneSurrogate(url);
  const outcome =
    lone < 0
      ? readUrl(base64, url, tail, isBytes ? toCodes : viewUtf8)
      : new Fault('symbol', lone, 'found a lone surrogate');
  return outcome instanceof Fault ? shiftFault(outcome, start) : outcome;
}

/** `base64` writes RFC 4648's, and reads what `atob` does. */
export const defineDataUrl = (base64: Codec): Envelope =>
  createEnvelope(
    {
      write: (label, bytes) => `${SCHEME}${formatLabel(label)};base64,${base64.encode(bytes)}`,
      read: (text, isBytes) => read(coreOf(base64), text, isBytes),
    },
    {},
  );

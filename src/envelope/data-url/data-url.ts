import type { Bytes } from '../../arguments/types.js';
import type { Core } from '../../codec/core.js';
import { defineEnvelope, quote, type Envelope, type Labelled } from '../../codec/envelope.js';
import { coreOf } from '../../codec/foreign.js';
import type { Codec } from '../../codec/types.js';
import { Fault } from '../../errors/fault.js';
import { fromCodes, toCodes } from '../../host/strings.js';
import { findLoneSurrogate, lendUtf8 } from '../../host/utf8.js';
import { prefixFault } from '../../text/prefix.js';
import { parseMediaType } from './media-type.js';
import { dropBreaks, escapeBytes, positionOfByte, unescapeBytes } from './percent.js';

const SCHEME = 'data:';
const BASE64_SUFFIX = /; *base64$/i;
const DEFAULT_TYPE = 'text/plain;charset=US-ASCII';

/** What a URL parser makes of the text before the comma. From a `?` on, it sees a query. */
function escapeHeader(header: string): string {
  const escaped = escapeBytes(header, /[^ -~]/g);
  return escaped.replace(/ ?\?.*/, (query) => escapeBytes(query, /[ "<>]/g));
}

function spellLabel(label: string): string {
  const refuse = (why: string): never => {
    throw new RangeError(`a data URL cannot hold the label ${quote(label)}: ${why}`);
  };
  if (/[^ -~]|[,#]/.test(label)) refuse('it has a comma, a "#" or what is not printable ASCII');
  if (label === '') return label;
  const type = parseMediaType(label) ?? refuse('it is no media type, such as image/png');
  if (type.isLossy) refuse('a parameter is repeated, or is not name=value');
  if (escapeHeader(type.text) !== type.text) refuse('a URL would change what follows its "?"');
  return type.text;
}

function readBase64(base64: Core, body: string): Bytes | Fault {
  if (!body.includes('%')) return base64.decode(body, false);
  const bytes = base64.decode(unescapeBytes(toCodes(dropBreaks(body))), false);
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
  const hasPlainHost = /^\/(\/([\w.-]+(:\d{0,4})?)?\/|(?!\/))/.test(afterScheme);
  return !hasPlainHost || /\/(\.|%2e){1,2}(\/|\?|$)|^[^,]* base64/i.test(afterScheme);
}

function readUrl(
  base64: Core,
  url: string,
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
  const type = header.replace(BASE64_SUFFIX, '');
  const label = parseMediaType(type.startsWith(';') ? `text/plain${type}` : type)?.text;
  const body = url.slice(comma + 1);
  const bytes =
    type === header ? unescapeBytes(toUtf8(dropBreaks(body))) : readBase64(base64, body);
  return bytes instanceof Fault ? bytes.after(comma + 1) : { label: label ?? DEFAULT_TYPE, bytes };
}

function read(base64: Core, text: string, isBytes: boolean): Labelled | Fault {
  const { start, end } = findUrl(text);
  const url = text.slice(start, end);
  const lone = findLoneSurrogate(url);
  const outcome =
    lone < 0
      ? readUrl(base64, url, isBytes ? toCodes : lendUtf8)
      : new Fault('symbol', lone, 'found a lone surrogate');
  return outcome instanceof Fault ? outcome.after(start) : outcome;
}

/** `base64` writes RFC 4648's, and reads what `atob` does. */
export const defineDataUrl = (base64: Codec): Envelope =>
  defineEnvelope(
    {
      write: (label, bytes) => `${SCHEME}${spellLabel(label)};base64,${base64.encode(bytes)}`,
      read: (text, isBytes) => read(coreOf(base64), text, isBytes),
    },
    {},
  );

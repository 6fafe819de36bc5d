// What a user does in the playground, and what they must then see. These run inside each browser.

import { expect } from 'chai';
import * as library from '../../../../dist/index.js';
import { byteCodecsOf, envelopesOf, noise, presetsOf } from '../../../support/values.js';
import {
  back,
  click,
  drop,
  find,
  findAll,
  fragment,
  isShown,
  open,
  paste,
  reload,
  select,
  textOf,
  textsOf,
  type,
  until,
  valueOf,
} from './page.js';

const { BECH32, BECH32M, defineEncoding, PEM, SEGWIT } = library;

const JWT = 'eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiIxIn0.c2ln';
const TAPROOT = 'bc1p0xlxvlhemja6c4dqv22uapctqupfhlxm9h8z3k2e72q4k9hcz7vqzk5jj0';
const TIME = new Date('2024-02-29T12:00:00.000Z');

const rule = (name) => `[name=${name}]`;
const row = (name) => `#bases [aria-label="${name}"]`;
const valuesOf = (...selectors) => selectors.map(valueOf);
const choose = (name) => select('#preset', name);
const put = (text, at, symbol) => text.slice(0, at) + symbol + text.slice(at + 1);

/** Runs the code sample, and gives the value of `name` in it. */
function runSample(name) {
  const code = textOf('#code').replace(/^import (.*) from .*/, 'const $1 = library;');
  return new Function('library', `${code.replace('export ', '')}\nreturn ${name};`)(library);
}

// WebKit lets a page change its address only 100 times in 10 seconds, so these come first.
const HISTORY = {
  async 'Back undoes a step, and typing in one field is one step'() {
    click('#clear');
    type('#bytes', 'hi');
    choose('HEX');
    paste('#text', 'cafe');
    await back();
    expect(valuesOf('#preset', '#bytes', '#text')).to.eql(['HEX', 'hi', '6869']);
    await back();
    expect(valuesOf('#preset', '#bytes', '#text')).to.eql(['BASE64', 'hi', 'aGk=']);
    await back();
    expect(valueOf('#bytes')).to.equal('');
  },

  async 'an alphabet outlasts a preset and a reading'() {
    choose('HEXLOWER');
    paste(rule('symbols'), 'ACGT');
    choose('BASE32');
    await back();
    expect(valuesOf('#preset', rule('symbols'))).to.eql(['own', 'ACGT']);
    paste('#text', 'aGk=');
    click('.reading');
    await reload();
    expect(valueOf('#preset')).to.equal('BASE64');
    click('#back-to-own');
    expect(valuesOf('#preset', rule('symbols'))).to.eql(['own', 'ACGT']);
  },

  async 'the address holds all that was entered, in its fragment'() {
    choose('SEGWIT');
    paste('#label', 'tb');
    paste('#version', '0');
    select('#view', 'hex');
    paste('#bytes', '00 '.repeat(20));
    paste(row('base36'), 'zz');
    const seen = () =>
      findAll('select, input, textarea')
        .filter(({ name }) => !name)
        .map(({ value }) => value);
    const before = seen();
    await reload();
    expect(seen()).to.eql(before);
    expect(valueOf('#text')).to.equal(SEGWIT.encode('tb', 0, new Uint8Array(20)));
    paste('#text', 'a&b=#%+ é\n');
    await reload();
    expect(valueOf('#text')).to.equal('a&b=#%+ é\n');
  },

  async 'a long file stays out of the address, and Back still finds it'() {
    drop('#bytes', noise(50_000));
    await until(() => textOf('#bytes-status').includes('50,000 bytes'));
    expect(fragment().length).to.be.below(100);
    expect(find('#bytes').readOnly).to.equal(true);
    click('#clear');
    await back();
    expect(textOf('#bytes-status')).to.contain('50,000 bytes');
    await reload();
    expect(textOf('#notice')).to.contain('too long');
  },

  async 'a link to a format opens'() {
    const linkTo = (data) => `#${encodeURIComponent(JSON.stringify(data))}`;
    const wrapped = { symbols: "a \n'", wrap: { width: 4, separator: ':', between: true } };
    for (const [link, codec] of [
      ['#BASE58', library.BASE58],
      [linkTo(wrapped), defineEncoding(wrapped)],
      [linkTo({ symbols: '0123456789', ignore: ' ' }), new library.Radix('0123456789')],
    ]) {
      await open(link);
      expect(valueOf('#text')).to.equal(codec.encodeText('Hello, bits'));
    }
  },
};

const READINGS = {
  'a mistyped address is named, and only its typo is marked'() {
    for (const [text, at, message] of [
      ['bc1qw508d6qejxtdg4y5r3zarwary0c5xw7kv8f3t4', 25, 'a SegWit address, with a bad checksum'],
      ['1A1zP1eP5QGefi2DMPTfTL5SXmv7DivfNa', 24, 'base58check, with a bad checksum'],
    ]) {
      paste('#text', text);
      expect(textOf('#text-status .error')).to.contain(`looks like ${message}`);
      expect(textsOf('mark')).to.eql([text[at]]);
      expect(find('mark').nextSibling.textContent).to.equal(text.slice(at + 1));
    }
    const twice = put(put(BECH32.encode('npub', noise(32)), 9, 'x'), 50, 'x');
    paste('#text', twice);
    expect([textsOf('mark'), textOf('#text-status pre')]).to.eql([['x', 'x'], twice]);
  },

  'spaced hex is hex, and stays as it was pasted'() {
    for (const text of ['68 69\n68 69', '68 69 68 69 ', '68696869 \n']) {
      choose('BASE64');
      paste('#text', text);
      click('.reading');
      expect(valuesOf('#preset', '#bytes', '#text')).to.eql(['HEX', 'hihi', text]);
    }
  },

  'a dump or a list of bytes is told what to lose, on either side'() {
    select('#view', 'hex');
    for (const side of ['#text', '#bytes']) {
      paste(side, '00000000: 4865 6c6c 6f0a                           Hello.\n');
      expect(textOf(`${side}-status .error`)).to.contain('remove the offset');
      paste(side, '0x48 0x65');
      expect(textOf(`${side}-status .error`)).to.contain('remove each 0x');
    }
  },

  'a JWT is named, and stays while its parts are shown'() {
    paste('#text', JWT);
    expect(textOf('#text-status')).to.contain('This is a JWT');
    expect(textsOf('.reading b')).to.eql(['JWT header', 'JWT payload', 'JWT signature']);
    ['{"alg":"HS256"}', '{"sub":"1"}', 'sig'].forEach((part, i) => {
      click('.reading', i);
      expect(valuesOf('#bytes', '#text')).to.eql([part, JWT]);
      expect(find('[aria-current=true]')).to.equal(findAll('.reading')[i]);
    });
  },

  'an ID is named, with its time'() {
    const { defineTypeId, Ksuid, Ulid, UuidV7 } = library;
    const types = { TypeID: defineTypeId('order'), Ksuid, Ulid, Uuid: UuidV7 };
    for (const [name, idType] of Object.entries(types)) {
      paste('#text', idType.maxAt(TIME));
      expect(textOf('.reading b')).to.equal(name);
      expect(textOf('.reading .facts')).to.contain(TIME.toISOString());
      click('.reading');
      expect(textOf('#text-status')).to.contain(TIME.toISOString());
    }
  },

  'each reading is a click away'() {
    const chain = ['A', 'B'].map((label) => PEM.encode(label, noise(9))).join('');
    for (const text of [
      'deadbeef',
      library.Ulid.MAX,
      chain,
      BECH32M.encodeWords('bc', [1, 2, 3]),
    ]) {
      paste('#text', text);
      const readings = library.detect(text).filter(({ name }) => text !== chain || name === 'PEM');
      readings.forEach(({ name, bytes }, i) => {
        click('.reading', i);
        expect(valuesOf('#preset', '#text')).to.eql([name, text]);
        expect(textOf('#bytes-status')).to.contain(`${bytes.length} bytes`);
        if (name === 'PEM') expect(valueOf('#label')).to.equal('AB'[i]);
      });
    }
  },

  'a SegWit address gives its version and its program, and is written back'() {
    paste('#text', ` ${TAPROOT}\n`);
    click('.reading');
    expect(valuesOf('#preset', '#label', '#version')).to.eql(['SEGWIT', 'bc', '1']);
    expect(valueOf('#bytes')).to.match(/^79 be 66 7e/);
    paste('#version', '2');
    expect(SEGWIT.decode(valueOf('#text')).version).to.equal(2);
  },
};

const SIDES = {
  'each side follows the other, and the preset'() {
    paste('#bytes', 'fö');
    expect(valueOf('#text')).to.equal('ZsO2');
    choose('BASE32');
    expect(valueOf('#text')).to.equal('M3B3M===');
    paste('#text', 'MZXW6===');
    expect(valueOf('#bytes')).to.equal('foo');
    paste('#text', '74AA====');
    expect(valuesOf('#bytes', '#view')).to.eql(['ff 00', 'hex']);
    paste('#bytes', '66 6F');
    expect(valueOf('#text')).to.equal('MZXQ====');
  },

  'an error is marked at its position, with its cause'() {
    paste('#text', 'SGVsbG8_IQ==');
    expect([textOf('mark'), valueOf('#bytes')]).to.eql(['_', '']);
    expect(textOf('#text-status .error')).to.match(/^invalid symbol at 7: .*URL-safe/);
    choose('BASE64URL');
    expect(valueOf('#bytes')).to.equal('Hello?!');
  },

  'a line break after a text is no error, and other white space is named'() {
    paste('#text', 'aGVsbG8=\n');
    expect(valueOf('#bytes')).to.equal('hello');
    paste('#text', ' aGVs\nbG8=');
    expect(textOf('#readings-note')).to.contain('refuses');
    click('.reading');
    expect(valueOf('#bytes')).to.equal('hello');
    expect(textOf('#bytes-status')).to.contain('without its white space');
  },

  "typed hex is refused if it has a lone digit or a dump's offsets"() {
    select('#view', 'hex');
    for (const typed of ['68 69', '68:69', '6869\n']) {
      paste('#bytes', typed);
      expect(valueOf('#text'), typed).to.equal('aGk=');
    }
    for (const typed of ['a b', 'a:b', '000000 68 69\n000002\n', '00000000: 6869']) {
      paste('#bytes', typed);
      expect([valueOf('#text'), isShown('#bytes-status .error')], typed).to.eql(['', true]);
    }
  },

  'a label is written, read and checked'() {
    choose('PEM');
    paste('#label', 'A KEY');
    expect(valueOf('#text')).to.contain('BEGIN A KEY');
    paste('#label', 'A--KEY');
    expect(textOf('#text-status .error')).to.contain('a PEM label');
    paste('#text', PEM.encode('OTHER', Uint8Array.of(65)));
    paste('#bytes', 'B');
    expect(valueOf('#text')).to.equal(PEM.encode('OTHER', Uint8Array.of(66)));
  },

  async "a file's data URL has the file's type, whichever is chosen first"() {
    for (const first of ['#DATA_URL', '#HEX']) {
      await open(first);
      drop('#bytes', Uint8Array.of(137, 80, 78, 71), 'image/png');
      await until(() => textOf('#bytes-status').startsWith('4 bytes'));
      choose('DATA_URL');
      expect(valueOf('#text')).to.equal('data:image/png;base64,iVBORw==');
    }
  },

  async "a bad link, and the user's text, stay text"() {
    const markup = '<img src=x>';
    for (const link of [JSON.stringify({ [markup]: 1 }), `format=${markup}`]) {
      await open(`#${encodeURI(link)}`);
      expect(textOf('#notice')).to.contain(markup);
    }
    paste('#text', PEM.encode(markup, new TextEncoder().encode(markup)));
    expect(textOf('.reading .facts')).to.contain(markup);
    expect(textOf('.reading .preview')).to.contain('<img');
    expect(findAll('img')).to.eql([]);
  },

  'the bits regroup in either order'() {
    const drawn = (...selectors) => selectors.map((selector) => textsOf(selector).join(''));
    paste('#bytes', 'M');
    expect(drawn('.bit', '.filler', '.symbol b')).to.eql(['010011010000', '0000', 'TQ==']);
    select(rule('bitOrder'), 'lsb');
    expect(drawn('.bit', '.symbol b')).to.eql(['101100100000', 'NB==']);
  },

  async 'it fits a phone'() {
    await open('#BASE32', 375);
    click('summary');
    for (const text of [JWT, TAPROOT, library.Ksuid.maxAt(TIME)]) {
      paste('#text', text);
      expect(find('html').scrollWidth).to.be.at.most(375);
    }
  },
};

const INTEGERS = {
  'each text of an integer is read back in the base that wrote it'() {
    for (const [typed, value] of [
      ['2^100', `${2n ** 100n}`],
      ['-300', '-300'],
    ]) {
      paste('#integer', typed);
      const written = findAll('#bases textarea').map((box) => [box.ariaLabel, box.value]);
      expect(written).to.have.length(13);
      for (const [name, text] of written) {
        paste(row(name), text);
        expect(valueOf('#integer'), name).to.equal(value);
      }
    }
    expect(valuesOf(row('base64url, varint'), row('base64, sortable'))).to.eql(['1wQ', '3jvI']);
  },

  "an integer's text is known in the other boxes too"() {
    paste('#integer', '2^100');
    for (const name of ['Crockford 32', 'hex', 'base58', 'base64url, varint']) {
      const text = valueOf(row(name));
      paste('#text', text);
      expect([textOf('.reading b'), textOf('.preview')]).to.eql([name, `${2n ** 100n}`]);
      paste('#integer', text);
      expect(valueOf('#integer')).to.equal(`${2n ** 100n}`);
      expect(textOf('#integer-note')).to.equal(`Read as ${name}.`);
    }
  },

  'a bad integer has its error beside it'() {
    for (const [field, typed, message] of [
      ['#integer', '1.5', 'whole number'],
      ['#integer', '9^999999999', 'up to 16,384 bits'],
      [row('base58'), 'a0', 'invalid symbol at 1'],
    ]) {
      paste(field, typed);
      expect(find(field).nextSibling.textContent).to.contain(message);
    }
  },
};

const FORMATS = {
  'a bad rule has its error beside its field'() {
    for (const [name, typed] of [
      ['symbols', 'aa'],
      ['padding', 'A'],
      ['width', 'x'],
      ['ignore', 'B'],
      ['from', '!'],
    ]) {
      choose('BASE64');
      paste(rule(name), typed);
      const [field, error] = [rule(name), '#rules-error'].map((one) =>
        find(one).getBoundingClientRect(),
      );
      expect(textOf('#rules-error'), name).not.to.equal('');
      expect(error.top - field.bottom, name).to.be.within(0, 60);
      expect(find(rule(name)).getAttribute('aria-invalid')).to.equal('true');
    }
  },

  'a switch makes an alphabet ignore case'() {
    choose('HEXLOWER');
    paste('#text', '4A');
    click(rule('ignoreCase'));
    expect(valueOf('#bytes')).to.equal('J');
    expect(textOf('#code')).to.contain('ignoreCase: true');
    choose('BASE32_CROCKFORD');
    expect([find(rule('ignoreCase')).checked, valueOf(rule('from')).length]).to.eql([true, 3]);
    choose('BASE64');
    click(rule('ignoreCase'));
    expect(find('#rules-error').parentNode.dataset.rule).to.equal('ignoreCase');
  },

  'ten symbols are a radix'() {
    paste('#bytes', 'hi');
    paste(rule('symbols'), '0123456789');
    expect([valueOf('#text'), textOf('#rules-error')]).to.eql(['26729', '']);
    expect(runSample('RADIX').symbols).to.equal('0123456789');
    expect(find(rule('padding')).disabled).to.equal(true);
  },

  'the code sample follows the form'() {
    choose('SEGWIT');
    paste('#label', 'tb');
    paste('#version', '0');
    expect(runSample('text')).to.equal(valueOf('#text')).and.match(/^tb1q/);
    choose('BECH32M');
    click('#words');
    expect(runSample('text')).to.equal(valueOf('#text'));
    choose('defineTypeId');
    paste('#label', 'order');
    expect([runSample('text'), valueOf('#text')].join()).to.match(/^order_\w{26},order_\w{26}$/);
  },

  'an ID preset shows an example in the place of data that it refuses'() {
    paste('#bytes', 'mine');
    choose('Id32');
    expect(valueOf('#bytes')).to.equal('mine');
    choose('Ulid');
    expect(library.Ulid.is(valueOf('#text'))).to.equal(true);
    expect(textOf('#notice')).to.contain('this is an example');
    paste('#text', JWT);
    choose('Ksuid');
    expect(library.Ksuid.is(valueOf('#text'))).to.equal(true);
  },

  'every preset has a valid example, and code that runs'() {
    const encodings = new Map(presetsOf(library));
    const names = findAll('#preset optgroup option').map(({ value }) => value);
    expect(names.length).to.be.above(50);
    for (const name of names) {
      choose(name);
      expect(textOf('#text-status'), name).to.match(/^\d+ characters/);
      if (library[name].is) expect(library[name].is(valueOf('#text')), name).to.equal(true);
      if (encodings.has(name)) expect(runSample('ENCODING').equals(library[name])).to.equal(true);
      else expect(runSample('text'), name).to.be.a('string');
    }
  },

  'every codec and envelope goes both ways'() {
    for (const [name, codec] of [...byteCodecsOf(library), ...envelopesOf(library)]) {
      choose(name);
      click('#clear');
      paste('#bytes', 'there');
      const label = codec.encodeText ? [] : [valueOf('#label')];
      const encode = (text) => codec.encode(...label, new TextEncoder().encode(text));
      expect(valueOf('#text'), name).to.equal(encode('there').replaceAll('\r', ''));
      paste('#text', encode('back'));
      expect(valueOf('#bytes'), name).to.equal('back');
    }
  },
};

export const SCENARIOS = { ...HISTORY, ...READINGS, ...SIDES, ...INTEGERS, ...FORMATS };

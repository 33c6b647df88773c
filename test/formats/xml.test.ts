import { describe, expect, it } from 'vitest';
import { childOf, descendantsOf, parseXml, textOf, XmlError } from '../../src/formats/common/xml.js';

describe('parseXml', () => {
  it('names elements and attributes without their prefixes', () => {
    const root = parseXml('<w:p xmlns:w="urn:w" xmlns:r="urn:r">\n<w:t w:val="1" id="a" r:id="b">x</w:t></w:p>');
    expect(childOf(root, 't')).toEqual({
      name: 't',
      namespace: 'urn:w',
      attributes: { val: '1', id: 'a', 'r:id': 'b' },
      children: ['x'],
      line: 2,
    });
  });

  it('reads character references and CDATA as text', () => {
    expect(textOf(parseXml('<a>&#x10D0; &amp; <b><![CDATA[<c>]]></b></a>'))).toBe('ა & <c>');
  });

  it('leaves out of the tree the elements that were taken', () => {
    const taken = [];
    const root = parseXml('<a><b>1</b><c><b>2</b></c></a>', {
      take: (element) => element.name === 'b' && taken.push(textOf(element)) > 0,
    });
    expect(taken).toEqual(['1', '2']);
    expect(descendantsOf(root, 'b')).toEqual([]);
  });

  it('gives the line of a fault', () => {
    expect(() => parseXml('<a>\n<b>\n</a>')).toThrow(expect.objectContaining({ name: 'XmlError', line: 3 }));
  });

  it('expands no entity that a DTD declares', () => {
    expect(() => parseXml('<!DOCTYPE a [<!ENTITY e "text">]><a>&e;</a>')).toThrow('undefined entity');
  });

  it('refuses deep nesting, even when asked to go on after faults', () => {
    expect(() => parseXml('<a>'.repeat(5000), { onFault: () => {} })).toThrow(XmlError);
  });

  it('goes on after a fault when asked to', () => {
    const faults = [];
    const root = parseXml('<a><b>&nbsp;</b>\n<b>2</b></a>', { onFault: (fault) => faults.push(fault.line) });
    expect(faults).toEqual([1]);
    expect(descendantsOf(root, 'b').map(textOf)).toEqual(['&nbsp;', '2']);
  });
});

import { SaxesParser } from 'saxes';

function createElement(name, attributes) {
  const descendants = [];
  return {
    name,
    descendants,
    textContent: '',
    getAttribute: (key) => attributes[key]?.value,
    getElementsByTagName: (tag) => descendants.filter((each) => each.name === tag),
  };
}

/** The root element. Unlike the product's reader, this throws at any XML that is not well formed. */
export function parseStrictXml(text) {
  const document = createElement('', {});
  const open = [document];
  const parser = new SaxesParser({ xmlns: true });
  const addText = (characters) => open.forEach((each) => (each.textContent += characters));
  parser.on('opentag', ({ name, attributes }) => {
    const element = createElement(name, attributes);
    for (const ancestor of open) ancestor.descendants.push(element);
    open.push(element);
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.write(text).close();
  return document.descendants[0];
}

// Small helpers for the coach's page. They only ever put text into it.

export function byId(id) {
  return document.getElementById(id);
}

export function element(tag, className = '', ...children) {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

export function setText(node, text) {
  if (node.textContent !== text) node.textContent = text;
}

export function say(trouble) {
  setText(byId('trouble'), trouble);
}

export function nameOf({ seat, name }) {
  return byId('hide-names').checked ? `Seat ${seat}` : name;
}

export function clock(milliseconds) {
  const seconds = Math.max(Math.floor(milliseconds / 1000), 0);
  return `${Math.floor(seconds / 60)}:${twoDigits(seconds % 60)}`;
}

export function twoDigits(number) {
  return String(number).padStart(2, '0');
}

import { recall, remember } from './session.js';

const propertyOf = (field) => (field.type === 'checkbox' ? 'checked' : 'value');

/**
 * Keeps a form's values over a reload, or a visit to another page. Returns whether it has put any back.
 * The form needs `autocomplete="off"`: a browser restores only some fields, after our scripts and with no event.
 */
export function keepForm(form) {
  const fields = [...form.elements].filter(({ name }) => name);
  const kept = recall(form.id);
  for (const field of fields) field[propertyOf(field)] = kept?.[field.name] ?? field[propertyOf(field)];
  form.addEventListener('input', () =>
    remember(form.id, Object.fromEntries(fields.map((field) => [field.name, field[propertyOf(field)]]))),
  );
  return !!kept;
}

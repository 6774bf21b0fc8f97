// What kind of form a document is.
import type { PDFDocumentProxy } from '#pdfjs/library.js';
import type { Fields } from '../memory.js';

/** A field, as PDF.js reads it. `actions` holds the scripts for each of its events. */
export interface Field {
  id: string;
  name: string;
  type: string;
  actions?: Map<string, string[]> | null;
}

const FILLABLE_TYPES = ['text', 'checkbox', 'radiobutton', 'combobox', 'listbox'];

export async function readFields(pdf: PDFDocumentProxy): Promise<Field[]> {
  const fields = [...((await pdf.getFieldObjects())?.values() ?? [])].flat() as Field[];
  return fields.filter(({ type }) => FILLABLE_TYPES.includes(type));
}

/** A script that only formats or checks its own field, as most date fields have, leaves no wrong value behind. */
function setsValues({ actions }: Field): boolean {
  if (!actions) return false;
  const scripts = [...actions.values()].flat();
  return actions.has('Calculate') || scripts.some((script) => script.includes('getField'));
}

/** Whether the form has scripts, which never run here, to work out some of its fields. */
export async function calculates(pdf: PDFDocumentProxy, fields: Field[]): Promise<boolean> {
  if (fields.some(setsValues)) return true;
  const [order, { info }] = await Promise.all([pdf.getCalculationOrderIds(), pdf.getMetadata()]);
  return Boolean(order) || (info as { HasXFACalculations: boolean }).HasXFACalculations;
}

/** One line for each answer. */
export function answersAsText(answers: Fields, fields: Field[]): string {
  const names = new Map(fields.map(({ id, name }) => [id, name]));
  return Object.entries(answers)
    .map(([id, { value }]) => `${names.get(id) ?? id}: ${value ?? ''}\n`)
    .join('');
}

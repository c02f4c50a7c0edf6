import * as z from 'zod/mini';
import { FORCE_SCHEMAS, MACHINE_SCHEMAS } from '../elements';
import type { MachineSchema } from '../problem/machines';
import { fileKeys, idKey, SECTION_KEYS, valueKey } from '../problem/schema';
import type { Table } from '../problem/table';

function machineKeys(type: string, { inputs, choices = {} }: MachineSchema) {
  const values = Object.entries(inputs).map(([name, input]) => [
    name,
    input.optional || 'usual' in input ? z.optional(valueKey) : valueKey,
  ]);
  const words = Object.entries(choices).map(([name, options]) => [name, z.enum(options)]);
  return z.strictObject({ id: idKey, type: z.literal(type), ...Object.fromEntries([...values, ...words]) });
}

export const KIND_KEYS: Record<'forces' | 'machines', Table<z.ZodMiniObject>> = {
  forces: Object.fromEntries(Object.entries(FORCE_SCHEMAS).map(([type, { keys }]) => [type, keys])),
  machines: Object.fromEntries(Object.entries(MACHINE_SCHEMAS).map(([type, each]) => [type, machineKeys(type, each)])),
};

const anyOf = <Item>(kinds: Table<z.ZodMiniObject>): z.ZodMiniType<Item> =>
  z.discriminatedUnion('type', Object.values(kinds) as [z.ZodMiniObject]) as z.ZodMiniType as z.ZodMiniType<Item>;

export const fileSchema = fileKeys(anyOf(KIND_KEYS.forces), anyOf(KIND_KEYS.machines));

/** The keys allowed in an object of the file, for suggesting the one that was meant. */
export function allowedKeys(section: unknown, type: unknown): string[] {
  const choices = section === 'forces' || section === 'machines' ? KIND_KEYS[section] : SECTION_KEYS;
  const [, schema] = Object.entries(choices).find(([name]) => name === (type ?? section)) ?? [];
  return Object.keys((schema ?? fileSchema).shape);
}

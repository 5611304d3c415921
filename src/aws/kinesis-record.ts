import { isUtf8 } from 'node:buffer';
import type { BadRecord } from '../pipeline/ports.js';

/** A Kinesis record's data as something to read or set aside. Bytes that are not text stay in base64, and so whole. */
export function payloadOf(base64: string): Pick<BadRecord, 'kind' | 'payload'> {
  const bytes = Buffer.from(base64, 'base64');
  return isUtf8(bytes) ? { kind: 'observation', payload: bytes.toString() } : { kind: 'base64', payload: base64 };
}

import { Sha256 } from '@smithy/core/checksum';
import { SignatureV4 } from '@smithy/signature-v4';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { signerFor } from '../../src/aws/lean-calls.js';

// The emulators accept any signature, so it is held to the SDK's own.
it("signs exactly as the SDK's signer does, across midnight too", async () => {
  const property = fc.asyncProperty(
    fc.string({ unit: 'grapheme' }),
    fc.constantFrom(undefined, 'to/ken+='),
    fc.constantFrom(undefined, 8000),
    fc.array(fc.date({ min: new Date('2026-03-01'), max: new Date('2026-03-03'), noInvalidDate: true }), {
      minLength: 2,
    }),
    async (body, sessionToken, port, times) => {
      const address = { protocol: 'https:', hostname: 'dynamodb.example', port, path: '/' };
      const signing = {
        credentials: { accessKeyId: 'id', secretAccessKey: 'secret', sessionToken },
        region: 'ap-southeast-1',
      };
      const sign = signerFor(address, signing);
      const reference = new SignatureV4({ ...signing, service: 'dynamodb', sha256: Sha256, applyChecksum: false });
      const headers = {
        host: port ? 'dynamodb.example:8000' : 'dynamodb.example',
        'content-type': 'application/x-amz-json-1.0',
        'x-amz-target': 'DynamoDB_20120810.UpdateItem',
      };
      for (const signingDate of times) {
        const expected = await reference.sign({ ...address, method: 'POST', headers, body }, { signingDate });
        expect(sign('UpdateItem', body, signingDate)).toEqual(expected.headers);
      }
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 30 });
});

// A lean call that fails is quietly made again by the SDK, and the emulators accept any signature. So they are seen here.
import { expect, it, onTestFinished } from 'vitest';
import { keyOf, Table } from '../../src/aws/table.js';
import { type Handler, openLoopback } from '../support/loopback.js';
import { signatureOf } from '../support/signature.js';

const KEY = keyOf('review#好', 'a');
const BYTES = Buffer.from([0, 255, 7]);
const STORED = { ...KEY, body: { B: BYTES.toString('base64') } };
const ANSWERS: Record<string, object> = {
  GetItem: {},
  BatchGetItem: { Responses: { reviews: [STORED] } },
  BatchExecuteStatement: { Responses: [{ TableName: 'reviews' }] },
};

it("sends each batch once, rightly signed, without the SDK's middleware", async () => {
  const requests: Parameters<Handler>[0][] = [];
  const server = await openLoopback((request, response) => {
    requests.push(request);
    response.end(JSON.stringify(ANSWERS[String(request.headers['x-amz-target']).split('.')[1]!]));
  });
  onTestFinished(server.close);
  const table = new Table('reviews', { endpoint: server.origin });
  const item = { ...KEY, body: { B: BYTES } };

  await table.get(KEY);
  expect(await table.getAll([KEY])).toEqual([item]);
  expect(await table.insertAll([item])).toEqual([true]);

  expect(requests.map(({ headers }) => 'amz-sdk-invocation-id' in headers)).toEqual([true, false, false]);
  for (const request of requests) {
    expect(request.headers.authorization).toContain(`Signature=${signatureOf(request, 'dynamodb')}`);
  }
  expect(JSON.parse(requests[2]!.body).Statements).toEqual([
    {
      Statement: `INSERT INTO "reviews" VALUE {'pk': ?, 'sk': ?, 'body': ?}`,
      Parameters: Object.values(STORED),
    },
  ]);
});

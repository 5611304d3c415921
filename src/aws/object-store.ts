import {
  DeleteObjectCommand,
  GetObjectCommand,
  ListObjectsV2Command,
  PutObjectCommand,
  S3Client,
} from '@aws-sdk/client-s3';
import { type Connection, clientOptions, isAwsError } from './clients.js';

export interface Listed {
  key: string;
  modifiedAt: Date;
}

const CHANGED_OR_GONE = ['PreconditionFailed', 'ConditionalRequestConflict', 'NoSuchKey'];

/** One S3 bucket. */
export class ObjectStore {
  readonly #bucket: string;
  readonly #client: S3Client;

  constructor(bucket: string, connection: Connection = {}) {
    this.#bucket = bucket;
    // An emulator has no host name for each bucket.
    const forcePathStyle = Boolean(connection.endpoint ?? process.env.AWS_ENDPOINT_URL);
    this.#client = new S3Client({ ...clientOptions(connection), forcePathStyle });
  }

  async put(key: string, body: Uint8Array | string, type: string): Promise<void> {
    await this.#client.send(new PutObjectCommand({ Bucket: this.#bucket, Key: key, Body: body, ContentType: type }));
  }

  async get(key: string): Promise<Buffer | undefined> {
    return (await this.getWithEtag(key))?.body;
  }

  async getWithEtag(key: string): Promise<{ body: Buffer; etag: string | undefined } | undefined> {
    try {
      const { Body, ETag } = await this.#client.send(new GetObjectCommand({ Bucket: this.#bucket, Key: key }));
      return { body: Buffer.from(await Body!.transformToByteArray()), etag: ETag };
    } catch (error) {
      if (isAwsError(error, 'NoSuchKey')) return undefined;
      throw error;
    }
  }

  /** Given an ETag, it leaves an object that has been written since that was read. */
  async delete(key: string, etag?: string): Promise<void> {
    try {
      await this.#client.send(new DeleteObjectCommand({ Bucket: this.#bucket, Key: key, IfMatch: etag }));
    } catch (error) {
      if (!CHANGED_OR_GONE.some((name) => isAwsError(error, name))) throw error;
    }
  }

  async *list(prefix: string): AsyncGenerator<Listed[]> {
    let ContinuationToken: string | undefined;
    do {
      const page = await this.#client.send(
        new ListObjectsV2Command({ Bucket: this.#bucket, Prefix: prefix, ContinuationToken }),
      );
      yield (page.Contents ?? []).map(({ Key, LastModified }) => ({ key: Key!, modifiedAt: LastModified! }));
      ContinuationToken = page.NextContinuationToken;
    } while (ContinuationToken);
  }

  close(): void {
    this.#client.destroy();
  }
}

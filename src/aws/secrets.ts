import { GetSecretValueCommand, SecretsManagerClient } from '@aws-sdk/client-secrets-manager';
import { clientOptions, isAwsError } from './clients.js';
import { requiredVariable } from './invocation.js';
import { secretId } from './names.js';

/** Reads `<stack name>/<name>` from Secrets Manager. Nothing is cached, so a new value needs no deployment. */
export async function readSecret(name: string): Promise<string | undefined> {
  const client = new SecretsManagerClient(clientOptions());
  try {
    const SecretId = secretId(requiredVariable('stack'), name);
    return (await client.send(new GetSecretValueCommand({ SecretId }))).SecretString;
  } catch (error) {
    if (isAwsError(error, 'ResourceNotFoundException')) return undefined;
    throw error;
  } finally {
    client.destroy();
  }
}

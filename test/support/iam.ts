// As much of IAM as the functions' policies use: Allow statements, wildcards, and the condition on partition keys.
import { type Call, RESOURCES } from './emulators.js';
import type { Resource, Synthesis } from './synth.js';

export interface Grant {
  action: string;
  resource: string;
  leadingKeys?: string[];
}

/** Stands for the alert topic's ARN. */
export const TOPIC = 'arn:aws:sns:us-east-1:000000000000:alerts';

/** What the references in a template stand for in the emulators. */
const ARNS: [RegExp, string][] = [
  [/StorageTable/, `table/${RESOURCES.table}`],
  [/StorageStream/, `stream/${RESOURCES.stream}`],
  [/StorageLake/, `s3/${RESOURCES.lakeBucket}`],
  [/StorageSetAside/, `s3/${RESOURCES.setAsideBucket}`],
  [/AlertTopic/, TOPIC],
  [/Domain.*Arn/, 'domain'],
];

function resolve(value: unknown): string {
  if (typeof value === 'string') return value;
  const { 'Fn::Join': joined } = value as { 'Fn::Join'?: [string, unknown[]] };
  if (joined)
    return joined[1]
      .map(resolve)
      .join(joined[0])
      .replace(/^arn:.*:secretsmanager:.*:secret:/, 'secret/');
  const reference = JSON.stringify(value);
  return ARNS.find(([pattern]) => pattern.test(reference))?.[1] ?? reference;
}

export function grantsOf(synthesis: Synthesis, fn: Resource): Grant[] {
  const [role] = fn.Properties.Role['Fn::GetAtt'];
  return synthesis
    .ofType('IAM::Policy')
    .filter(
      ({ stack, Properties }) =>
        stack === fn.stack && Properties.Roles.some(({ Ref }: { Ref: string }) => Ref === role),
    )
    .flatMap(({ Properties }) => Properties.PolicyDocument.Statement)
    .flatMap(({ Effect, Action, Resource, Condition }) => {
      const leadingKeys = Condition?.['ForAllValues:StringLike']?.['dynamodb:LeadingKeys'];
      if (Effect !== 'Allow' || (Condition && !leadingKeys))
        throw new Error('This statement cannot be evaluated here.');
      return [Action]
        .flat()
        .flatMap((action) => [Resource].flat().map((arn) => ({ action, resource: resolve(arn), leadingKeys })));
    });
}

function resourceOf({ action, input }: Call): string {
  if (action.startsWith('s3:')) return `s3/${input.bucket}${input.key && `/${input.key}`}`;
  if (action.startsWith('kinesis:')) return `stream/${input.StreamName}`;
  if (action.startsWith('secretsmanager:')) return `secret/${input.SecretId}-AbCdEf`;
  if (action.startsWith('es:')) return `domain${input.path}`;
  if (action.startsWith('sns:')) return input.TopicArn;
  return `table/${input.TableName ?? Object.keys(input.RequestItems)}${input.IndexName ? `/index/${input.IndexName}` : ''}`;
}

function matches(pattern: string, text: string): boolean {
  const escaped = pattern.replace(/[.+^${}()|[\]\\]/g, '\\$&');
  return new RegExp(`^${escaped.replaceAll('?', '.').replaceAll('*', '.*')}$`).test(text);
}

export function allows({ action, resource, leadingKeys }: Grant, call: Call): boolean {
  if (!matches(action, call.action) || !matches(resource, resourceOf(call))) return false;
  const keys = [...JSON.stringify(call.input).matchAll(/":?pk":\{"S":"([^"]*)"/g)].map((match) => match[1]!);
  return !leadingKeys || (keys.length > 0 && keys.every((key) => leadingKeys.some((pattern) => matches(pattern, key))));
}

/** A request to an OpenSearch domain, as IAM sees it. */
export function domainCall(method: string, path: string): Call {
  return { action: `es:ESHttp${method[0]}${method.slice(1).toLowerCase()}`, input: { path } };
}

/** The calls that a function's role does not allow, for a test to show. */
export function refusedCalls(synthesis: Synthesis, name: string, calls: Call[]): string[] {
  const grants = grantsOf(synthesis, synthesis.functionNamed(name));
  return calls
    .filter((call) => !grants.some((grant) => allows(grant, call)))
    .map(({ action, input }) => `${name}: ${action} ${JSON.stringify(input).slice(0, 200)}`);
}

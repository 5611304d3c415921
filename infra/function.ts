import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Duration, RemovalPolicy } from 'aws-cdk-lib';
import * as iam from 'aws-cdk-lib/aws-iam';
import * as lambda from 'aws-cdk-lib/aws-lambda';
import * as logs from 'aws-cdk-lib/aws-logs';
import type { Construct } from 'constructs';
import type { Config } from '../src/config/config.js';
import { layOutFunction } from './function-code.js';
import { acknowledge } from './nag.js';

export interface PipelineFunctionProps {
  /** Its folder under `functions/`. */
  name: string;
  config: Config;
  description: string;
  timeout: Duration;
  memorySize?: number;
  environment?: Record<string, string>;
}

/** A function with a role of its own, which at first may only write its own logs. */
export class PipelineFunction extends lambda.Function {
  constructor(scope: Construct, id: string, { name, config, ...settings }: PipelineFunctionProps) {
    const logGroup = new logs.LogGroup(scope, `${id}Logs`, {
      retention: logs.RetentionDays.ONE_MONTH,
      removalPolicy: RemovalPolicy.DESTROY,
    });
    const role = new iam.Role(scope, `${id}Role`, { assumedBy: new iam.ServicePrincipal('lambda.amazonaws.com') });
    logGroup.grantWrite(role);
    const folder = mkdtempSync(join(tmpdir(), `reviewpulse-${name}-`));
    try {
      layOutFunction(folder, name, config);
      super(scope, id, {
        memorySize: 512,
        ...settings,
        runtime: lambda.Runtime.NODEJS_24_X,
        // ONNX Runtime has aborted on arm64 Lambda, which lacks the CPU files it reads in /sys.
        architecture: lambda.Architecture.X86_64,
        handler: 'index.handler',
        // Copied into the cloud assembly before the constructor returns.
        code: lambda.Code.fromAsset(folder),
        role,
        logGroup,
      });
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
    acknowledge(
      this,
      'L1',
      'Node 24 is supported until April 2028, and the runtime changes only with a tested release.',
    );
  }
}

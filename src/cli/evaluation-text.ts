import { SENTIMENTS, type Sentiment } from '../review/record.js';
import type { Evaluation } from '../sentiment/evaluation.js';
import { type Column, table } from './table.js';
import { count } from './terminal.js';

type Scores = Pick<Evaluation, 'model' | 'accuracy' | 'macroF1'> & Partial<Evaluation>;

const percent = (fraction: number): string => `${(100 * fraction).toFixed(1)}%`;

function figure<Row>(title: string, cell: (row: Row) => string | undefined): Column<Row> {
  return { title, align: 'right', cell: (row) => cell(row) ?? '' };
}

/** Models side by side on the same reviews, then each one's results by sentiment. */
export function describeEvaluations(evaluations: readonly Evaluation[]): string {
  const { baseline } = evaluations[0]!;
  const summary = table<Scores>(
    [
      { title: 'Model', cell: (row) => row.model },
      figure('Accuracy', (row) => percent(row.accuracy)),
      figure('Macro F1', (row) => row.macroF1.toFixed(3)),
      figure('Weighted F1', (row) => row.weightedF1?.toFixed(3)),
      figure('Calibration error', (row) => row.calibrationError?.toFixed(3)),
      figure('Reviews a second', (row) => (row.reviewsPerSecond === undefined ? '' : count(row.reviewsPerSecond))),
    ],
    [...evaluations, { model: `always ${baseline.sentiment}`, ...baseline }],
  );
  return [summary, ...evaluations.map(describeClasses)].join('\n\n');
}

function describeClasses({ model, classes, confusion }: Evaluation): string {
  return table<Sentiment>(
    [
      { title: model, cell: (actual) => `truly ${actual}` },
      figure('Precision', (actual) => percent(classes[actual].precision)),
      figure('Recall', (actual) => percent(classes[actual].recall)),
      figure('F1', (actual) => classes[actual].f1.toFixed(3)),
      ...SENTIMENTS.map((said) => figure<Sentiment>(`Said ${said}`, (actual) => count(confusion[actual][said]))),
    ],
    SENTIMENTS,
  );
}

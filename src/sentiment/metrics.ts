const LABELS = [0, 1, 2];

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
const ratio = (part: number, whole: number): number => (whole === 0 ? 0 : part / whole);

/** Counts of actual against predicted labels, each a position in `SENTIMENTS`. */
export class Confusion {
  /** `counts[actual][predicted]`. */
  readonly counts = LABELS.map(() => [0, 0, 0]);

  add(actual: number, predicted: number, times = 1): void {
    this.counts[actual]![predicted]! += times;
  }

  total(): number {
    return sum(this.counts.flat());
  }

  support(label: number): number {
    return sum(this.counts[label]!);
  }

  accuracy(): number {
    return ratio(sum(LABELS.map((label) => this.hits(label))), this.total());
  }

  precision(label: number): number {
    return ratio(this.hits(label), this.predicted(label));
  }

  recall(label: number): number {
    return ratio(this.hits(label), this.support(label));
  }

  f1(label: number): number {
    return ratio(2 * this.hits(label), this.support(label) + this.predicted(label));
  }

  /** Over the labels that occur or are predicted, as scikit-learn has it. */
  macroF1(): number {
    const present = LABELS.filter((label) => this.support(label) + this.predicted(label) > 0);
    return ratio(sum(present.map((label) => this.f1(label))), present.length);
  }

  weightedF1(): number {
    return ratio(sum(LABELS.map((label) => this.f1(label) * this.support(label))), this.total());
  }

  private hits(label: number): number {
    return this.counts[label]![label]!;
  }

  private predicted(label: number): number {
    return sum(this.counts.map((row) => row[label]!));
  }
}

const BINS = 15;

/** Expected calibration error: how far stated confidence is from how often it is right, over 15 equal bins. */
export class CalibrationError {
  private readonly gaps = new Array<number>(BINS).fill(0);
  private count = 0;

  add(confidence: number, right: boolean): void {
    this.gaps[Math.min(BINS - 1, Math.floor(confidence * BINS))]! += confidence - Number(right);
    this.count++;
  }

  value(): number {
    return ratio(sum(this.gaps.map(Math.abs)), this.count);
  }
}

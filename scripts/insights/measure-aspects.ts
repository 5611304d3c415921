// Compares each aspect's clause sentiment with giving it the whole sentence's label, on sentences with labelled aspects.
// npx tsx scripts/insights/measure-aspects.ts FILE.jsonl.gz [MODEL]
import * as z from 'zod';
import { parseConfig } from '../../src/config/config.js';
import { createJudge, type Verdict } from '../../src/pipeline/analyse.js';
import { SENTIMENTS } from '../../src/review/record.js';
import { loadClassifier } from '../../src/sentiment/classifier.js';
import { percent, readRows } from './rows.js';

const [file, model] = process.argv.slice(2);
if (!file) throw new Error('Name a file of sentences with labelled aspects.');
const config = parseConfig({ model });
const classifier = await loadClassifier(config.model);
const label = z.object({ term: z.string().nullish(), category: z.string().nullish(), polarity: z.string().nullish() });
const sentences = readRows(file, z.object({ text: z.string(), aspects: z.array(label).default([]) }));

const tallies = new Map<string, { labels: number; found: number; clause: number; whole: number }>();

/** An aspect that was not found falls back on the sentence's label. */
function score(group: string, labels: { aspect: string; polarity: string }[], verdict: Verdict): void {
  const disagree = new Set(labels.map(({ polarity }) => polarity)).size > 1;
  for (const name of disagree ? [`${group}, all`, `${group}, that disagree`] : [`${group}, all`]) {
    const tally = tallies.get(name) ?? { labels: 0, found: 0, clause: 0, whole: 0 };
    tallies.set(name, tally);
    for (const { aspect, polarity } of labels) {
      const found = verdict.aspects.find((candidate) => candidate.aspect === aspect);
      tally.labels++;
      tally.found += Number(found !== undefined);
      tally.clause += Number((found ?? verdict).sentiment === polarity);
      tally.whole += Number(verdict.sentiment === polarity);
    }
  }
}

const shipped = await createJudge(classifier, config)(sentences.map(({ text }) => text));
for (const [index, { text, aspects }] of sentences.entries()) {
  const labelled = (field: 'term' | 'category') =>
    aspects.flatMap(({ [field]: aspect, polarity }) =>
      aspect && polarity && SENTIMENTS.some((sentiment) => sentiment === polarity) ? [{ aspect, polarity }] : [],
    );
  // Each labelled term is made an aspect of its own, as a user would in the config.
  const terms = labelled('term');
  const own = Object.fromEntries(terms.map(({ aspect }) => [aspect, [aspect]]));
  const [verdict] = await createJudge(classifier, { ...config, aspectSets: [], aspects: own })([text]);
  score('labelled terms', terms, verdict!);
  const categories = labelled('category').filter(({ aspect }) => /^(food|service|price|ambience)$/.test(aspect));
  score('shipped aspects', categories, shipped[index]!);
}

for (const [name, { labels, found, clause, whole }] of [...tallies].sort().filter(([, tally]) => tally.labels > 0)) {
  const accuracy = `clause ${percent(clause, labels)}, whole sentence ${percent(whole, labels)} (${clause} against ${whole})`;
  console.log(`${classifier.name}, ${name}: ${labels} labels, ${percent(found, labels)} found; ${accuracy}`);
}

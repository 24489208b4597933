// Runs the core off the window's thread.
import { analyseDesign, statusOf, type Analysed, type RawDesign, type Refused } from '../../core/design.ts';
import { blocksOn, present, type Topic } from '../../core/report/presentation.ts';

let last: { text: string; outcome: Analysed | Refused } | undefined;

function analysed(design: RawDesign): Analysed | Refused {
  const text = JSON.stringify(design);
  if (last?.text !== text) last = { text, outcome: analyseDesign(design) };
  return last.outcome;
}

const jobs = {
  present(design: RawDesign) {
    const outcome = analysed(design);
    return outcome.errors ? { errors: outcome.errors } : { presentation: present(outcome) };
  },
  explain(design: RawDesign, topic: Topic) {
    const outcome = analysed(design);
    return outcome.errors ? undefined : blocksOn(topic, outcome);
  },
  status(design: RawDesign) {
    const outcome = analysed(design);
    return outcome.errors ? 'error' : statusOf(outcome.analysis);
  },
};

export type Jobs = typeof jobs;

addEventListener('message', ({ data }: MessageEvent<{ name: keyof Jobs; inputs: never[] }>) => {
  try {
    postMessage({ result: (jobs[data.name] as (...inputs: never[]) => unknown)(...data.inputs) });
  } catch (error) {
    postMessage({ fault: String(error) });
  }
});

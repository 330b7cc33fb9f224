import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { NoOperationTraceWriter, convertWorkflowTemplate, parseWorkflow } from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/action-parser';
import { parse } from 'yaml';
import { PROJECT } from '../support/folders.js';

const WORKFLOWS = ['.github/workflows', 'examples/workflows'].flatMap((folder) =>
  readdirSync(join(PROJECT, folder)).map((name) => `${folder}/${name}`),
);

const read = (path) => readFileSync(join(PROJECT, path), 'utf8');
const messagesOf = (context) => context.errors.getErrors().map(({ message }) => message);

async function errorsIn(content) {
  const { context, value } = parseWorkflow({ name: 'workflow.yml', content }, new NoOperationTraceWriter());
  if (value) await convertWorkflowTemplate(context, value);
  return messagesOf(context);
}

test("GitHub's parser accepts action.yml", () => {
  const { context } = parseAction(
    { name: 'action.yml', content: read('action.yml') },
    new NoOperationTraceWriter(),
  );

  expect(messagesOf(context)).toEqual([]);
});

test("GitHub's parser would notice a mistake in a workflow", async () => {
  const mistaken = read('examples/workflows/fleet-matrix.yml').replace('fromJSON(needs', 'fromYAML(needs');

  expect(await errorsIn(mistaken)).toContainEqual(expect.stringContaining('fromYAML'));
});

describe.each(WORKFLOWS)('%s', (path) => {
  test("is accepted by GitHub's parser", async () => {
    expect(await errorsIn(read(path))).toEqual([]);
  });

  test('uses only inputs and outputs that the action has', () => {
    const { inputs, outputs } = parse(read('action.yml'));
    const steps = Object.values(parse(read(path)).jobs)
      .flatMap((job) => job.steps)
      .filter(({ uses }) => uses === './' || uses?.includes('/ear-deploy@'));
    const given = steps.flatMap((step) => Object.keys(step.with));
    const taken = steps.flatMap(
      ({ id }) => read(path).match(new RegExp(`(?<=steps\\.${id}\\.outputs\\.)[\\w-]+`, 'g')) ?? [],
    );

    expect(given.filter((name) => !(name in inputs))).toEqual([]);
    expect(taken.filter((name) => !(name in outputs))).toEqual([]);
  });
});

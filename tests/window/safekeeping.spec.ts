import fs from 'node:fs';
import path from 'node:path';
import { examplePath } from '../support/designs.ts';
import { soffit } from '../support/files.ts';
import { expect, test } from './app.ts';

function projectIn(folder) {
  const file = path.join(folder, 'a.soffit');
  soffit(['new', file, examplePath('slab-handbook')]);
  return file;
}

test('unsaved edits, even invalid ones, are recovered after a crash', async ({ launch, folder }) => {
  const file = projectIn(folder);
  const recovery = path.join(folder, '.settings', 'recovery');
  const drafts = () =>
    fs.existsSync(recovery) ? fs.readdirSync(recovery).filter((name) => !name.startsWith('.')) : [];
  await (await launch(file)).field('concrete.fc').fill('4000 ksi');
  await expect.poll(drafts).toHaveLength(1);

  const { page, button, field, verdict } = await launch(file);
  await button('Recover').click();
  await expect(field('concrete.fc')).toHaveValue(/4000|27579/);
  await expect(verdict).toContainText('needs mending');
  await button('Save').click();
  await expect(page.getByText('Saved a.soffit')).toBeVisible();
  await expect.poll(drafts).toHaveLength(0);
  expect(soffit(['check', file]).stderr).toContain('concrete.fc');
});

test('a change on disk is noticed and not overwritten unasked; a read-only file offers Save As', async ({
  launch,
  folder,
}) => {
  const file = projectIn(folder);
  const { page, button, field, answerWith } = await launch(file);
  await field('name').fill('Mine');
  soffit(['add', file, examplePath('beam-permit-truck')]);
  const theirs = fs.readFileSync(file);
  await page.evaluate(() => dispatchEvent(new Event('focus')));
  await button('Keep mine').click();
  await button('Save').click();
  await expect(page.getByRole('dialog')).toContainText('changed on disk');
  const copy = path.join(folder, 'b.soffit');
  await answerWith(copy, () => page.getByRole('dialog').getByRole('button', { name: 'Save as…' }).click());
  await expect(page.getByText('Saved b.soffit')).toBeVisible();
  expect(fs.readFileSync(file).equals(theirs)).toBe(true);

  fs.chmodSync(copy, 0o444);
  await field('name').fill('Mine again');
  await button('Save').click();
  await expect(page.getByRole('dialog')).toContainText(/read-only[^]*Save as…/);
});

test('every example opens from Add item, and shows each of its drawings', async ({ launch }) => {
  const { page, button, verdict } = await launch();
  await button('+ Add item').click();
  const count = await page.locator('.kinds button').count();
  await button('Cancel').click();
  for (let i = 0; i < count; i++) {
    await button('+ Add item').click();
    await page.locator('.kinds button').nth(i).click();
    await expect(verdict).toContainText(/All checks pass|has no checks/);
    for (const tab of await page.getByRole('tablist').first().getByRole('tab').all()) await tab.click();
    await expect(page.locator('.canvas canvas').first()).toBeVisible();
  }
});

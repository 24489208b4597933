import path from 'node:path';
import { pagePoint } from '../../bench/browser.ts';
import { pdfText } from '../support/files.ts';
import { expect, test } from './app.ts';

test('a whole bridge follows its superstructure, prints as one package, and outlives it', async ({
  launch,
  folder,
}) => {
  const { page, button, field, print, verdict } = await launch();
  const choose = (name) => page.locator('.items li button').filter({ hasText: name }).first().click();
  await button('New').click();
  await button('+ Add item').click();
  await button('A whole bridge, linked').click();
  await expect(field('barrier.weight')).toBeDisabled();
  await field('girders.deckThickness').fill('240 mm');
  await choose('Deck');
  await expect(field('thickness')).toHaveValue('240 mm');
  await expect(field('thickness')).toBeDisabled();

  await print(path.join(folder, 'bridge.pdf'));
  expect(pdfText(path.join(folder, 'bridge.pdf'), '-l', '3')).toMatch(
    /T-beam[^]*Deck[^]*Curb[^]*Pier cap[^]*Abutments[^]*Column footing/,
  );
  await button('Close').click();

  await choose('Two-span T-beam');
  await button('Remove').click();
  await page.getByRole('dialog').filter({ hasText: 'Pier cap' }).getByRole('button', { name: 'Remove' }).click();
  await expect(page.getByText(/is not in the project/)).toBeVisible();
  await expect(field('thickness')).toHaveValue('240 mm');
  await expect(field('thickness')).toBeEnabled();
  await expect(verdict).toContainText('pass');
  await button('Undo').click();
  await choose('Deck');
  await expect(field('thickness')).toBeDisabled();
});

test('a truss is redrawn with the pointer, and a mechanism is refused by name', async ({ launch }) => {
  const { page, button, field, verdict } = await launch();
  await button('+ Add item').click();
  await button(/Template: deep beam/).click();
  await expect(page.getByRole('tab', { name: 'Truss' })).toBeVisible();
  await expect(verdict).toContainText('pass');
  await page.mouse.move(...(await pagePoint(page, [2600, 1850])));
  await page.mouse.down();
  await page.mouse.move(...(await pagePoint(page, [2600, 800])), { steps: 6 });
  await page.mouse.up();
  await expect(field('nodes[1].y')).toHaveValue(/^[78]\d\d mm/);
  await expect(verdict).toContainText('FAIL');
  await page.mouse.click(...(await pagePoint(page, [2000, 150])));
  await button('Delete').click();
  await expect(page.locator('.checks')).toContainText('mechanism: B, C can move');
});

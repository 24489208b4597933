import path from 'node:path';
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
